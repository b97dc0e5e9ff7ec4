package dev.parley.manifest.internal.runtime;

import static dev.parley.manifest.internal.runtime.RuntimeObservation.failed;
import static dev.parley.manifest.internal.runtime.RuntimeObservation.passed;
import static dev.parley.manifest.internal.runtime.RuntimeObservation.unknown;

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
import java.util.function.Predicate;

/**
 * Observes a service through a facts file that another tool wrote, such as a script that calls {@code kubectl}. Each
 * list in the file is assumed to be complete.
 */
public final class FactsFileObserver extends RunningServiceObserver {
    private final JsonNode facts;

    public FactsFileObserver(Path file) {
        this.facts = FactsFileReader.read(file);
    }

    @Override
    RuntimeObservation observePort(ServiceManifest.Interface iface) {
        int port = iface.port().orElseThrow();
        return evaluate(
                RuntimeCheckKind.PORTS,
                ports -> Json.values(ports).anyMatch(open -> open.asInt() == port)
                        ? passed("Port " + port + " is open.")
                        : failed("Port " + port + " is not among " + Json.abbreviate(ports) + "."));
    }

    @Override
    List<RuntimeObservation> observeOperations(ServiceManifest.Interface iface, List<Endpoint> operations) {
        Set<String> routes = new HashSet<>();
        for (JsonNode listed : facts.path("paths")) {
            String text = listed.asText();
            routes.add(text.startsWith("/") ? route("", text) : route(Text.before(text, ' '), Text.after(text, ' ')));
        }
        return operations.stream()
                .map(operation -> evaluate(RuntimeCheckKind.PATHS, listed -> findAmong(routes, operation)))
                .toList();
    }

    private static RuntimeObservation findAmong(Set<String> routes, Endpoint operation) {
        for (String path : OperationUrlPaths.candidates(operation)) {
            if (routes.contains(route("", path)) || routes.contains(route(operation.method(), path))) {
                return passed("It is listed.");
            }
        }
        return failed(OperationUrlPaths.displayName(operation) + " is not among the paths.");
    }

    @Override
    RuntimeObservation observeProbe(RuntimeCheckKind check, ServiceManifest.Interface iface, Optional<String> path) {
        return evaluate(check, observed -> {
            String actual = observed.path("path").asText(path.orElse("It"));
            int status = observed.path("status").asInt();
            return path.isPresent() && !actual.equals(path.get())
                    ? unknown("The facts are about " + actual + ", and the manifest names " + path.get() + ".")
                    : HealthResponseEvaluator.evaluate(actual, status);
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
            List<RuntimeObservation> all = required.stream()
                    .map(name -> isSet(name, required, names) ? passed(name) : failed(name + " is not set."))
                    .toList();
            return RuntimeObservation.summarize(all, "required setting");
        });
    }

    @Override
    RuntimeObservation observeImage(String declared) {
        ContainerImageReference image = ContainerImageReference.parse(declared);
        return evaluate(
                RuntimeCheckKind.IMAGE, running -> image.compareWith(ContainerImageReference.parse(running.asText())));
    }

    @Override
    RuntimeObservation observeReplicas(ServiceManifest.Scaling scaling) {
        return evaluate(RuntimeCheckKind.REPLICAS, observed -> {
            int count = observed.asInt();
            String message = Text.count(count, "replica") + ", and the manifest gives " + scaling.describe() + ".";
            return count >= scaling.min() && count <= scaling.max() ? passed(message) : failed(message);
        });
    }

    private RuntimeObservation evaluate(RuntimeCheckKind check, Function<JsonNode, RuntimeObservation> evaluator) {
        return facts.hasNonNull(check.toString()) ? evaluator.apply(facts.get(check.toString())) : notObserved(check);
    }

    /** Removes the names of path variables, in braces or after a colon, because they differ between frameworks. */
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

    /** Matches the name or its environment variable ({@code DB_URL} for {@code db.url}), or a member of a group. */
    private static boolean isSet(String name, List<String> required, Set<String> names) {
        String variable = name.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
        boolean isGroup = required.stream().anyMatch(other -> other.startsWith(name + "."));
        Predicate<String> isMember =
                other -> other.startsWith(name + ".") || (isGroup && other.startsWith(variable + "_"));
        return names.contains(name)
                || names.contains(variable)
                || names.stream().anyMatch(isMember);
    }
}
