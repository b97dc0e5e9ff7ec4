package dev.parley.provider.internal.junit;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.provider.Replay;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.replay.FixtureReplayResult;
import dev.parley.provider.internal.replay.ReplayOptions;
import dev.parley.provider.internal.replay.ReplaySession;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The {@link Replay} of a test method. It remembers what {@code verify} threw, in case the test catches it. */
final class ReplayImpl implements Replay {
    private final ReplaySession session;
    private final StoredFixture fixture;
    private ReplayOptions options = ReplayOptions.NONE;
    private Supplier<Optional<String>> urlSupplier = Optional::empty;
    private volatile @Nullable FixtureReplayResult result;
    private volatile @Nullable Throwable failure;

    ReplayImpl(ReplaySession session, StoredFixture fixture) {
        this.session = session;
        this.fixture = fixture;
    }

    @Override
    public StoredFixture fixture() {
        return fixture;
    }

    @Override
    public Replay header(String name, String value) {
        return using(options.with(ParameterLocation.HEADER, name, value));
    }

    @Override
    public Replay query(String name, String value) {
        return using(options.with(ParameterLocation.QUERY, name, value));
    }

    @Override
    public Replay cookie(String name, String value) {
        return using(options.with(ParameterLocation.COOKIE, name, value));
    }

    @Override
    public Replay changeRequest(UnaryOperator<Request> change) {
        return using(options.withChange((same, request) -> change.apply(request)));
    }

    @Override
    public Replay states(Object handlers) {
        return using(options.withStates(handlers));
    }

    @Override
    public Replay basePath(String path) {
        return using(options.withBasePath(path));
    }

    @Override
    public void verify(String url) {
        try {
            FixtureReplayResult latest = session.replay(fixture, ProviderUrl.ofProvider(url), options);
            result = result().filter(earlier -> !earlier.passed()).orElse(latest);
            if (!latest.passed()) {
                throw latest.toAssertionError();
            }
        } catch (AssertionError | RuntimeException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public void verify() {
        String advice = "replay.verify() needs contract-spring and @SpringBootTest(webEnvironment = RANDOM_PORT)."
                + " Else give the URL: verify(url).";
        verify(urlSupplier.get().orElseThrow(() -> new ParleyException(advice)));
    }

    void setUrlSupplier(Supplier<Optional<String>> supplier) {
        urlSupplier = supplier;
    }

    void addTestInstance(Object instance) {
        options = options.withTestInstance(instance);
    }

    boolean wasVerified() {
        return result != null || failure != null;
    }

    /** Empty if the replay did not produce a result. */
    Optional<FixtureReplayResult> result() {
        return Optional.ofNullable(result);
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

    private Replay using(ReplayOptions changed) {
        options = changed;
        return this;
    }
}
