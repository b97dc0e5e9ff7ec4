package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import java.util.List;
import java.util.stream.Stream;

/** Where an operation may be served. */
final class Routes {
    private Routes() {}

    /** Below each of its servers' paths, or without one, as behind a gateway that takes it off. */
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
