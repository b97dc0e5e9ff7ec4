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

/** What the stateful mock knows of a spec. It holds no state, and serves any number of tests. */
public final class Resources {
    /** Shared by all mocks, so that each further test finds its answers made. */
    private static final Replies USUAL = new Replies(Mode.DEFAULT);

    final Checker checker;
    final Fitting fitting;
    final Mode mode;
    final String scheme;
    private final Replies replies;
    private final Lazy<Catalog> catalog;

    /** @param scheme for links that must be absolute */
    public Resources(Checker checker, Mode mode, String scheme) {
        this.checker = checker;
        this.mode = mode;
        this.scheme = scheme;
        this.replies = mode.equals(Mode.DEFAULT) ? USUAL : new Replies(mode);
        this.fitting = new Fitting(Values.of(mode.minimal()));
        this.catalog = new Lazy<>(() -> new Catalog(checker.spec()));
    }

    /** The state of one test, empty. */
    public Memory newMemory() {
        return new Memory(this, new Holdings(), new Trail(checker.secrets()));
    }

    /** All tests must see the same one, and racing threads may each make a lazy value. */
    synchronized Catalog catalog() {
        return catalog.get();
    }

    Reply usual(Endpoint endpoint, Optional<Call> call, int status, Accept accept) {
        return replies.reply(endpoint, call, status, accept, Optional.empty());
    }
}
