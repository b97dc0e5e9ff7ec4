package dev.parley.provider;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.replay.FixtureReplayResult;
import dev.parley.provider.internal.replay.ReplayFailureHints;
import dev.parley.provider.internal.replay.ReplayFilter;
import dev.parley.provider.internal.replay.ReplayFilter.Criterion;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.replay.ReplayPlan;
import dev.parley.provider.internal.replay.ReplaySession;
import dev.parley.provider.internal.report.ReplayProgressPrinter;
import dev.parley.provider.internal.report.TestResultCollector;
import dev.parley.spec.Spec;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Replays a provider's approved fixtures without JUnit. It may be run any number of times.
 *
 * <pre>{@code
 * ProviderVerifier.builder("castle-service")
 *         .spec("openapi.yaml")
 *         .states(new CastleStates(repository))
 *         .header("Authorization", freshToken())
 *         .build()
 *         .verify(service.url());
 * }</pre>
 */
public final class ProviderVerifier {
    private final String provider;
    private final @Nullable Supplier<Spec> spec;
    private final ProjectContext project;
    private final ReplayOptions options;

    private ProviderVerifier(Builder builder) {
        this.provider = builder.provider;
        this.spec = builder.spec;
        this.project = ProjectContext.ofProcess().withSettings(builder.settings);
        this.options = builder.options;
    }

    /** Creates a builder. The name must be the one that consumers use for this provider. */
    public static Builder builder(String provider) {
        return new Builder(provider);
    }

    /**
     * Replays every fixture against the provider at this URL. Fails if a fixture fails or if coverage is too low.
     *
     * @throws AssertionError listing every failure
     * @throws ParleyException in the same cases as {@link #run}
     */
    public Verification verify(String url) {
        Verification verification = run(url);
        if (!verification.isSuccess()) {
            AssertionError failure = new AssertionError(verification.toString());
            for (ReplayResult result : verification.results()) {
                ((FixtureReplayResult) result).thrown().forEach(failure::addSuppressed);
            }
            throw failure;
        }
        return verification;
    }

    /**
     * Replays every fixture and returns the results, without throwing for failed fixtures.
     *
     * @throws ParleyException if the provider is down, the spec or a fixture file is invalid, or there is nothing to
     *     verify
     */
    public Verification run(String url) {
        try (ReplaySession session = new ReplaySession(provider, spec, project, ReplayFailureHints.IN_JAVA)) {
            ProviderUrl address = session.connectTo(url);
            ReplayPlan plan = session.plan(true);
            TestResultCollector collector =
                    TestResultCollector.of(provider, session.validator().spec(), project);
            ReplayProgressPrinter progress =
                    new ReplayProgressPrinter(provider, plan.selected().size(), System.err::println, System::nanoTime);
            Consumer<FixtureReplayResult> listener =
                    result -> progress.advance(!result.passed() && !result.isPreview());
            ReplaySession.CompletedRun completed;
            Optional<String> coverageFailure;
            try {
                completed = session.replayAll(plan, address, options, collector, listener);
            } finally {
                coverageFailure = collector.isEnabled() ? collector.publish(reportSourceId()) : Optional.empty();
            }
            session.requireMoreThanDrafts(plan);
            return new Verification(completed, plan.skipped().size(), coverageFailure);
        }
    }

    /** In the reports, a run replaces an earlier run that had the same filters and shard. */
    private String reportSourceId() {
        Stream<Setting> filters = Stream.of(Criterion.values()).map(Criterion::setting);
        return "verifier"
                + Stream.concat(filters, Stream.of(Setting.SHARD))
                        .map(project::get)
                        .toList();
    }

    /** Configures a verifier. Options that are not set come from the {@code parley.*} settings. */
    public static final class Builder {
        private final String provider;
        private final Map<String, String> settings = new HashMap<>();
        private @Nullable Supplier<Spec> spec;
        private ReplayOptions options = ReplayOptions.NONE;

        private Builder(String provider) {
            this.provider = provider;
        }

        /** Sets the provider's OpenAPI file (class-path resource, file or URL). By default, the store's is used. */
        public Builder spec(String location) {
            spec = () -> Spec.load(location);
            return this;
        }

        public Builder spec(Spec loaded) {
            spec = () -> loaded;
            return this;
        }

        /** Sets the provider version under which results are stored. Without a version, no results are stored. */
        public Builder version(String version) {
            return setting(Setting.VERSION.key(), version);
        }

