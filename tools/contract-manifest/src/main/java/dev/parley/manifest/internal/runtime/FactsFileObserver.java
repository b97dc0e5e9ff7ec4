package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ServiceManifest;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Observes a service through a facts file that another tool wrote, such as a script that calls {@code kubectl}. Each
 * list in the file is assumed to be complete.
 */
public final class FactsFileObserver extends RunningServiceObserver {
    private final JsonNode facts;

    private FactsFileObserver(JsonNode facts) {
        this.facts = facts;
    }

    public static FactsFileObserver read(Path file) {
        return new FactsFileObserver(FactsFileReader.read(file));
    }

    @Override
    RuntimeObservation observePort(ServiceManifest.Interface iface) {
        int port = iface.port().orElseThrow();
        return evaluate(
                RuntimeCheckKind.PORTS,
                ports -> Json.values(ports).anyMatch(open -> open.asInt() == port)
                        ? RuntimeObservation.passed("Port " + port + " is open.")
                        : RuntimeObservation.failed("Port " + port + " is not among " + Json.abbreviate(ports) + "."));
    }

    @Override
    List<RuntimeObservation> observeOperations(ServiceManifest.Interface iface, List<Endpoint> operations) {
        Set<String> routes = Json.values(facts.path("paths"))
                .map(JsonNode::asText)
                .map(text ->
                        text.startsWith("/") ? route("", text) : route(Text.before(text, ' '), Text.after(text, ' ')))
                .collect(Collectors.toSet());
        return operations.stream()
                .map(operation -> evaluate(RuntimeCheckKind.PATHS, listed -> {
                    boolean isListed = OperationUrlPaths.candidates(operation).stream()
                            .anyMatch(path -> routes.contains(route("", path))
                                    || routes.contains(route(operation.method(), path)));
                    return isListed
                            ? RuntimeObservation.passed("It is listed.")
                            : RuntimeObservation.failed(
                                    OperationUrlPaths.displayName(operation) + " is not among the paths.");
                }))
                .toList();
    }

    @Override
    RuntimeObservation observeProbe(RuntimeCheckKind check, ServiceManifest.Interface iface, Optional<String> path) {
        return evaluate(check, observed -> {
            String observedPath = observed.path("path").asText(path.orElse("It"));
            return path.isPresent() && !observedPath.equals(path.get())
                    ? RuntimeObservation.unknown(
                            "The facts are about " + observedPath + ", and the manifest names " + path.get() + ".")
                    : HealthResponseEvaluator.evaluate(
                            observedPath, observed.path("status").asInt());
        });
    }

    @Override
    RuntimeObservation observeSettings(List<String> required) {
        return evaluate(RuntimeCheckKind.CONFIGURATION, given -> {
            Set<String> names = new HashSet<>();
            if (given.isArray()) {
                given.forEach(name -> names.add(name.asText()));
            }
            addNames(given, "", names);
            return RuntimeObservation.summarize(
                    required.stream()
                            .map(name -> isSet(name, required, names)
                                    ? RuntimeObservation.passed(name)
                                    : RuntimeObservation.failed(name + " is not set."))
                            .toList(),
                    "required setting");
        });
    }

    @Override
    RuntimeObservation observeImage(String declared) {
        return evaluate(
                RuntimeCheckKind.IMAGE,
                observed -> ContainerImageReference.parse(declared)
                        .compareWith(ContainerImageReference.parse(observed.asText())));
    }

    @Override
    RuntimeObservation observeReplicas(ServiceManifest.Scaling scaling) {
        String declared = scaling.min() + (scaling.min() == scaling.max() ? "" : " to " + scaling.max());
        return evaluate(RuntimeCheckKind.REPLICAS, observed -> {
            String message = Text.count(observed.asInt(), "replica") + ", and the manifest gives " + declared + ".";
            return observed.asInt() >= scaling.min() && observed.asInt() <= scaling.max()
                    ? RuntimeObservation.passed(message)
                    : RuntimeObservation.failed(message);
        });
    }

    private RuntimeObservation evaluate(RuntimeCheckKind check, Function<JsonNode, RuntimeObservation> evaluator) {
        return facts.hasNonNull(check.toString()) ? evaluator.apply(facts.get(check.toString())) : notObserved(check);
    }

    /**
     * Removes the names of path variables, which differ between frameworks. They may be in braces or follow a colon.
     */
    private static String route(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " " + path.replaceAll("\\{[^/]*?}(?!})|(?<=/):\\w+", "{}");
    }

    private static void addNames(JsonNode settings, String prefix, Set<String> names) {
        for (Map.Entry<String, JsonNode> setting : settings.properties()) {
            if (!setting.getValue().isNull()) {
                names.add(prefix + setting.getKey());
                addNames(setting.getValue(), prefix + setting.getKey() + ".", names);
            }
        }
    }

    /**
     * Matches the name itself or its environment variable, such as {@code DB_URL} for {@code db.url}. A group is set if
     * one of its members is.
     */
    private static boolean isSet(String name, List<String> required, Set<String> names) {
        String variable = name.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
        boolean isGroup = required.stream().anyMatch(other -> other.startsWith(name + "."));
        return names.contains(name)
                || names.contains(variable)
                || names.stream()
                        .anyMatch(
                                other -> other.startsWith(name + ".") || (isGroup && other.startsWith(variable + "_")));
    }
}
