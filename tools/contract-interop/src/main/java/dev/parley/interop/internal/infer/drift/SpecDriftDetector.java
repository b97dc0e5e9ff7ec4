package dev.parley.interop.internal.infer.drift;

import static dev.parley.interop.internal.infer.drift.SpecDrift.Kind.BROKEN_RULE;

import dev.parley.ParleyException;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.paths.CallsByOperationGrouper;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TextPatternClassifier;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Compares all recorded traffic with a spec. */
public final class SpecDriftDetector {
    private final OpenApiSpec spec;
    private final RecordedApiTraffic traffic;
    private final SpecInferenceOptions preferences;
    private final OpenApiValidator validator;
    private final DriftCollector collector = new DriftCollector();
    private final StaleSpecElementTracker staleElements = new StaleSpecElementTracker();
    private final CallDriftDetector calls;
    private final boolean hasCredentials;
    private final Set<Endpoint> brokenEndpoints = new HashSet<>();
    private final Set<TrafficSample> misrouted = Collections.newSetFromMap(new IdentityHashMap<>());
    private int skippedCount;

    public SpecDriftDetector(OpenApiSpec spec, RecordedApiTraffic traffic, SpecInferenceOptions preferences) {
        this.spec = spec;
        this.traffic = traffic;
        this.preferences = preferences;
        this.hasCredentials = traffic.hasCredentials();
        this.validator = OpenApiValidator.of(spec, traffic.project());
        this.calls = new CallDriftDetector(traffic, validator, collector, staleElements);
        Map<Endpoint, List<TrafficSample>> samplesByEndpoint = new HashMap<>();
        List<TrafficSample> unrouted = new ArrayList<>();
        for (TrafficSample sample : traffic.samples()) {
            compare(sample)
                    .map(endpoint -> samplesByEndpoint.computeIfAbsent(endpoint, same -> new ArrayList<>()))
                    .orElse(unrouted)
                    .add(sample);
        }
        spec.operations()
                .forEach(endpoint -> trackStaleElements(endpoint, samplesByEndpoint.getOrDefault(endpoint, List.of())));
        addUndocumented(
                unrouted,
                samplesByEndpoint.values().stream().flatMap(List::stream).toList());
        if (samplesByEndpoint.isEmpty() && observedDrift().isEmpty()) {
            throw new ParleyException("No call matches an operation of " + spec.name() + ", so nothing was compared. "
                    + String.join(" ", traffic.assumptions().briefMessages()));
        }
    }

    /** Returns what the traffic contains but the spec does not describe. */
    public List<SpecDrift> observedDrift() {
        return collector.all();
    }

    public int comparedCallCount() {
        return traffic.samples().size() - skippedCount;
    }

    /** Returns what the spec declares but the traffic never contained. */
    public List<SpecDrift> staleDrift() {
        return staleElements.staleDrift();
    }

    /** Changes the spec's tree. Afterwards the spec must be loaded again from that tree. */
    void applyFixes() {
        SpecTreeEditor editor = new SpecTreeEditor(spec, traffic, preferences.includeExamples());
        collector.applyFixes(editor);
        editor.finish();
    }

    private Optional<Endpoint> compare(TrafficSample sample) {
        ValidatedRequest checked = validator.validateRequest(sample.request());
        MatchedRoute route = checked.route().orElse(null);
        if (route == null) {
            return Optional.empty();
        }
        if (isForAnotherPath(sample, checked, route)) {
            misrouted.add(sample);
            return Optional.empty();
        }
        MatchedOperationCall call = new MatchedOperationCall(route.endpoint(), sample, "");
        try {
            // If the server rejected a request, it is not drift that the spec rejects it too.
            if (sample.status() < 400 || (checked.isValid() && !sample.isRejected())) {
                calls.compareRequest(call, route);
                compareCredentials(call, checked);
            }
            sample.response()
                    .ifPresentOrElse(
                            response -> calls.compareResponse(call, response),
                            () -> traffic.assume(
                                    "No response was saved, so only the request is compared", sample.location()));
        } catch (InvalidSpecException | LimitExceededException e) {
            brokenEndpoints.add(route.endpoint());
            collector.add(call.drift(
                    BROKEN_RULE,
                    "",
                    "it cannot be compared: " + e.getMessage(),
                    route.endpoint().node()));
        }
        return Optional.of(route.endpoint());
    }

