package dev.parley.internal.offline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Recorded;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.UnmarkedSecrets;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.Unreachable;
import dev.parley.internal.store.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Collects one consumer's recordings for one provider. It saves each to disk at once, and uploads them to the registry
 * in batches.
 */
public final class Outbox {
    /** A long run uploads after this many recordings, so that most have arrived if the run is killed. */
    private static final int BATCH = 200;

    private static final Map<List<Object>, Outbox> ALL = new ConcurrentHashMap<>();

    private final Connection connection;
    private final Waiting.Contract contract;
    private final Waiting waiting;
    private final Set<Key> announced = new HashSet<>();
    private int added;
    private boolean mayRecord;

    /** Initially true, because an earlier run may have left pending uploads. */
    private boolean hasUnsent = true;

    private Outbox(Connection connection, Waiting.Contract contract) {
        this.connection = connection;
        this.contract = contract;
        this.waiting = new Waiting(connection);
    }

    static Outbox of(Connection connection, Waiting.Contract contract) {
        return ALL.computeIfAbsent(connection.nameFor(contract), first -> new Outbox(connection, contract).enlisted());
    }

    /** Returns the drafts that are new according to the cache. Returns none while the registry is down. */
    public List<StoredFixture> add(Recorded recorded, WorkingCopy copy) {
        // An outdated cache does not show what the registry is missing, and a pending upload of the same test must be
        // replaced.
        if (recorded.isKnownTo(copy) && !connection.link().isDown() && !waiting.hasEarlier(recorded)) {
            return List.of();
        }
        List<StoredFixture> fresh = new ArrayList<>(recorded.newTo(copy));
        synchronized (this) {
            requireRecorder();
            waiting.add(recorded);
            hasUnsent = true;
            fresh.removeIf(draft -> !announced.add(draft.key()));
            if (++added >= BATCH || recorded.origin().test().isEmpty()) {
                sendOrKeep();
            }
        }
        fresh.forEach(UnmarkedSecrets::warn);
        return connection.link().isDown() ? List.of() : fresh;
    }

    /** The latest probe result for a test, whether or not it has been uploaded. */
    public ProbeRecord measured(Origin origin, WorkingCopy copy) {
        return waiting.measured(origin).orElseGet(() -> ProbeRecord.read(copy, origin));
    }

    public void keep(Origin origin, ProbeRecord measured, WorkingCopy copy) {
        boolean isKnown = waiting.measured(origin)
                .or(() -> ProbeRecord.find(copy, origin))
                .equals(Optional.of(measured));
        if (!isKnown) {
            synchronized (this) {
                requireRecorder();
                waiting.add(origin, measured);
                hasUnsent = true;
            }
        }
    }

    /**
     * Uploads the rest at the end of a run. Returns whether everything has arrived, and throws if the registry rejects
     * it.
     */
    public synchronized boolean finish() {
        connection.link().giveAnotherChance();
        return sendOrKeep();
    }

    synchronized void sendRecent() {
        if (hasUnsent) {
            send();
        }
    }

    private boolean sendOrKeep() {
        try {
            connection.link().ask(this::send);

            return true;
        } catch (Unreachable e) {
            connection.link().warnOffline(e, connection.folder());
            return false;
        }
    }

    /**
     * A rejection is reported once. The rejected recordings stay on disk, and the next run and {@code publish} try them
     * again.
     */
    private Sent send() {
        hasUnsent = false;
        added = 0;
        try {
            Sent sent = waiting.send(contract);
            announced.clear();
            return sent;
        } catch (Unreachable e) {
            hasUnsent = true;
            throw e;
        }
    }

    /**
     * Fails the test that records something new, because the batch may be uploaded later, when no test can fail any
     * more.
     */
    private void requireRecorder() {
        if (mayRecord) {
            return;
        }
        JsonNode key;
        try {
            key = connection
                    .link()
                    .ask(
                            connection.patience(),
                            () -> connection.remote().client().get("/api/me"));
        } catch (Unreachable e) {
            connection.link().warnOffline(e, connection.folder());
            return;
        }
        mayRecord = hasAny(key.path("scopes"), "record", "admin")
                && (key.path("services").isEmpty()
                        || hasAny(key.path("services"), contract.provider(), contract.consumer()));
        if (!mayRecord) {
            throw new ParleyException(
                    "The key of " + key.path("owner").asText() + " may not record for " + contract.consumer()
                            + " in " + connection.remote().location() + ", so the new drafts were not stored."
                            + " Ask an admin for a key with the scope \"record\" for it, or set " + Setting.RECORD
                            + " to off.");
        }
    }

    private static boolean hasAny(JsonNode names, String one, String other) {
        return Json.values(names).map(JsonNode::asText).anyMatch(name -> name.equals(one) || name.equals(other));
    }

    /** Adds a shutdown hook, because without JUnit only the end of the JVM shows that a run is over. */
    private Outbox enlisted() {
        connection.link().add(this);
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::atExit, "parley-drafts"));
        } catch (IllegalStateException exiting) {
            // Recordings from now on stay on disk until the next run.
        }
        return this;
    }

    private synchronized void atExit() {
        try {
            if (hasUnsent) {
                finish();
            }
        } catch (ParleyException e) {
            Warnings.once(String.valueOf(e.getMessage()));
        }
    }
}
