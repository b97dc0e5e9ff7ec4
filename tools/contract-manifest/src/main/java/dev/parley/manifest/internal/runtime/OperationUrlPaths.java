package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import java.util.List;
import java.util.stream.Stream;

/** The URL paths at which a running service may serve an operation. */
final class OperationUrlPaths {
    private OperationUrlPaths() {}

    /** Returns the path under each server's base path, and also without a base path, because a gateway may strip it. */
    static List<String> candidates(Endpoint operation) {
        return Stream.concat(operation.basePaths().stream(), Stream.of(""))
                .distinct()
                .map(base -> base + operation.requestPath())
                .toList();
    }

    static String displayName(Endpoint operation) {
        return operation.method() + " " + operation.requestPath();
    }
}
