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
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Pairs each old operation with the new one that its requests are routed to. Path variable names are ignored. */
final class OperationPairing {

    private final Map<Endpoint, Endpoint> pairs = new HashMap<>();
    private final Map<SpecNode, List<String>> basePaths = new HashMap<>();
    private final Set<Endpoint> unpaired;

    OperationPairing(OpenApiSpec old, OpenApiSpec updated) {
        unpaired = new LinkedHashSet<>(updated.operations());
        pairBy(old, endpoint -> fullPaths(endpoint, endpoint.path(), path -> path));
        pairBy(old, endpoint -> fullPaths(endpoint, endpoint.path(), PathTemplates::withoutNames));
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

    /** Returns the base paths of {@code from} under which {@code to} cannot be reached. */
    List<String> lostBasePaths(Endpoint from, Endpoint to) {
        List<Pattern> kept = fullPaths(to, to.requestPath(), PathTemplates::withoutNames).stream()
                .map(address -> Pattern.compile(Pattern.quote(address).replace("{}", "\\E[^/]+\\Q")))
                .toList();
        return basePathsOf(from).stream()
                .filter(base -> kept.stream()
                        .map(Pattern::asMatchPredicate)
                        .noneMatch(isKept -> isKept.test(PathTemplates.withoutNames(base + from.requestPath()))))
                .map(base -> base.isEmpty() ? "/" : base)
                .toList();
    }

    private void pairBy(OpenApiSpec old, Function<Endpoint, List<String>> keys) {
        Map<String, List<Endpoint>> byKey = new HashMap<>();
        for (Endpoint endpoint : unpaired) {
            for (String key : keys.apply(endpoint)) {
                byKey.computeIfAbsent(endpoint.method() + " " + key, same -> new ArrayList<>())
                        .add(endpoint);
            }
        }
        for (Endpoint endpoint : old.operations()) {
            if (!pairs.containsKey(endpoint)) {
                keys.apply(endpoint).stream()
                        .flatMap(key -> byKey.getOrDefault(endpoint.method() + " " + key, List.of()).stream())
                        .filter(unpaired::contains)
                        .findFirst()
                        .ifPresent(found -> {
                            pairs.put(endpoint, found);
                            unpaired.remove(found);
                        });
            }
        }
    }

    private List<String> fullPaths(Endpoint endpoint, String path, UnaryOperator<String> format) {
        return basePathsOf(endpoint).stream()
                .map(base -> format.apply(base + path))
                .toList();
    }

    private List<String> basePathsOf(Endpoint endpoint) {
        List<String> bases = basePaths.computeIfAbsent(endpoint.servers(), servers -> endpoint.basePaths());
        return bases.isEmpty() ? List.of("") : bases;
    }
}
