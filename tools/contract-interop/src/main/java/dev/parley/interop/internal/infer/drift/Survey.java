package dev.parley.interop.internal.infer.drift;

import dev.parley.ParleyException;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.interop.internal.infer.openapi.Preferences;
import dev.parley.interop.internal.infer.paths.Grouping;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Tokens;
import dev.parley.interop.internal.infer.traffic.Traffic;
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
public final class Survey {
    private final OpenApi spec;
    private final Traffic traffic;
    private final Preferences preferences;
    private final Checker checker;
    private final Tally tally = new Tally();
    private final Unseen unseen = new Unseen();
    private final CallSurvey calls;
    private final boolean hasCredentials;
    private final Set<Endpoint> flawed = new HashSet<>();
    private final Set<Sample> misrouted = Collections.newSetFromMap(new IdentityHashMap<>());
    private int leftOut;

    public Survey(OpenApi spec, Traffic traffic, Preferences preferences) {
        this.spec = spec;
        this.traffic = traffic;
        this.preferences = preferences;
        this.hasCredentials = traffic.hasCredentials();
        this.checker = Checker.of(spec, ProjectContext.ofProcess());
        this.calls = new CallSurvey(traffic, checker, tally, unseen);
        Map<Endpoint, List<Sample>> reached = new HashMap<>();
        List<Sample> unrouted = new ArrayList<>();
        for (Sample sample : traffic.samples()) {
            compare(sample)
                    .map(endpoint -> reached.computeIfAbsent(endpoint, same -> new ArrayList<>()))
                    .orElse(unrouted)
                    .add(sample);
        }
        spec.operations().forEach(endpoint -> noteUnseen(endpoint, reached.getOrDefault(endpoint, List.of())));
        addUndocumented(
                unrouted, reached.values().stream().flatMap(List::stream).toList());
        if (reached.isEmpty() && shown().isEmpty()) {
            throw new ParleyException("No call matches an operation of " + spec.name() + ", so nothing was compared. "
                    + String.join(" ", traffic.assumptions().brief()));
        }
    }

    /** Returns what the traffic contains but the spec does not describe. */
    public List<Drift> shown() {
        return tally.all();
    }

    public int calls() {
        return traffic.samples().size() - leftOut;
    }

    /** Returns what the spec declares but the traffic never contained. */
    public List<Drift> stale() {
        return unseen.all();
    }

    /** Changes the spec's tree. Afterwards the spec must be loaded again from that tree. */
    void mend() {
        Edits edits = new Edits(spec, traffic, preferences.hasExamples());
        tally.mend(edits);
        edits.finish();
    }

    private Optional<Endpoint> compare(Sample sample) {
        CheckedRequest checked = checker.request(sample.request());
        Route route = checked.route().orElse(null);
        if (route == null) {
            return Optional.empty();
        }
        if (isForAnotherPath(sample, checked, route)) {
            misrouted.add(sample);
            return Optional.empty();
        }
        Sighting call = new Sighting(route.endpoint(), sample, "");
        try {
            // If the server rejected a request, it is not drift that the spec rejects it too.
            if (sample.status() < 400 || (checked.isValid() && !sample.isRefused())) {
                calls.request(call, route);
                credentials(call, checked);
            }
            sample.response()
                    .ifPresentOrElse(
                            response -> calls.response(call, response),
                            () -> traffic.assumptions()
                                    .add("No response was saved, so only the request is compared", sample.location()));
        } catch (SpecFlaw | LimitExceeded e) {
            flawed.add(route.endpoint());
            tally.add(call.drift(
                    Drift.Kind.BROKEN_RULE,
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
    private static boolean isForAnotherPath(Sample sample, CheckedRequest checked, Route route) {
        return sample.status() < 400
                && route.variables().entrySet().stream()
                        .anyMatch(variable -> Tokens.isWord(Percent.decode(variable.getValue()))
                                && checked.faults().stream()
                                        .anyMatch(fault -> fault.place().equals(Place.PATH.describe(variable.getKey()))
                                                && (fault.code().equals("type")
                                                        || fault.code().equals("format"))));
    }

    private void credentials(Sighting call, CheckedRequest checked) {
        if (call.sample().hints().isSketch()
                || checked.faults().stream().noneMatch(fault -> fault.code().equals(Codes.CREDENTIALS))) {
            return;
        }
        if (hasCredentials) {
            tally.add(call.drift(
                    Drift.Kind.BROKEN_RULE,
                    "credentials",
                    "the server accepted a call without the credentials that the spec requires",
                    call.endpoint().node()));
        } else {
            traffic.assumptions()
                    .add(
                            "No call has credentials, so security is not compared. A browser may leave them out of a HAR file.");
        }
    }

    /** Errors are seldom recorded, so only a 2xx status can be stale. */
    private void noteUnseen(Endpoint endpoint, List<Sample> samples) {
        unseen.note(endpoint.node(), !samples.isEmpty(), Drift.Kind.STALE_OPERATION, endpoint, "");
        if (samples.stream().anyMatch(sample -> sample.response().isPresent()) && !flawed.contains(endpoint)) {
            for (Answer answer : endpoint.answers()) {
                if (answer.status() / 100 == 2 && !answer.isDefault()) {
                    boolean isSeen = samples.stream()
                            .anyMatch(sample -> endpoint.answer(sample.status())
                                    .filter(answer::equals)
                                    .isPresent());
                    unseen.note(answer.node(), isSeen, Drift.Kind.STALE_STATUS, endpoint, "response " + answer.key());
                }
            }
        }
    }

    /**
     * Reports undocumented operations. If all documented calls to a host are under a base path, calls outside that path
     * belong to another API.
     */
    private void addUndocumented(List<Sample> unrouted, List<Sample> routed) {
        List<String> bases = spec.operations().stream()
                .flatMap(endpoint -> endpoint.basePaths().stream())
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        Function<Sample, String> baseOf = sample -> bases.stream()
                .filter(base -> sample.request().path().startsWith(base + "/"))
                .findFirst()
                .orElse("");
        Map<String, Boolean> isBased = new HashMap<>();
        routed.forEach(
                sample -> isBased.merge(sample.origin(), !baseOf.apply(sample).isEmpty(), Boolean::logicalAnd));
        Map<Boolean, List<Sample>> byOutside = unrouted.stream()
                .collect(Collectors.partitioningBy(sample -> isBased.getOrDefault(sample.origin(), false)
                        && baseOf.apply(sample).isEmpty()));
        for (Sample sample : byOutside.getOrDefault(true, List.of())) {
            traffic.assumptions().add("Calls outside the spec's base path are left out", sample.location());
            leftOut++;
        }
        List<String> documented =
                spec.operations().stream().map(Endpoint::wirePath).distinct().toList();
        for (Observed operation : new Grouping(traffic, baseOf, preferences.paths())
                .of(byOutside.getOrDefault(false, List.of()), documented, misrouted::contains)) {
            Node paths = spec.documents().root().get("paths");
            Drift drift = new Drift(
                    Drift.Kind.UNDOCUMENTED_OPERATION,
                    operation.toString(),
                    "",
                    "not in the spec",
                    paths.location(),
                    operation.samples().get(0).location());
            if (paths.isReference() || spec.find(operation.toString()).isPresent()) {
                tally.add(drift);
            } else {
                tally.add(drift, (edits, samples, values) -> edits.addOperation(operation));
            }
        }
    }
}
