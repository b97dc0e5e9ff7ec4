package dev.parley.interop.internal.infer.drift;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.interop.internal.infer.drift.SpecDrift.Kind;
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
import java.util.stream.Stream;

/** Compares all recorded traffic with a spec. */
public final class SpecDriftDetector {
    private final OpenApiSpec spec;
    private final RecordedApiTraffic traffic;
    private final SpecInferenceOptions options;
    private final OpenApiValidator validator;
    private final DriftCollector collector = new DriftCollector();

    private final CallDriftDetector calls;
    private final boolean hasCredentials;
    private final Set<Endpoint> brokenEndpoints = new HashSet<>();
    private final Set<TrafficSample> misrouted = Collections.newSetFromMap(new IdentityHashMap<>());
    private int skippedCount;

    public SpecDriftDetector(OpenApiSpec spec, RecordedApiTraffic traffic, SpecInferenceOptions options) {
        this.spec = spec;
        this.traffic = traffic;
        this.options = options;
        this.hasCredentials = traffic.hasCredentials();
        this.validator = OpenApiValidator.of(spec, traffic.project());
        this.calls = new CallDriftDetector(traffic, validator, collector);
        Map<Endpoint, List<TrafficSample>> byEndpoint = new HashMap<>();
        List<TrafficSample> unrouted = new ArrayList<>();
        for (TrafficSample sample : traffic.samples()) {
            compare(sample)
                    .map(endpoint -> byEndpoint.computeIfAbsent(endpoint, same -> new ArrayList<>()))
                    .orElse(unrouted)
                    .add(sample);
        }
        spec.operations().forEach(endpoint -> trackStale(endpoint, byEndpoint.getOrDefault(endpoint, List.of())));
        addUndocumented(unrouted, byEndpoint.values().stream().flatMap(List::stream));
        if (byEndpoint.isEmpty() && observedDrift().isEmpty()) {
            throw new ParleyException("No call matches an operation of " + spec.name() + ", so nothing was compared. "
                    + traffic.assumptions());
        }
    }

    /** Returns what the traffic contains but the spec does not describe. */
    public List<SpecDrift> observedDrift() {
        return collector.observed();
    }

    public int comparedCallCount() {
        return traffic.samples().size() - skippedCount;
    }

    /** Returns what the spec declares but the traffic never contained. */
    public List<SpecDrift> staleDrift() {
        return collector.stale();
    }

    /** Changes the spec's tree. Afterwards the spec must be loaded again from that tree. */
    void applyFixes() {
        SpecTreeEditor editor = new SpecTreeEditor(spec, traffic, options.includeExamples());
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
        Endpoint endpoint = route.endpoint();
        MatchedTrafficSample call = new MatchedTrafficSample(endpoint, sample, "", collector);
        try {
            // If the server rejected a request, it is not drift that the spec rejects it too.
            if (sample.status() < 400 || (checked.isValid() && !sample.isRejected())) {
                calls.compareRequest(call, route);
                compareCredentials(call, checked);
            }
            if (sample.response().isPresent()) {
                calls.compareResponse(call, sample.response().get());
            } else {
                traffic.assume("No response was saved, so only the request is compared", sample.location());
            }
        } catch (InvalidSpecException | InputLimitException e) {
            brokenEndpoints.add(endpoint);
            call.reportBrokenRule("", "it cannot be compared: " + e.getMessage(), endpoint.node());
        }
        return Optional.of(endpoint);
    }

    /** Whether a word matched a variable by accident: {@code /castles/search} is not a castle with an invalid id. */
    private static boolean isForAnotherPath(TrafficSample sample, ValidatedRequest checked, MatchedRoute route) {
        Set<String> withWords = route.variables().entrySet().stream()
                .filter(variable -> TextPatternClassifier.isWord(PercentEncoding.decode(variable.getValue())))
                .map(variable -> ParameterLocation.PATH.describe(variable.getKey()))
                .collect(Collectors.toSet());
        return sample.status() < 400
                && checked.violations().stream()
                        .anyMatch(found -> withWords.contains(found.place())
                                && found.code().matches("type|format"));
    }

    private void compareCredentials(MatchedTrafficSample call, ValidatedRequest checked) {
        Stream<String> codes = checked.violations().stream().map(RuleViolation::code);
        if (call.sample().isAuthored() || codes.noneMatch(ViolationCodes.CREDENTIALS::equals)) {
            return;
        }
        if (hasCredentials) {
            String message = "the server accepted a call without the credentials that the spec requires";
            call.reportBrokenRule("credentials", message, call.endpoint().node());
        } else {
            traffic.assume(
                    "No call has credentials, so security is not compared. A browser may leave them out of a HAR file.");
        }
    }

    /** Errors are seldom recorded, so only a 2xx status can be stale. */
    private void trackStale(Endpoint endpoint, List<TrafficSample> samples) {
        collector.track(endpoint.node(), !samples.isEmpty(), Kind.STALE_OPERATION, endpoint, "");
        if (samples.stream().anyMatch(TrafficSample::hasResponse) && !brokenEndpoints.contains(endpoint)) {
            for (DeclaredResponse declared : endpoint.declaredResponses()) {
                if (declared.status() / 100 == 2 && !declared.isDefault()) {
                    boolean isSeen = samples.stream()
                            .flatMap(sample -> endpoint.declaredResponse(sample.status()).stream())
                            .anyMatch(declared::equals);
                    collector.track(declared.node(), isSeen, Kind.STALE_STATUS, endpoint, "response " + declared.key());
                }
            }
        }
    }

    /** If all documented calls to a host are under a base path, the calls outside it belong to another API. */
    private void addUndocumented(List<TrafficSample> unrouted, Stream<TrafficSample> routed) {
        Set<String> bases = new HashSet<>();
        spec.operations().forEach(endpoint -> bases.addAll(endpoint.basePaths()));
        Function<TrafficSample, String> baseOf = sample -> bases.stream()
                .filter(base -> sample.request().path().startsWith(base + "/"))
                .max(Comparator.comparing(String::length))
                .orElse("");
        Map<String, Boolean> usesBase = new HashMap<>();
        routed.forEach(call -> usesBase.merge(call.origin(), !baseOf.apply(call).isEmpty(), Boolean::logicalAnd));
        List<TrafficSample> inside = new ArrayList<>();
        for (TrafficSample sample : unrouted) {
            if (usesBase.getOrDefault(sample.origin(), false)
                    && baseOf.apply(sample).isEmpty()) {
                traffic.assume("Calls outside the spec's base path are left out", sample.location());
                skippedCount++;
            } else {
                inside.add(sample);
            }
        }
        List<String> documented =
                spec.operations().stream().map(Endpoint::requestPath).distinct().toList();
        CallsByOperationGrouper grouper = new CallsByOperationGrouper(traffic, baseOf, options.pathTemplates());
        SpecNode paths = spec.documents().root().get("paths");
        for (ObservedOperation operation : grouper.group(inside, documented, misrouted::contains)) {
            String name = operation.toString();
            String firstCall = operation.samples().get(0).location();
            SpecDrift drift = new SpecDrift(
                    Kind.UNDOCUMENTED_OPERATION, name, "", "not in the spec", paths.location(), firstCall);
            if (paths.isReference() || spec.find(name).isPresent()) {
                collector.add(drift);
            } else {
                collector.add(drift, (editor, samples, values) -> editor.addOperation(operation));
            }
        }
    }
}
