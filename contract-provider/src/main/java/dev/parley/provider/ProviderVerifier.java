package dev.parley.provider;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Place;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Filter;
import dev.parley.provider.internal.replay.Filter.By;
import dev.parley.provider.internal.replay.Outcome;
import dev.parley.provider.internal.replay.Plan;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.replay.Setup;
import dev.parley.provider.internal.report.Journal;
import dev.parley.provider.internal.report.Progress;
import dev.parley.spec.Spec;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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
    private final ProjectContext settings;
    private final Setup setup;

    private ProviderVerifier(Builder builder) {
        Map<String, String> own = Map.copyOf(builder.settings);
        this.provider = builder.provider;
        this.spec = builder.spec;
        this.settings = ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(own.get(key)));
        this.setup = builder.setup;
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
            verification.results().forEach(result -> ((Outcome) result).thrown().forEach(failure::addSuppressed));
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
        try (Session session = new Session(provider, spec, settings, Advice.IN_JAVA)) {
            Address address = session.connectTo(url);
            Plan plan = session.plan(true);
            Journal journal = Journal.of(provider, session.checker().spec(), settings);
            Progress progress = new Progress(provider, plan.chosen().size(), System.err::println, System::nanoTime);
            Session.Done done;
            Optional<String> shortfall;
            try {
                done = session.replayAll(
                        plan,
                        address,
                        setup,
                        journal,
                        outcome -> progress.advance(!outcome.passed() && !outcome.isPreview()));
            } finally {
                shortfall = journal.isKept() ? journal.publish(source()) : Optional.empty();
            }
            session.requireMoreThanDrafts(plan);
            return new Verification(done, plan.skipped().size(), shortfall);
        }
    }

    /** In the reports, a run replaces an earlier run that had the same filters and shard. */
    private String source() {
        return "verifier"
                + Stream.concat(Stream.of(By.values()).map(By::setting), Stream.of(Setting.SHARD))
                        .map(settings::get)
                        .toList();
    }

    /** Configures a verifier. Options that are not set come from the {@code parley.*} settings. */
    public static final class Builder {
        private final String provider;
        private final Map<String, String> settings = new HashMap<>();
        private @Nullable Supplier<Spec> spec;
        private Setup setup = Setup.NONE;

        private Builder(String provider) {
            this.provider = provider;
        }

        /**
         * Sets the provider's own OpenAPI file: a class-path resource, a file or a URL. The default is the spec in the
         * store.
         */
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
            return only(By.CONSUMER, names);
        }

        /** Replays only the fixtures of these operations. */
        public Builder onlyOperations(String... ids) {
            return only(By.OPERATION, ids);
        }

        /** Replays only the fixtures that have one of these states. */
        public Builder onlyStates(String... names) {
            return only(By.STATE, names);
        }

        /** Replays only the fixtures whose ids start with one of these prefixes. */
        public Builder onlyIds(String... starts) {
            return only(By.ID, starts);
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
            return setting(
                    Setting.WAIT.key(), BigDecimal.valueOf(limit.toMillis(), 3).toPlainString());
        }

        /**
         * Trusts the certificates in this PEM, PKCS #12 or JKS file instead of the JVM's. The password may be empty.
         */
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
            setup = setup.withStates(handlers);
            return this;
        }

        /** Posts each state that no method handles to this URL, as Pact's verifier does. */
        public Builder statesUrl(String url) {
            setup = setup.withStatesUrl(url);
            return this;
        }

        /** Like {@link Replay#header}, for every fixture. */
        public Builder header(String name, String value) {
            setup = setup.with(Place.HEADER, name, value);
            return this;
        }

        /** Like {@link Replay#query}, for every fixture. */
        public Builder query(String name, String value) {
            setup = setup.with(Place.QUERY, name, value);
            return this;
        }

        /** Like {@link Replay#cookie}, for every fixture. */
        public Builder cookie(String name, String value) {
            setup = setup.with(Place.COOKIE, name, value);
            return this;
        }

        /** Like {@link Replay#changeRequest}, for every fixture. */
        public Builder changeRequest(BiFunction<Fixture, Request, Request> change) {
            setup = setup.withChange(change);
            return this;
        }

        public ProviderVerifier build() {
            return new ProviderVerifier(this);
        }

        private Builder only(By by, String... values) {
            if (values.length == 0) {
                throw new ParleyException("A filter without values would match nothing. Give it one, or leave it out.");
            }
            return setting(by.setting().key(), Filter.join(List.of(values)));
        }
    }
}
