package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import java.util.List;
import java.util.stream.Stream;

/** The URL paths at which a running service may serve an operation. */
final class Routes {
    private Routes() {}

    /** Returns the path under each server's base path, and also without a base path, because a gateway may strip it. */
    static List<String> of(Endpoint operation) {
        return Stream.concat(operation.basePaths().stream(), Stream.of(""))
                .distinct()
                .map(base -> base + operation.wirePath())
                .toList();
    }

    static String name(Endpoint operation) {
        return operation.method() + " " + operation.wirePath();
    }
}
