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

/** Takes one consumer's recordings for one provider, puts each on disk at once, and sends them in batches. */
public final class Outbox {
    /** A long run sends as it goes, so that one which is killed has delivered most. */
    private static final int BATCH = 200;

    private static final Map<List<Object>, Outbox> ALL = new ConcurrentHashMap<>();

    private final Connection connection;
    private final Waiting.Contract contract;
    private final Waiting waiting;
    private final Set<Key> announced = new HashSet<>();
    private int added;
    private boolean mayRecord;

    /** At first, an earlier run may have left something. */
    private boolean hasUnsent = true;

    private Outbox(Connection connection, Waiting.Contract contract) {
        this.connection = connection;
        this.contract = contract;
        this.waiting = new Waiting(connection);
    }

    static Outbox of(Connection connection, Waiting.Contract contract) {
        return ALL.computeIfAbsent(connection.nameFor(contract), first -> new Outbox(connection, contract).enlisted());
    }

    /** Returns the drafts that are new, as far as the copy tells; none while the registry is down. */
    public List<StoredFixture> add(Recorded recorded, WorkingCopy copy) {
        // An old copy cannot tell what the registry lacks, and a test may have gone back from what still waits.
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

    /** What the probe last measured of a test, sent or not. */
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

    /** For the end of a run. Returns whether all has arrived; a refusal is an error. */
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

    /** A refusal is told once. What was refused stays on disk, where the next run and {@code publish} meet it again. */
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

    /** It fails the test that has something new to say, since a batch may be sent when nothing can fail any more. */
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

    /** Without JUnit, only the end of the JVM tells that a run is over. */
    private Outbox enlisted() {
        connection.link().add(this);
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::atExit, "parley-drafts"));
        } catch (IllegalStateException exiting) {
            // What is recorded from now on waits for the next run.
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
