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
 * The registry store that commands and replay use. It never reads from a cache, and fails if the registry is down.
 * Before each read, it uploads what this JVM's tests have recorded.
 */
public final class SharedStore extends View {
    private final Connection connection;

    private SharedStore(Connection connection) {
        super(connection.remote());
        this.connection = connection;
    }

    /** Returns the interface type, so that the JVM does not load the registry classes until this is called. */
    public static Store open(String url, ProjectContext settings) {
        return new SharedStore(Connection.of(url, settings));
    }

    /** Empty for a folder store, and inside the registry server. */
    public static Optional<SharedStore> of(Store store) {
        return store instanceof SharedStore shared ? Optional.of(shared) : Optional.empty();
    }

    /** The underlying store. A caller that writes to it directly must call {@link #noteChange}. */
    public RemoteStore remote() {
        connection.link().sendRecent();
        return connection.remote();
    }

    /** Makes this JVM's mocks check the registry again. */
    public void noteChange() {
        connection.link().noteChange();
    }

    /** The branch that this build is on. */
    public String branch() {
        return GitBranch.of(connection.settings());
    }

    /** The cached view that a mock of this provider reads. The consumer may be empty if the mock records nothing. */
    public WorkingCopy workingCopy(String provider, String consumer, boolean mayBeOld) {
        return new WorkingCopy(connection, provider, consumer, mayBeOld);
    }

    /** Uploads all pending recordings of this build for these consumers, from any JVM. */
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
