package dev.parley.analysis.internal.diff;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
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
final class Pairing {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");

    private final Map<Endpoint, Endpoint> pairs = new HashMap<>();
    private final Map<Node, List<String>> basePaths = new HashMap<>();
    private final Set<Endpoint> unpaired;

    Pairing(OpenApi old, OpenApi now) {
        unpaired = new LinkedHashSet<>(now.operations());
        pair(
                old,
                endpoint -> bases(endpoint).stream()
                        .map(base -> base + endpoint.path())
                        .toList());
        pair(old, endpoint -> addresses(endpoint, endpoint.path()));
        pair(old, endpoint -> List.of(anonymous(endpoint.path())));
        pair(old, endpoint -> List.of(anonymous(endpoint.wirePath())));
    }

    Optional<Endpoint> successor(Endpoint old) {
        return Optional.ofNullable(pairs.get(old));
    }

    /** The new operations that are not paired with an old one. */
    Set<Endpoint> added() {
        return unpaired;
    }

    static List<String> variables(Endpoint endpoint) {
        return VARIABLE.matcher(endpoint.wirePath())
                .results()
                .map(variable -> variable.group(1))
                .toList();
    }

    /** Returns the base paths of {@code from} under which {@code to} cannot be reached. */
    List<String> basesLost(Endpoint from, Endpoint to) {
        List<Pattern> kept = addresses(to, to.wirePath()).stream()
                .map(address -> Pattern.compile(Pattern.quote(address).replace("{}", "\\E[^/]+\\Q")))
                .toList();
        return bases(from).stream()
                .filter(base -> kept.stream()
                        .noneMatch(address -> address.matcher(anonymous(base + from.wirePath()))
                                .matches()))
                .map(base -> base.isEmpty() ? "/" : base)
                .toList();
    }

    private void pair(OpenApi old, Function<Endpoint, List<String>> keys) {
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

    private List<String> addresses(Endpoint endpoint, String path) {
        return bases(endpoint).stream().map(base -> anonymous(base + path)).toList();
    }

    private List<String> bases(Endpoint endpoint) {
        List<String> bases = basePaths.computeIfAbsent(endpoint.servers(), servers -> endpoint.basePaths());
        return bases.isEmpty() ? List.of("") : bases;
    }

    private static String anonymous(String template) {
        return VARIABLE.matcher(template).replaceAll("{}");
    }
}
