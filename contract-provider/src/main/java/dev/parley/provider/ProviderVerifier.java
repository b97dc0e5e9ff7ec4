package dev.parley.provider;

import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.Settings;
import dev.parley.internal.spec.Place;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.replay.Advice;
import dev.parley.provider.internal.replay.Outcome;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.replay.Setup;
import dev.parley.spec.Spec;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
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
    private final Supplier<Session> sessions;
    private final Setup setup;

    private ProviderVerifier(Supplier<Session> sessions, Setup setup) {
        this.sessions = sessions;
        this.setup = setup;
    }

    /** Starts with the name under which consumers record the provider. */
    public static Builder builder(String provider) {
        return new Builder(provider);
    }

    /**
     * Replays every fixture against the provider at this URL, and fails if one does.
     *
     * @throws AssertionError with every failure
     * @throws ParleyException as {@link #run} does
     */
    public Verification verify(String url) {
        Verification verification = run(url);
        if (verification.failed() > 0) {
            AssertionError failure = new AssertionError(verification.toString());
            verification.results().forEach(result -> ((Outcome) result).thrown().forEach(failure::addSuppressed));
            throw failure;
        }
        return verification;
    }

    /**
     * Replays every fixture, and leaves it to the caller to act on failures.
     *
     * @throws ParleyException if the provider is down, a fixture's file is broken, or there is nothing to verify
     */
    public Verification run(String url) {
        try (Session session = sessions.get()) {
            return new Verification(session.replayAll(Address.ofProvider(url), setup, outcome -> {}));
        }
    }

    /** Sets up a verifier. What is left unset comes from the {@code parley.*} settings. */
    public static final class Builder {
        private final String provider;
        private final Map<String, String> settings = new HashMap<>();
        private @Nullable Spec spec;
        private Setup setup = Setup.NONE;

        private Builder(String provider) {
            this.provider = provider;
        }

        /** The provider's own OpenAPI file: a class-path resource, a file or a URL. */
        public Builder spec(String location) {
            return spec(Spec.load(location));
        }

        public Builder spec(Spec loaded) {
            spec = loaded;
            return this;
        }

        /** The provider's version, under which results are stored. With none, nothing is. */
        public Builder version(String version) {
            return setting("parley.version", version);
        }

        /** Gives this verifier its own value of a setting, such as {@code parley.store} or {@code parley.timeout}. */
        public Builder setting(String key, String value) {
            settings.put(key, value);
            return this;
        }

        /** Uses the {@link State} methods of this object, ahead of those given before. */
        public Builder states(Object handlers) {
            setup = setup.withStates(handlers);
            return this;
        }

        /** Posts each state that no method handles to this URL, as Pact's verifier does. */
        public Builder statesUrl(String url) {
            setup = setup.withStatesUrl(url);
            return this;
        }

        /** As {@link Replay#header}, for every fixture. */
        public Builder header(String name, String value) {
            setup = setup.with(Place.HEADER, name, value);
            return this;
        }

        /** As {@link Replay#query}, for every fixture. */
        public Builder query(String name, String value) {
            setup = setup.with(Place.QUERY, name, value);
            return this;
        }

        /** As {@link Replay#cookie}, for every fixture. */
        public Builder cookie(String name, String value) {
            setup = setup.with(Place.COOKIE, name, value);
            return this;
        }

        /** As {@link Replay#changeRequest}, for every fixture. */
        public Builder changeRequest(BiFunction<Fixture, Request, Request> change) {
            setup = setup.withChange(change);
            return this;
        }

        public ProviderVerifier build() {
            Spec chosen = spec;
            if (chosen == null) {
                throw Session.noSpec(provider);
            }
            Map<String, String> own = Map.copyOf(settings);
            Settings all = Settings.system().overriddenBy(key -> Optional.ofNullable(own.get(key)));
            return new ProviderVerifier(() -> new Session(provider, chosen, all, Advice.IN_JAVA), setup);
        }
    }
}
