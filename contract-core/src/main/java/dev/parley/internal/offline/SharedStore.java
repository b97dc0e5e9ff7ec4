package dev.parley.internal.offline;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.RemoteStore;
import dev.parley.internal.remote.View;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A registry as commands and replay use it. It never answers from a copy, and fails if the registry is down. What this
 * JVM's tests recorded is sent before it reads.
 */
public final class SharedStore extends View {
    private final Connection connection;

    private SharedStore(Connection connection) {
        super(connection.remote());
        this.connection = connection;
    }

    /** Its type is the interface, so that a caller loads none of this before it calls. */
    public static Store open(String url, ProjectContext settings) {
        return new SharedStore(Connection.of(url, settings));
    }

    /** Empty for a folder, and on the registry's own side. */
    public static Optional<SharedStore> of(Store store) {
        return store instanceof SharedStore shared ? Optional.of(shared) : Optional.empty();
    }

    /** The registry without any of this. Whoever writes to it directly calls {@link #noteChange}. */
    public RemoteStore remote() {
        connection.link().sendRecent();
        return connection.remote();
    }

    /** Makes this JVM's mocks look at the registry again. */
    public void noteChange() {
        connection.link().noteChange();
    }

    /** The branch that this build is on. */
    public String branch() {
        return GitBranch.of(connection.settings());
    }

    /** What a mock of this provider reads. Its consumer's name may be empty if it records nothing. */
    public WorkingCopy workingCopy(String provider, String consumer, boolean mayBeOld) {
        return new WorkingCopy(connection, provider, consumer, mayBeOld);
    }

    /** Sends all that waits in this build for these consumers, whichever JVM recorded it. */
    public Sent sendWaiting(Predicate<String> consumers) {
        Waiting waiting = new Waiting(connection);
        Sent sent = Sent.NOTHING;
        for (Waiting.Contract contract : waiting.contracts()) {
            if (consumers.test(contract.consumer())) {
                sent = sent.plus(waiting.send(contract));
            }
        }
        return sent;
    }

    @Override
    public Optional<Stored> read(Key key) {
        return remote().read(key);
    }

    @Override
    public List<Stored> find(Selection selection) {
        return remote().find(selection);
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        return remote().page(selection, paging);
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        try {
            return remote().change(work);
        } finally {
            noteChange();
        }
    }

    @Override
    public boolean isRemote() {
        return true;
    }
}
