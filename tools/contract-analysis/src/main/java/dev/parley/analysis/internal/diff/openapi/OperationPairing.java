package dev.parley.analysis.internal.diff.openapi;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Pairs each old operation with the new operation that its requests are routed to. The names of path variables are
 * ignored.
 */
final class OperationPairing {

    private final Map<Endpoint, Endpoint> pairs = new HashMap<>();
    private final Map<SpecNode, List<String>> basePaths = new HashMap<>();
    private final Set<Endpoint> unpaired;

    OperationPairing(OpenApiSpec old, OpenApiSpec updated) {
        unpaired = new LinkedHashSet<>(updated.operations());
        pairBy(
                old,
                endpoint -> basePathsOf(endpoint).stream()
                        .map(base -> base + endpoint.path())
                        .toList());
        pairBy(old, endpoint -> fullPaths(endpoint, endpoint.path()));
        pairBy(old, endpoint -> List.of(PathTemplates.withoutNames(endpoint.path())));
        pairBy(old, endpoint -> List.of(PathTemplates.withoutNames(endpoint.requestPath())));
    }

    Optional<Endpoint> newOperationFor(Endpoint old) {
        return Optional.ofNullable(pairs.get(old));
    }

    /** The new operations that are not paired with an old one. */
    Set<Endpoint> added() {
        return unpaired;
    }

    static List<String> pathVariables(Endpoint endpoint) {
        return PathTemplates.variables(endpoint.requestPath());
    }

    /** Returns the base paths of {@code from} under which {@code to} cannot be reached. */
    List<String> lostBasePaths(Endpoint from, Endpoint to) {
        List<Pattern> kept = fullPaths(to, to.requestPath()).stream()
                .map(address -> Pattern.compile(Pattern.quote(address).replace("{}", "\\E[^/]+\\Q")))
                .toList();
        return basePathsOf(from).stream()
                .filter(base -> kept.stream()
                        .noneMatch(address -> address.matcher(PathTemplates.withoutNames(base + from.requestPath()))
                                .matches()))
                .map(base -> base.isEmpty() ? "/" : base)
                .toList();
    }

    private void pairBy(OpenApiSpec old, Function<Endpoint, List<String>> keys) {
        Map<String, List<Endpoint>> candidates = new HashMap<>();
        for (Endpoint endpoint : unpaired) {
            keys.apply(endpoint)
                    .forEach(key -> candidates
                            .computeIfAbsent(endpoint.method() + " " + key, same -> new ArrayList<>())
                            .add(endpoint));
        }
        for (Endpoint endpoint : old.operations()) {
            if (!pairs.containsKey(endpoint)) {
                keys.apply(endpoint).stream()
                        .flatMap(key -> candidates.getOrDefault(endpoint.method() + " " + key, List.of()).stream())
                        .filter(unpaired::contains)
                        .findFirst()
                        .ifPresent(found -> {
                            pairs.put(endpoint, found);
                            unpaired.remove(found);
                        });
            }
        }
    }

    private List<String> fullPaths(Endpoint endpoint, String path) {
        return basePathsOf(endpoint).stream()
                .map(base -> PathTemplates.withoutNames(base + path))
                .toList();
    }

    private List<String> basePathsOf(Endpoint endpoint) {
        List<String> bases = basePaths.computeIfAbsent(endpoint.servers(), servers -> endpoint.basePaths());
        return bases.isEmpty() ? List.of("") : bases;
    }
}