    /**
     * Whether a word in the path matched a variable only by accident. {@code GET /castles/search} is another operation,
     * not a castle with an invalid id.
     */
    private static boolean isForAnotherPath(TrafficSample sample, ValidatedRequest checked, MatchedRoute route) {
        return sample.status() < 400
                && route.variables().entrySet().stream()
                        .anyMatch(variable -> TextPatternClassifier.isWord(PercentEncoding.decode(variable.getValue()))
                                && checked.violations().stream()
                                        .anyMatch(violation -> violation
                                                        .place()
                                                        .equals(ParameterLocation.PATH.describe(variable.getKey()))
                                                && (violation.code().equals("type")
                                                        || violation.code().equals("format"))));
    }

    private void compareCredentials(MatchedOperationCall call, ValidatedRequest checked) {
        if (call.sample().hints().isAuthored()
                || checked.violations().stream()
                        .noneMatch(violation -> violation.code().equals(ViolationCodes.CREDENTIALS))) {
            return;
        }
        if (hasCredentials) {
            collector.add(call.drift(
                    BROKEN_RULE,
                    "credentials",
                    "the server accepted a call without the credentials that the spec requires",
                    call.endpoint().node()));
        } else {
            traffic.assume(
                    "No call has credentials, so security is not compared. A browser may leave them out of a HAR file.");
        }
    }

    /** Errors are seldom recorded, so only a 2xx status can be stale. */
    private void trackStaleElements(Endpoint endpoint, List<TrafficSample> samples) {
        staleElements.track(endpoint.node(), !samples.isEmpty(), SpecDrift.Kind.STALE_OPERATION, endpoint, "");
        if (samples.stream().anyMatch(sample -> sample.response().isPresent()) && !brokenEndpoints.contains(endpoint)) {
            for (DeclaredResponse responseSpec : endpoint.declaredResponses()) {
                if (responseSpec.status() / 100 == 2 && !responseSpec.isDefault()) {
                    boolean isSeen = samples.stream()
                            .anyMatch(sample -> endpoint.declaredResponse(sample.status())
                                    .filter(responseSpec::equals)
                                    .isPresent());
                    staleElements.track(
                            responseSpec.node(),
                            isSeen,
                            SpecDrift.Kind.STALE_STATUS,
                            endpoint,
                            "response " + responseSpec.key());
                }
            }
        }
    }

    /**
     * Reports undocumented operations. If all documented calls to a host are under a base path, calls outside that path
     * belong to another API.
     */
    private void addUndocumented(List<TrafficSample> unrouted, List<TrafficSample> routed) {
        List<String> bases = spec.operations().stream()
                .flatMap(endpoint -> endpoint.basePaths().stream())
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        Function<TrafficSample, String> baseOf = sample -> bases.stream()
                .filter(base -> sample.request().path().startsWith(base + "/"))
                .findFirst()
                .orElse("");
        Map<String, Boolean> usesBasePath = new HashMap<>();
        routed.forEach(sample ->
                usesBasePath.merge(sample.origin(), !baseOf.apply(sample).isEmpty(), Boolean::logicalAnd));
        Map<Boolean, List<TrafficSample>> byOutside = unrouted.stream()
                .collect(Collectors.partitioningBy(sample -> usesBasePath.getOrDefault(sample.origin(), false)
                        && baseOf.apply(sample).isEmpty()));
        for (TrafficSample sample : byOutside.getOrDefault(true, List.of())) {
            traffic.assume("Calls outside the spec's base path are left out", sample.location());
            skippedCount++;
        }
        List<String> documented =
                spec.operations().stream().map(Endpoint::requestPath).distinct().toList();
        for (ObservedOperation operation : new CallsByOperationGrouper(traffic, baseOf, preferences.pathTemplates())
                .group(byOutside.getOrDefault(false, List.of()), documented, misrouted::contains)) {
            SpecNode paths = spec.documents().root().get("paths");
            SpecDrift drift = new SpecDrift(
                    SpecDrift.Kind.UNDOCUMENTED_OPERATION,
                    operation.toString(),
                    "",
                    "not in the spec",
                    paths.location(),
                    operation.samples().get(0).location());
            if (paths.isReference() || spec.find(operation.toString()).isPresent()) {
                collector.add(drift);
            } else {
                collector.add(drift, (editor, samples, values) -> editor.addOperation(operation));
            }
        }
    }
}
