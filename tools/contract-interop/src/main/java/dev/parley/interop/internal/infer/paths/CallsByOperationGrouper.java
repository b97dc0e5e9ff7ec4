package dev.parley.interop.internal.infer.paths;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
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
import java.util.stream.Stream;

/** Groups recorded calls into operations, given each call's base path and the user's path templates. */
public record CallsByOperationGrouper(
        RecordedApiTraffic traffic, Function<TrafficSample, String> baseOf, List<String> userTemplates) {
    private static final List<String> METHODS = Text.words("GET HEAD POST PUT PATCH DELETE OPTIONS TRACE");
    private static final Pattern TEMPLATE = Pattern.compile("/(?:[^{}?#]++|\\{[\\w.-]++})*+");
    private static final int MAX_SEGMENTS = 64;

    public CallsByOperationGrouper {
        for (String template : userTemplates) {
            if (!TEMPLATE.matcher(template).matches()) {
                throw new ParleyException(template + " is not a path template. Write one such as /castles/{castleId}.");
            }
        }
    }

    /**
     * Returns the operations, sorted by path and then by method.
     *
     * @param documented the paths of the spec that the operations will be added to
     * @param wordsAreLiteral selects the calls in whose paths a word is known not to be a value of a documented path
     *     variable
     */
    public List<ObservedOperation> group(
            List<TrafficSample> samples, List<String> documented, Predicate<TrafficSample> wordsAreLiteral) {
        List<SegmentedCallPath> calls = samples.stream()
                .map(sample -> SegmentedCallPath.of(sample, baseOf.apply(sample)))
                .filter(this::canBeDescribed)
                .toList();
        KnownPathTemplates.markDifferingSegments(calls);
        KnownPathTemplates.applySpecTemplates(calls, documented, wordsAreLiteral);
        Set<String> unused = KnownPathTemplates.applyUserTemplates(calls, userTemplates);
        if (!unused.isEmpty() && documented.isEmpty()) {
            String first = unused.iterator().next();
            throw new ParleyException("No call matches the path template " + first
                    + ". Write the whole path as it would appear in the spec, without its base path.");
        }
        PathTemplateBuilder templates = new PathTemplateBuilder(calls, traffic);
        Map<String, String> documentedByShape = new HashMap<>();
        documented.forEach(path -> documentedByShape.putIfAbsent(PathTemplates.withoutNames(path), path));
        ObjectNode paths = Json.object();
        for (SegmentedCallPath call : calls) {
            String template = templates.templateOf(call);
            String path = documentedByShape.getOrDefault(PathTemplates.withoutNames(template), template);
            Json.child(paths, path).putObject(call.sample().method().toLowerCase(Locale.ROOT));
        }
        return routeToOperations(calls, paths).filter(this::seemsToExist).toList();
    }

    private boolean canBeDescribed(SegmentedCallPath call) {
        TrafficSample sample = call.sample();
        if (!METHODS.contains(sample.method())) {
            traffic.assume("Calls with a method that OpenAPI does not support are left out", sample.location());
        } else if (call.size() > MAX_SEGMENTS) {
            traffic.assume("Paths of more than " + MAX_SEGMENTS + " segments are left out", sample.location());
        }
        return METHODS.contains(sample.method()) && call.size() <= MAX_SEGMENTS;
    }

    /** Assigns each call to the operation that validation will choose, even if it suggested another template. */
    private static Stream<ObservedOperation> routeToOperations(List<SegmentedCallPath> calls, ObjectNode paths) {
        ObjectNode tree = Json.object().put("openapi", "3.1.0").set("paths", paths);
        OpenApiSpec spec = new OpenApiSpec(new SpecDocuments(new SpecFileLocation("parley:outline", "outline"), tree));
        Map<String, ObservedOperation> operations = new TreeMap<>();
        IdentityHashMap<TrafficSample, MatchedRoute> routes = new IdentityHashMap<>();
        for (SegmentedCallPath call : calls) {
            String method = call.sample().method();
            MatchedRoute route = spec.router().routes(method, call.path()).get(0);
            String path = route.endpoint().path();
            String key = path + " " + METHODS.indexOf(method);
            routes.put(call.sample(), route);
            ObservedOperation first = new ObservedOperation(method, path, new ArrayList<>(), new LinkedHashMap<>());
            operations.computeIfAbsent(key, same -> first).samples().add(call.sample());
        }
        operations.values().forEach(operation -> addVariables(operation, routes));
        return operations.values().stream();
    }

    private static void addVariables(ObservedOperation operation, IdentityHashMap<TrafficSample, MatchedRoute> routes) {
        for (String name : PathTemplates.variables(operation.path())) {
            List<JsonNode> values = new ArrayList<>();
            for (TrafficSample sample : operation.acceptedSamples()) {
                String value = requireNonNull(routes.get(sample)).variables().getOrDefault(name, "");
                values.add(sample.markUnknown(Json.array().add(PercentEncoding.decode(value))));
            }
            operation.variables().put(name, values);
        }
    }

    /** A 404 for a path with a variable may only mean that this one resource does not exist. */
    private boolean seemsToExist(ObservedOperation operation) {
        Set<Integer> notFound = operation.variables().isEmpty() ? Set.of(404, 405, 501) : Set.of(405, 501);
        boolean exists =
                operation.samples().stream().anyMatch(call -> call.isAuthored() || !notFound.contains(call.status()));
        if (!exists) {
            traffic.assume(
                    "Operations that only returned 404, 405 or 501 are assumed not to exist", operation.toString());
        }
        return exists;
    }
}
