package dev.parley.interop.internal.infer.paths;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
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

/**
 * Groups recorded calls into operations.
 *
 * @param baseOf returns the base path of a call
 * @param userTemplates the path templates that the user gave
 */
public record CallsByOperationGrouper(
        RecordedApiTraffic traffic, Function<TrafficSample, String> baseOf, List<String> userTemplates) {
    private static final List<String> METHODS =
            List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE");
    private static final Pattern TEMPLATE = Pattern.compile("/(?:[^{}?#]++|\\{[\\w.-]++})*+");
    private static final int MAX_SEGMENTS = 64;

    public CallsByOperationGrouper {
        for (String template : userTemplates) {
            if (!TEMPLATE.matcher(template).matches()) {
                throw new ParleyException(template + " is not a path template. Write one such as /castles/{castleId}.");
            }
        }
    }

    public List<ObservedOperation> group(List<TrafficSample> samples) {
        return group(samples, List.of(), sample -> false);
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
            throw new ParleyException(
                    "No call matches the path template " + unused.iterator().next()
                            + ". Write the whole path as it would appear in the spec, without its base path.");
        }
        PathTemplateBuilder templates = new PathTemplateBuilder(calls, traffic);
        Map<String, String> documentedByShape = new HashMap<>();
        documented.forEach(path -> documentedByShape.putIfAbsent(PathTemplates.withoutNames(path), path));
        ObjectNode paths = Json.object();
        for (SegmentedCallPath call : calls) {
            String path = documentedByShape.getOrDefault(
                    PathTemplates.withoutNames(templates.templateOf(call)), templates.templateOf(call));
            Json.child(paths, path).putObject(call.sample().request().method().toLowerCase(Locale.ROOT));
        }
        return routeToOperations(calls, paths).stream()
                .filter(this::seemsToExist)
                .toList();
    }

    private boolean canBeDescribed(SegmentedCallPath call) {
        boolean isKnown = METHODS.contains(call.sample().request().method());
        if (!isKnown || call.segments().size() > MAX_SEGMENTS) {
            traffic.assume(
                    isKnown
                            ? "Paths of more than " + MAX_SEGMENTS + " segments are left out"
                            : "Calls with a method that OpenAPI does not support are left out",
                    call.sample().location());
            return false;
        }
        return true;
    }

    /** Assigns each call to the operation that validation will choose, even if it suggested another template. */
    private static List<ObservedOperation> routeToOperations(List<SegmentedCallPath> calls, ObjectNode paths) {
        OpenApiSpec outline = new OpenApiSpec(new SpecDocuments(
                new SpecFileLocation("parley:outline", "outline"),
                Json.object().put("openapi", "3.1.0").set("paths", paths)));
        Map<String, ObservedOperation> operations = new TreeMap<>();
        IdentityHashMap<TrafficSample, MatchedRoute> routes = new IdentityHashMap<>();
        for (SegmentedCallPath call : calls) {
            String method = call.sample().request().method();
            MatchedRoute route = outline.router().routes(method, call.path()).get(0);
            String path = route.endpoint().path();
            routes.put(call.sample(), route);
            operations
                    .computeIfAbsent(
                            path + " " + METHODS.indexOf(method),
                            key -> new ObservedOperation(method, path, new ArrayList<>(), new LinkedHashMap<>()))
                    .samples()
                    .add(call.sample());
        }
        operations.values().forEach(operation -> addVariables(operation, routes));
        return List.copyOf(operations.values());
    }

    private static void addVariables(ObservedOperation operation, IdentityHashMap<TrafficSample, MatchedRoute> routes) {
        for (String name : PathTemplates.variables(operation.path())) {
            operation
                    .variables()
                    .put(
                            name,
                            operation.acceptedSamples().stream()
                                    .map(sample -> sample.markUnknown(Json.array()
                                            .add(PercentEncoding.decode(requireNonNull(routes.get(sample))
                                                    .variables()
                                                    .getOrDefault(name, "")))))
                                    .toList());
        }
    }

    /** A 404 for a path with a variable may only mean that this one resource does not exist. */
    private boolean seemsToExist(ObservedOperation operation) {
        boolean exists = !operation.samples().stream()
                .allMatch(sample -> !sample.hints().isAuthored()
                        && (sample.status() == 405
                                || sample.status() == 501
                                || (sample.status() == 404
                                        && operation.variables().isEmpty())));
        if (!exists) {
            traffic.assume(
                    "Operations that only returned 404, 405 or 501 are assumed not to exist", operation.toString());
        }
        return exists;
    }
}
