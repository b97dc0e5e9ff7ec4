package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Proposals;
import dev.parley.internal.fixture.Sequence;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.Remembering;
import dev.parley.internal.schema.EngineStart;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.version.SpecChoice;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.http.Unreachable;
import dev.parley.provider.internal.report.Journal;
import dev.parley.provider.internal.report.Result;
import dev.parley.provider.internal.state.Handlers;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run over a provider's fixtures. It starts to load the spec and the store on background threads as soon as it is
 * created.
 */
public final class Session implements AutoCloseable {
    /** The results of a run, and the new drafts that it proposed. */
    public record Done(List<Outcome> outcomes, List<StoredFixture> proposed) {}

    private final String provider;
    private final ProjectContext settings;
    private final Advice advice;
    private final Store store;

    /** A cached view of the store, for the reads that are repeated for each fixture. */
    private final Store seen;

    private final Candidates candidates;
    private final Future<List<StoredFixture>> fixtures;
    private final Future<Checker> checker;
    private final Sender sender;
    private volatile @Nullable SequenceRuns sequences;

    /** Starts loading. If the spec is null, it is read from the store. */
    public Session(String provider, @Nullable Supplier<Spec> spec, ProjectContext settings, Advice advice) {
        this.provider = provider;
        this.settings = settings;
        this.advice = advice;
        Store opened = StoreFactory.open(settings);
        this.store = opened;
        this.seen = opened.isRemote() ? Remembering.over(opened) : opened;
        this.candidates = new Candidates(opened, provider, settings);
        this.fixtures = Ahead.start(candidates::read);
        this.checker = Ahead.start(() -> Checker.of(
                spec == null ? SpecChoice.of(opened, provider, settings) : OpenApi.of(spec.get()), settings));
        Ahead.THREADS.newThread(Session::warmUp).start();
        this.sender = Sender.of(settings);
    }

    public Checker checker() {
        return Ahead.await(checker);
    }

    public Optional<String> version() {
        return settings.get(Setting.VERSION);
    }

    /**
     * Selects the fixtures. It is an error if there are none, unless the settings allow that.
     *
     * @param isReplayOnly false if generated tests also run
     */
    public Plan plan(boolean isAlone) {
        OpenApi spec = checker().spec();
        List<StoredFixture> all = Ahead.await(fixtures);
        if (all.isEmpty() && isAlone && !allowsEmpty()) {
            throw candidates.none(advice);
        }
        Plan plan = Plan.of(
                all, candidates.describe(), settings, spec, fixture -> Sequence.firstOf(fixture, seen), isAlone);
        sequences = new SequenceRuns(seen, plan.chosen());
        return plan;
    }

    public boolean allowsEmpty() {
        return settings.flag(Setting.ALLOW_EMPTY);
    }

    /** Call this at the end of a run. It throws if only drafts were replayed, because previews verify nothing. */
    public void requireMoreThanDrafts(Plan plan) {
        if (plan.isOnlyDrafts() && !allowsEmpty()) {
            throw new ParleyException("Nothing was verified: only drafts of " + provider
                    + " were replayed. Approve some with `parley fixtures review`. " + advice.onEmpty());
        }
    }

    /** Prepares the HTTP client while the spec and the store are still loading. */
    public Address connectTo(String url) {
        Address address = Address.ofProvider(url);
        sender.prepare(address);
        return address;
    }

    /**
     * Replays one fixture of the plan, and stores nothing.
     *
     * @throws Unreachable if the provider is down
     */
    public Outcome replay(StoredFixture fixture, Address address, Setup setup) {
        return Pace.one(fixture, rig(address, setup), requireNonNull(sequences));
    }

    /** Replays the plan and stores the results. If the provider goes down, it stores the results so far. */
    public Done replayAll(Plan plan, Address address, Setup setup, Journal journal, Consumer<Outcome> listener) {
        int threads = Pace.threads(settings);
        List<Outcome> outcomes = new ArrayList<>();
        List<StoredFixture> proposed;
        plan.skipped().forEach(journal::add);
        try {
            if (!plan.chosen().isEmpty()) {
                new Pace(rig(address, setup), requireNonNull(sequences), outcome -> {
                            outcomes.add(outcome);
                            if (journal.isKept()) {
                                journal.add(outcome.toResult());
                            }
                            listener.accept(outcome);
                        })
                        .run(plan.chosen(), threads);
            }
        } catch (RuntimeException e) {
            String why =
                    "It was not verified, because the run was aborted. " + (e instanceof Unreachable ? e.getMessage() : "");
            plan.chosen().stream()
                    .skip(outcomes.size())
                    .forEach(fixture -> journal.add(Outcome.unjudged(fixture, Result.Verdict.FAILED, why)));
            if (e instanceof Unreachable) {
                // The provider may have been down from the start, so a failure before any request was sent proves
                // nothing about it.
                outcomes.removeIf(
                        outcome -> outcome.status() == 0 && outcome.violations().isEmpty());
            }
            throw e;
        } finally {
            proposed = keep(outcomes, outcome -> true);
        }
        return new Done(outcomes, proposed);
    }

    /** See {@link Keeping#keep}. */
    public List<StoredFixture> keep(Collection<Outcome> outcomes, Predicate<Outcome> holds) {
        return new Keeping(store, checker(), version()).keep(outcomes, holds);
    }

    @Override
    public void close() {
        sender.close();
    }

    /** While the store is still loading, loads the classes that the first fixture would otherwise wait for. */
    private static void warmUp() {
        EngineStart.warmUp();
        Digest.of("", 1);
    }

    private Rig rig(Address address, Setup given) {
        Setup setup = given.basePath() != null
                ? given
                : settings.get(Setting.BASE_PATH).map(given::withBasePath).orElse(given);
        Handlers handlers = setup.handlersAt(address, sender, settings.flag(Setting.POST_ENTITIES));
        Proposals proposals = settings.flag(Setting.PROPOSE_FIXTURES) ? new Proposals(seen, checker()) : null;
        sender.awaitUp(address);
        return new Rig(checker(), sender, address, setup, advice, handlers, proposals);
    }
}
