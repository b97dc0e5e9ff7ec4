package dev.parley.mock.internal.state;

import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.Trail;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Replies;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.generation.Values;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Call;
import java.util.Optional;

/** The data that a stateful mock derives from a spec. It contains no resources, so any number of tests can share it. */
public final class Resources {
    /** Shared by all mocks, so that later tests reuse the generated responses. */
    private static final Replies USUAL = new Replies(Mode.DEFAULT);

    final Checker checker;
    final Fitting fitting;
    final Mode mode;
    final String scheme;
    private final Replies replies;
    private final Lazy<Catalog> catalog;

    /** @param scheme the URL scheme for absolute links */
    public Resources(Checker checker, Mode mode, String scheme) {
        this.checker = checker;
        this.mode = mode;
        this.scheme = scheme;
        this.replies = mode.equals(Mode.DEFAULT) ? USUAL : new Replies(mode);
        this.fitting = new Fitting(Values.of(mode.minimal()));
        this.catalog = new Lazy<>(() -> new Catalog(checker.spec()));
    }

    /** Returns an empty state for one test. */
    public Memory newMemory() {
        return new Memory(this, new Holdings(), new Trail(checker.secrets()));
    }

    /**
     * Synchronized because all tests must see the same instance, and racing threads could each compute the lazy value.
     */
    synchronized Catalog catalog() {
        return catalog.get();
    }

    Reply usual(Endpoint endpoint, Optional<Call> call, int status, Accept accept) {
        return replies.reply(endpoint, call, status, accept, Optional.empty());
    }
}
