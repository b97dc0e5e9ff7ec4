package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.Manifest;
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
public final class Facts extends Observer {
    private final JsonNode facts;

    private Facts(JsonNode facts) {
        this.facts = facts;
    }

    public static Facts read(Path file) {
        return new Facts(FactsFile.read(file));
    }

    @Override
    Sighting port(Manifest.Interface way) {
        int port = way.port().orElseThrow();
        return judge(
                Check.PORTS,
                ports -> Json.values(ports).anyMatch(open -> open.asInt() == port)
                        ? Sighting.passed("Port " + port + " is open.")
                        : Sighting.failed("Port " + port + " is not among " + Json.brief(ports) + "."));
    }

    @Override
    List<Sighting> operations(Manifest.Interface way, List<Endpoint> operations) {
        Set<String> routes = Json.values(facts.path("paths"))
                .map(JsonNode::asText)
                .map(text ->
                        text.startsWith("/") ? route("", text) : route(Text.before(text, ' '), Text.after(text, ' ')))
                .collect(Collectors.toSet());
        return operations.stream()
                .map(operation -> judge(Check.PATHS, listed -> {
                    boolean isListed = Routes.of(operation).stream()
                            .anyMatch(path -> routes.contains(route("", path))
                                    || routes.contains(route(operation.method(), path)));
                    return isListed
                            ? Sighting.passed("It is listed.")
                            : Sighting.failed(Routes.name(operation) + " is not among the paths.");
                }))
                .toList();
    }

    @Override
    Sighting probe(Check check, Manifest.Interface way, Optional<String> path) {
        return judge(check, seen -> {
            String asked = seen.path("path").asText(path.orElse("It"));
            return path.isPresent() && !asked.equals(path.get())
                    ? Sighting.unknown("The facts are about " + asked + ", and the manifest names " + path.get() + ".")
                    : Answers.ofProbe(asked, seen.path("status").asInt());
        });
    }

    @Override
    Sighting settings(List<String> required) {
        return judge(Check.CONFIGURATION, given -> {
            Set<String> names = new HashSet<>();
            if (given.isArray()) {
                given.forEach(name -> names.add(name.asText()));
            }
            addNames(given, "", names);
            return Sighting.ofAll(
                    required.stream()
                            .map(name -> isSet(name, required, names)
                                    ? Sighting.passed(name)
                                    : Sighting.failed(name + " is not set."))
                            .toList(),
                    "required setting");
        });
    }

    @Override
    Sighting image(String declared) {
        return judge(Check.IMAGE, seen -> Image.parse(declared).against(Image.parse(seen.asText())));
    }

    @Override
    Sighting replicas(Manifest.Scaling scaling) {
        String declared = scaling.min() + (scaling.min() == scaling.max() ? "" : " to " + scaling.max());
        return judge(Check.REPLICAS, seen -> {
            String message = Text.count(seen.asInt(), "replica") + ", and the manifest gives " + declared + ".";
            return seen.asInt() >= scaling.min() && seen.asInt() <= scaling.max()
                    ? Sighting.passed(message)
                    : Sighting.failed(message);
        });
    }

    private Sighting judge(Check check, Function<JsonNode, Sighting> judge) {
        return facts.hasNonNull(check.toString()) ? judge.apply(facts.get(check.toString())) : unseen(check);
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
