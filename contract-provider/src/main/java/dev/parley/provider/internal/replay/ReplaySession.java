package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.SequenceReplay;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.version.selection.PublishedSpecSelector;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUnreachableException;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run over a provider's fixtures. Creating it starts to load the spec and the store on background threads. */
public final class ReplaySession implements AutoCloseable {
    /** The results of a run, and the new drafts that it proposed. */
    public record CompletedRun(List<FixtureReplayResult> results, List<StoredFixture> proposed) {}

    private final String provider;
    private final ProjectContext project;
    private final ReplayFailureHints hints;
    private final Store store;

    /** A cached view of the store, for the reads that are repeated for each fixture. */
    private final Store cachedStore;

    private final ReplayFixtureLoader loader;
    private final Future<List<StoredFixture>> fixtures;
    private final Future<OpenApiValidator> validator;
    private final ProviderHttpClient client;
    private volatile @Nullable SequenceReplayer sequences;

    /** Starts loading. If the spec is null, it is read from the store. */
    public ReplaySession(
            String provider, @Nullable Supplier<Spec> spec, ProjectContext project, ReplayFailureHints hints) {
        this.provider = provider;
        this.project = project;
        this.hints = hints;
        this.store = StoreFactory.open(project);
        this.cachedStore = store.isRemote() ? CachingStore.wrap(store) : store;
        this.loader = new ReplayFixtureLoader(store, provider, project);
        this.fixtures = BackgroundTasks.start(loader::load);
        this.validator = BackgroundTasks.start(() -> OpenApiValidator.of(
                spec == null ? PublishedSpecSelector.loadSpec(store, provider, project) : OpenApiSpec.of(spec.get()),
                project));
        BackgroundTasks.THREAD_FACTORY.newThread(ReplaySession::warmUp).start();
        this.client = new ProviderHttpClient(project);
    }

    public OpenApiValidator validator() {
        return BackgroundTasks.await(validator);
    }

    public Optional<String> version() {
        return project.get(Setting.VERSION);
    }

    /**
     * Selects the fixtures. It is an error if there are none, unless the settings allow that.
     *
     * @param isReplayOnly false if generated tests also run
     */
    public ReplayPlan plan(boolean isReplayOnly) {
        OpenApiSpec spec = validator().spec();
        List<StoredFixture> all = BackgroundTasks.await(fixtures);
        if (all.isEmpty() && isReplayOnly && !allowsEmpty()) {
            throw loader.noFixturesError(hints);
        }
        Function<StoredFixture, String> shardKey = fixture -> SequenceReplay.firstStepId(fixture, cachedStore);
        ReplayPlan plan = ReplayPlan.of(all, loader.describe(), project, spec, shardKey, isReplayOnly);
        sequences = new SequenceReplayer(cachedStore, plan.selected());
        return plan;
    }

    public boolean allowsEmpty() {
        return project.flag(Setting.ALLOW_EMPTY);
    }

    /** Call this at the end of a run. It throws if only drafts were replayed, because previews verify nothing. */
    public void requireMoreThanDrafts(ReplayPlan plan) {
        if (plan.isOnlyDrafts() && !allowsEmpty()) {
            throw new ParleyException("Nothing was verified: only drafts of " + provider
                    + " were replayed. Approve some with `parley fixtures review`. " + hints.nothingVerified());
        }
    }

    /** Prepares the HTTP client while the spec and the store are still loading. */
    public ProviderUrl connectTo(String url) {
        ProviderUrl address = ProviderUrl.ofProvider(url);
        client.prepare(address);
        return address;
    }

    /**
     * Replays one fixture of the plan, and stores nothing.
     *
     * @throws ProviderUnreachableException if the provider is down
     */
    public FixtureReplayResult replay(StoredFixture fixture, ProviderUrl address, ReplayOptions options) {
        return requireNonNull(sequences).replay(fixture, createContext(address, options));
    }

    /** Replays the plan and stores the results. If the provider goes down, it stores the results so far. */
    public CompletedRun replayAll(
            ReplayPlan plan,
            ProviderUrl address,
            ReplayOptions options,
            TestResultCollector collector,
            Consumer<FixtureReplayResult> listener) {
        int threads = ReplayScheduler.threadCount(project);
        List<FixtureReplayResult> results = new ArrayList<>();
        List<StoredFixture> proposed;
        plan.skipped().forEach(collector::add);
        Consumer<FixtureReplayResult> sink = result -> {
            results.add(result);
            if (collector.isEnabled()) {
                collector.add(result.toReportEntry());
            }
            listener.accept(result);
        };
        try {
            if (!plan.selected().isEmpty()) {
                ReplayContext context = createContext(address, options);
                new ReplayScheduler(context, requireNonNull(sequences), sink).run(plan.selected(), threads);
            }
        } catch (RuntimeException e) {
            String reason = "It was not verified, because the run was aborted. "
                    + (e instanceof ProviderUnreachableException ? e.getMessage() : "");
            plan.selected().stream()
                    .skip(results.size())
                    .forEach(left -> collector.add(FixtureReplayResult.unverifiedEntry(left, Verdict.FAILED, reason)));
            if (e instanceof ProviderUnreachableException) {
                // The provider may have been down from the start, so a failure before any request proves nothing.
                results.removeIf(
                        result -> result.status() == 0 && result.violations().isEmpty());
            }
            throw e;
        } finally {
            proposed = storeResults(results, result -> true);
        }
        return new CompletedRun(results, proposed);
    }

    /** See {@link ResultWriter#write}. */
    public List<StoredFixture> storeResults(
            Collection<FixtureReplayResult> results, Predicate<FixtureReplayResult> stillPasses) {
        return new ResultWriter(store, validator(), version()).write(results, stillPasses);
    }

    @Override
    public void close() {
        client.close();
    }

    /** While the store is still loading, loads the classes that the first fixture would otherwise wait for. */
    private static void warmUp() {
        SchemaCache.warmUp();
        Sha256Digest.hex("", 1);
    }

    private ReplayContext createContext(ProviderUrl address, ReplayOptions options) {
        return new ReplayContext(validator(), client, address, options, hints, cachedStore);
    }
}