        /** Sets the environment whose fixtures and spec are used. */
        public Builder environment(String environment) {
            return setting(Setting.ENVIRONMENT.key(), environment);
        }

        /** Replays only the fixtures of these consumers. A filter that matches nothing fails. */
        public Builder onlyConsumers(String... names) {
            return filterBy(Criterion.CONSUMER, names);
        }

        /** Replays only the fixtures of these operations. */
        public Builder onlyOperations(String... ids) {
            return filterBy(Criterion.OPERATION, ids);
        }

        /** Replays only the fixtures that have one of these states. */
        public Builder onlyStates(String... names) {
            return filterBy(Criterion.STATE, names);
        }

        /** Replays only the fixtures whose ids start with one of these prefixes. */
        public Builder onlyIds(String... prefixes) {
            return filterBy(Criterion.ID, prefixes);
        }

        /** Splits the fixtures into {@code count} shards and replays one of them. Shards are numbered from 1. */
        public Builder shard(int number, int count) {
            return setting(Setting.SHARD.key(), number + "/" + count);
        }

        /** Replays this many fixtures at once. Handlers then run on several threads. */
        public Builder parallel(int threads) {
            return setting(Setting.PARALLEL.key(), Integer.toString(threads));
        }

        /** Also replays drafts. A failing draft does not fail the run: see {@link Verification#previews}. */
        public Builder previewDrafts() {
            return setting(Setting.PREVIEW_DRAFTS.key(), "true");
        }

        /** Saves real responses that pass as drafts, which consumers' mocks can then serve. */
        public Builder proposeFixtures() {
            return setting(Setting.PROPOSE_FIXTURES.key(), "true");
        }

        /** Waits at most this long for the provider to come up. */
        public Builder waitUntilUp(Duration limit) {
            BigDecimal seconds = BigDecimal.valueOf(limit.toMillis(), 3);
            return setting(Setting.WAIT.key(), seconds.toPlainString());
        }

        /** Trusts the certificates in this PEM, PKCS #12 or JKS file, not the JVM's. The password may be empty. */
        public Builder trustStore(Path file, String password) {
            return setting(Setting.TRUST_STORE.key(), file.toString())
                    .setting(Setting.TRUST_STORE_PASSWORD.key(), password);
        }

        /** Uses the client certificate in this PKCS #12 or JKS file. */
        public Builder keyStore(Path file, String password) {
            return setting(Setting.KEY_STORE.key(), file.toString())
                    .setting(Setting.KEY_STORE_PASSWORD.key(), password);
        }

        /** Writes the reports, as HTML, JSON and JUnit XML, into this folder. */
        public Builder reportDir(Path folder) {
            return setting(Setting.REPORT_DIR.key(), folder.toString());
        }

        /** Fails unless at least this percentage of the spec's responses is covered. */
        public Builder minCoverage(int percent) {
            return setting(Setting.MIN_COVERAGE.key(), Integer.toString(percent));
        }

        /** Overrides a setting for this verifier, such as {@code parley.store} or {@code parley.timeout}. */
        public Builder setting(String key, String value) {
            settings.put(key, value);
            return this;
        }

        /** Uses the {@link State} methods of this object. They take precedence over those added earlier. */
        public Builder states(Object handlers) {
            options = options.withStates(handlers);
            return this;
        }

        /** Posts each state that no method handles to this URL, as Pact's verifier does. */
        public Builder statesUrl(String url) {
            options = options.withStatesUrl(url);
            return this;
        }

        /** Like {@link Replay#header}, for every fixture. */
        public Builder header(String name, String value) {
            options = options.with(ParameterLocation.HEADER, name, value);
            return this;
        }

        /** Like {@link Replay#query}, for every fixture. */
        public Builder query(String name, String value) {
            options = options.with(ParameterLocation.QUERY, name, value);
            return this;
        }

        /** Like {@link Replay#cookie}, for every fixture. */
        public Builder cookie(String name, String value) {
            options = options.with(ParameterLocation.COOKIE, name, value);
            return this;
        }

        /** Like {@link Replay#changeRequest}, for every fixture. */
        public Builder changeRequest(BiFunction<Fixture, Request, Request> change) {
            options = options.withChange(change);
            return this;
        }

        public ProviderVerifier build() {
            return new ProviderVerifier(this);
        }

        private Builder filterBy(Criterion criterion, String... values) {
            if (values.length == 0) {
                throw new ParleyException("A filter without values would match nothing. Give it one, or leave it out.");
            }
            return setting(criterion.setting().key(), ReplayFilter.join(List.of(values)));
        }
    }
}
