package dev.parley.interop.internal.infer.paths;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Source;
import dev.parley.internal.json.Json;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Percent;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Groups recorded calls into operations.
 *
 * @param baseOf returns the base path of a call
 * @param userTemplates the path templates that the user gave
 */
public record Grouping(Traffic traffic, Function<Sample, String> baseOf, List<String> given) {
    private static final List<String> METHODS =
            List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE");
    private static final Pattern TEMPLATE = Pattern.compile("/(?:[^{}?#]++|\\{[\\w.-]++})*+");
    private static final int MOST_PIECES = 64;

    public Grouping {
        for (String template : given) {
            if (!TEMPLATE.matcher(template).matches()) {
                throw new ParleyException(
                        "--path " + template + " is not a path template. Write one such as /castles/{castleId}.");
            }
        }
    }

    public List<Observed> of(List<Sample> samples) {
        return of(samples, List.of(), sample -> false);
    }

    /**
     * Returns the operations, sorted by path and then by method.
     *
     * @param documented the paths of the spec that the operations will be added to
     * @param wordsAreLiteral selects the calls in whose paths a word is known not to be a value of a documented path
     *     variable
     */
    public List<Observed> of(List<Sample> samples, List<String> documented, Predicate<Sample> hasNoWordAsVariable) {
        List<Walk> walks = samples.stream()
                .map(sample -> Walk.of(sample, baseOf.apply(sample)))
                .filter(this::canBeDescribed)
                .toList();
        Pins.differing(walks);
        Pins.documented(walks, documented, hasNoWordAsVariable);
        Set<String> unused = Pins.given(walks, given);
        if (!unused.isEmpty() && documented.isEmpty()) {
            throw new ParleyException("No call matches --path " + unused.iterator().next()
                    + ". Write the whole path as it would appear in the spec, without its base path.");
        }
        Templates templates = new Templates(walks, traffic);
        Map<String, String> spellings = new HashMap<>();
        documented.forEach(path -> spellings.putIfAbsent(Walk.anonymous(path), path));
        ObjectNode paths = Json.object();
        for (Walk walk : walks) {
            String path = spellings.getOrDefault(Walk.anonymous(templates.of(walk)), templates.of(walk));
            (paths.get(path) instanceof ObjectNode item ? item : paths.putObject(path))
                    .putObject(walk.sample().request().method().toLowerCase(Locale.ROOT));
        }
        return routed(walks, paths).stream().filter(this::exists).toList();
    }

    private boolean canBeDescribed(Walk walk) {
        boolean isKnown = METHODS.contains(walk.sample().request().method());
        if (!isKnown || walk.pieces().size() > MOST_PIECES) {
            traffic.assumptions()
                    .add(
                            isKnown
                                    ? "Paths of more than " + MOST_PIECES + " segments are left out"
                                    : "Calls with a method that OpenAPI does not support are left out",
                            walk.sample().location());
            return false;
        }
        return true;
    }

    /**
     * Assigns each call to the operation that validation will route it to, even if a different template was inferred
     * from it.
     */
    private static List<Observed> routed(List<Walk> walks, ObjectNode paths) {
        OpenApi outline = new OpenApi(new Documents(
                new Source("parley:outline", "outline"),
                Json.object().put("openapi", "3.1.0").set("paths", paths)));
        Map<String, Observed> operations = new TreeMap<>();
        IdentityHashMap<Sample, Route> routes = new IdentityHashMap<>();
        for (Walk walk : walks) {
            String method = walk.sample().request().method();
            Route route = outline.router().routes(method, walk.path()).get(0);
            String path = route.endpoint().path();
            routes.put(walk.sample(), route);
            operations
                    .computeIfAbsent(
                            path + " " + METHODS.indexOf(method),
                            key -> new Observed(method, path, new ArrayList<>(), new LinkedHashMap<>()))
                    .samples()
                    .add(walk.sample());
        }
        operations.values().forEach(operation -> addVariables(operation, routes));
        return List.copyOf(operations.values());
    }

    private static void addVariables(Observed operation, IdentityHashMap<Sample, Route> routes) {
        for (String name : Walk.variablesOf(operation.path())) {
            operation
                    .variables()
                    .put(
                            name,
                            operation.accepted().stream()
                                    .map(sample -> sample.marked(Json.array()
                                            .add(Percent.decode(requireNonNull(routes.get(sample))
                                                    .variables()
                                                    .getOrDefault(name, "")))))
                                    .toList());
        }
    }

    /** A 404 for a path with a variable may only mean that this one resource does not exist. */
    private boolean exists(Observed operation) {
        boolean exists = !operation.samples().stream()
                .allMatch(sample -> !sample.hints().isSketch()
                        && (sample.status() == 405
                                || sample.status() == 501
                                || (sample.status() == 404
                                        && operation.variables().isEmpty())));
        if (!exists) {
            traffic.assumptions()
                    .add(
                            "Operations that only returned 404, 405 or 501 are assumed not to exist",
                            operation.toString());
        }
        return exists;
    }
}
