package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.generation.Unsatisfiable;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.generated.Case.Due;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.http.Unreachable;
import dev.parley.provider.internal.report.Result.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs the generated tests of one operation: first the baseline requests, then variations of one that the provider
 * accepted.
 */
final class OperationRun {
    /**
     * These statuses mean that a resource is missing or already exists. They do not mean that the request is malformed.
     */
    private static final Set<Integer> ABOUT_DATA = Set.of(404, 409, 410);

    private final Endpoint endpoint;
    private final Options options;
    private final Checker checker;
    private final Wire wire;
    private final Feed feed;
    private final Trials trials;
    private final Judge judge;
    private final Notes notes;
    private final long start = System.nanoTime();
    private final Set<List<Object>> tried = new HashSet<>();
    private final List<Trial> valid = new ArrayList<>();
    private final Set<Integer> statuses = new TreeSet<>();
    private final List<String> remarks = new ArrayList<>();
    private int cases;
    private int unanswered;

    OperationRun(
            Endpoint endpoint,
            Checker checker,
            Options options,
            Sender sender,
            Address address,
            Supplies supplies,
            Freshness freshness) {
        this.endpoint = endpoint;
        this.options = options;
        this.checker = checker;
        this.wire = new Wire(checker, sender, address, supplies, options);
        this.feed = new Feed(endpoint, checker, options, wire, supplies.params(), freshness);
        this.trials = new Trials(wire, feed, freshness);
        this.judge = new Judge(checker, options.levels());
        this.notes = new Notes(endpoint, checker, address);
    }

    OperationOutcome run() {
        try {
            Basics basics = Basics.of(checker, endpoint, options.seed());
            feed.stock();
            basics.all().forEach(basic -> attempt(List.of(basic)));
            if (valid.isEmpty()) {
                return skipped(
                        "no valid request can be sent. Check the values given for it, and that a GET needs no body.");
            }
            Optional<Trial> accepted = accepted();
            if (accepted.isPresent() || !(notes.hasFailures() || valid.get(0).status() == 401)) {
                vary(new Variations(
                        accepted.orElse(valid.get(0)).of().call(), basics.full().call(), options.seed(), feed::knows));
            }
            return conclusion();
        } catch (Unsatisfiable | SpecFlaw | LimitExceeded e) {
            return notes.hasFailures() ? failed() : skipped(String.valueOf(e.getMessage()));
        } catch (Unreachable down) {
            // The failures found so far may be what crashed the provider.
            if (notes.hasFailures()) {
                return failed();
            }
            throw down;
        }
    }

    private void vary(Variations variations) {
        for (Variations.Variation variation : variations.all(options.maxRequests())) {
            if (hasEnough() || !remarks.isEmpty()) {
                return;
            }
            attempt(variation.ways())
                    .filter(trial -> trial.of().due() == Due.ACCEPTANCE && trial.wasRefused())
                    .ifPresent(refused -> putToProof(refused, variations));
        }
    }

    /** Sends the first alternative that the validator confirms, unless the same request was sent before. */
    private Optional<Trial> attempt(List<Case> ways) {
        Optional<Case> chosen = ways.stream()
                .filter(way -> trials.ready(way).isPresent())
                .findFirst()
                .filter(way -> !hasEnough()
                        && tried.add(List.of(
                                way.call().toRequest(),
                                way.code(),
                                way.site() != null && way.site().isInPath())));
        if (chosen.isPresent() && cases++ >= options.maxRequests()) {
            if (remarks.isEmpty()) {
                remarks.add(endpoint.id() + ": it has more cases than the limit of " + options.maxRequests()
                        + ". Raise " + Setting.GENERATED_MAX_REQUESTS + ", or vary the seed.");
            }
            return Optional.empty();
        }
        Optional<Trial> trial = chosen.flatMap(trials::of);
        trial.ifPresent(this::note);
        return trial;
    }

    /** Also stops after two missing responses, because each request that hangs takes the whole timeout. */
    private boolean hasEnough() {
        return notes.hasEnough() || unanswered >= 2;
    }

