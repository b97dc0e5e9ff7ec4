package dev.parley.provider.internal.junit;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.Place;
import dev.parley.provider.Replay;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.replay.Outcome;
import dev.parley.provider.internal.replay.Session;
import dev.parley.provider.internal.replay.Setup;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Replay} that a test method receives. It remembers what {@code verify} threw, in case the test catches it.
 */
final class OneReplay implements Replay {
    private final Session session;
    private final StoredFixture fixture;
    private Setup setup = Setup.NONE;
    private Supplier<Optional<String>> knownUrl = Optional::empty;
    private volatile @Nullable Outcome outcome;
    private volatile @Nullable Throwable failure;

    OneReplay(Session session, StoredFixture fixture) {
        this.session = session;
        this.fixture = fixture;
    }

    @Override
    public StoredFixture fixture() {
        return fixture;
    }

    @Override
    public Replay header(String name, String value) {
        return using(setup.with(Place.HEADER, name, value));
    }

    @Override
    public Replay query(String name, String value) {
        return using(setup.with(Place.QUERY, name, value));
    }

    @Override
    public Replay cookie(String name, String value) {
        return using(setup.with(Place.COOKIE, name, value));
    }

    @Override
    public Replay changeRequest(UnaryOperator<Request> change) {
        return using(setup.withChange((same, request) -> change.apply(request)));
    }

    @Override
    public Replay states(Object handlers) {
        return using(setup.withStates(handlers));
    }

    @Override
    public Replay basePath(String path) {
        return using(setup.withBasePath(path));
    }

    @Override
    public void verify(String url) {
        try {
            Outcome latest = session.replay(fixture, Address.ofProvider(url), setup);
            outcome = outcome().filter(earlier -> !earlier.passed()).orElse(latest);
            if (!latest.passed()) {
                throw latest.toFailure();
            }
        } catch (AssertionError | RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public void verify() {
        verify(
                knownUrl.get()
                        .orElseThrow(
                                () -> new ParleyException(
                                        "replay.verify() needs contract-spring and @SpringBootTest(webEnvironment = RANDOM_PORT). Else give the URL: verify(url).")));
    }

    void findUrlWith(Supplier<Optional<String>> finder) {
        knownUrl = finder;
    }

    void addTestInstance(Object instance) {
        setup = setup.withTestInstance(instance);
    }

    boolean wasVerified() {
        return outcome != null || failure != null;
    }

    /** Empty if the replay did not produce a result. */
    Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** Rethrows what {@code verify} threw, unless the test already failed with that same exception. */
    @SuppressWarnings("ReferenceEquality")
    void rethrowUnless(@Nullable Throwable reported) {
        if (failure != reported && failure instanceof AssertionError error) {
            throw error;
        }
        if (failure != reported && failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private Replay using(Setup changed) {
        setup = changed;
        return this;
    }
}