    private void note(Trial trial) {
        unanswered += trial.answer() == null ? 1 : 0;
        if (trial.of().isValid()) {
            valid.add(trial);
        }
        List<Fault> faults = judge.faults(trial);
        if (judge.fits(trial, faults)) {
            statuses.add(trial.status());
        }
        Optional<Fault> failure = notes.newFailure(trial, faults).filter(fault -> trial.answer() != null);
        Trial least = failure.map(fault -> new Shrinker(trials, judge).smallest(trial, fault))
                .orElse(trial);
        notes.add(least, judge.faults(least), "");
        notes.add(trial, faults, "");
    }

    /**
     * Blames a refusal on the value only if the provider never accepted that value, and accepts the same request with
     * another value.
     */
    private void putToProof(Trial refused, Variations variations) {
        Site site = requireNonNull(refused.of().site());
        JsonNode value = site.valueIn(refused.of().call());
        if (valid.stream()
                .anyMatch(other ->
                        other.wasAccepted() && Json.same(site.valueIn(other.of().call()), value))) {
            return;
        }
        for (Case control : variations.controls(refused.of(), site)) {
            Optional<Trial> taken = trials.of(control).filter(Trial::wasAccepted);
            if (taken.isPresent()) {
                valid.add(taken.get());
                blame(refused, Levels.REFUSED, "The spec allows this value, and the provider accepts the same request with another value.");
                return;
            }
        }
    }

    private OperationOutcome conclusion() {
        Trial first = valid.get(0);
        Optional<Impasse> lost = LostThing.among(valid, feed);
        if (accepted().isEmpty() && !notes.hasFailures()) {
            Impasse impasse = lost.orElseGet(() -> Impasse.of(
                    valid,
                    Site.roots(first.of().call()).stream().anyMatch(site -> site.isInPath() && !feed.knows(site))));
            Fault fault = blame(first, impasse.code(), impasse.advice());
            if (fault.isWarning()) {
                return skipped(
                        "no valid request got through\n" + notes.account(first, List.of(fault), impasse.advice()));
            }
        } else {
            lost.ifPresent(impasse -> blame(first, impasse.code(), impasse.advice()));
        }
        for (Trial trial : accepted().isPresent() ? valid : List.<Trial>of()) {
            boolean isPromised =
                    trial.of().site() == null && (trial.of().due() == Due.ACCEPTANCE || trial.status() == 415);
            if (trial.wasRefused() && isPromised) {
                blame(
                        trial,
                        Levels.REFUSED,
                        "The provider accepts other requests. Does it require something that is optional in the spec, or not support one of the spec's media types?");
            } else if (trial.status() / 100 == 4 && !ABOUT_DATA.contains(trial.status()) && !notes.hasBlamed(trial)) {
                blame(trial, Levels.DECLINED, "");
            }
        }
        return notes.hasFailures() ? failed() : outcome(Verdict.PASSED, "");
    }

    private Fault blame(Trial trial, String code, String advice) {
        Fault fault = options.levels().fault(code, trial, "a success");
        notes.add(trial, List.of(fault), advice);
        return fault;
    }

    private Optional<Trial> accepted() {
        return valid.stream().filter(Trial::wasAccepted).findFirst();
    }

    private OperationOutcome failed() {
        return outcome(Verdict.FAILED, notes.failure(options.seed()));
    }

    private OperationOutcome skipped(String reason) {
        return options.levels().onlyWarns(Levels.UNPROVEN, endpoint)
                ? outcome(Verdict.SKIPPED, OperationOutcome.skipping(endpoint, reason))
                : outcome(Verdict.FAILED, OperationOutcome.title(endpoint) + " is unproven: " + Text.printable(reason));
    }

    private OperationOutcome outcome(Verdict verdict, String message) {
        List<String> warnings =
                Stream.concat(notes.warnings().stream(), remarks.stream()).toList();
        return new OperationOutcome(
                endpoint,
                verdict,
                wire.requests(),
                Set.copyOf(statuses),
                notes.violations(),
                verdict == Verdict.SKIPPED ? List.of(message) : warnings,
                message,
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }
}
