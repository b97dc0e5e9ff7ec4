package dev.parley.internal.offline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.PendingUploads.Parties;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.RegistryUnreachableException;
import dev.parley.internal.store.DocumentKey;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Saves each recording of one consumer for one provider to disk at once, and uploads them in batches. */
public final class RecordingOutbox {
    /** A long run uploads after this many recordings, so that most have arrived if the run is killed. */
    private static final int BATCH_SIZE = 200;

    private final RegistryConnection connection;
    private final Parties parties;
    private final PendingUploads pending;
    private final Set<DocumentKey> reportedDrafts = new HashSet<>();
    private int addedSinceUpload;
    private boolean mayRecord;

    /** Initially true, because an earlier run may have left pending uploads. */
    private boolean hasUnsent = true;

    private RecordingOutbox(RegistryConnection connection, Parties parties) {
        this.connection = connection;
        this.parties = parties;
        this.pending = new PendingUploads(connection);
    }

    static RecordingOutbox of(RegistryConnection connection, Parties parties) {
        return connection.shared(
                RecordingOutbox.class, parties, () -> new RecordingOutbox(connection, parties).register());
    }

    /** Returns the drafts that are new according to the cache. Returns none while the registry is down. */
    public List<StoredFixture> add(RecordedDrafts recorded, RegistryCacheStore cache) {
        // An outdated cache does not show what the registry lacks, and the same test's pending upload must be replaced.
        if (recorded.isAlreadyStoredIn(cache, connection.project())
                && !connection.state().isDown()
                && !pending.hasPendingFor(recorded)) {
            return List.of();
        }
        List<StoredFixture> newDrafts = new ArrayList<>(recorded.draftsMissingFrom(cache));
        synchronized (this) {
            requireRecordPermission();
            pending.add(recorded);
            hasUnsent = true;
            newDrafts.removeIf(draft -> !reportedDrafts.add(draft.key()));
            if (++addedSinceUpload >= BATCH_SIZE || recorded.origin().test().isEmpty()) {
                trySend();
            }
        }
        newDrafts.forEach(draft -> draft.warnOfSecrets(connection.project()));
        return connection.state().isDown() ? List.of() : newDrafts;
    }

    /** The latest probe result for a test, whether or not it has been uploaded. */
    public ProbedResponseFields probedFields(RecordingOrigin origin, RegistryCacheStore cache) {
        return pending.probedFields(origin).orElseGet(() -> ProbedResponseFields.read(cache, origin));
    }

    public void addProbedFields(RecordingOrigin origin, ProbedResponseFields probed, RegistryCacheStore cache) {
        Optional<ProbedResponseFields> known =
                pending.probedFields(origin).or(() -> ProbedResponseFields.find(cache, origin));
        if (!known.equals(Optional.of(probed))) {
            synchronized (this) {
                requireRecordPermission();
                pending.add(origin, probed);
                hasUnsent = true;
            }
        }
    }

    /** Uploads the rest at the end of a run. Returns whether all has arrived. Throws if the registry rejects it. */
    public synchronized boolean finish() {
        connection.state().allowRetry();
        return trySend();
    }

    synchronized void flush() {
        if (hasUnsent) {
            send();
        }
    }

    private boolean trySend() {
        try {
            connection.state().call(this::send);

            return true;
        } catch (RegistryUnreachableException e) {
            connection.warnOffline(e);
            return false;
        }
    }

    /** A rejection is reported once. The recordings stay on disk, and the next run and {@code publish} retry them. */
    private UploadCounts send() {
        hasUnsent = false;
        addedSinceUpload = 0;
        try {
            UploadCounts uploaded = pending.send(parties);
            reportedDrafts.clear();
            return uploaded;
        } catch (RegistryUnreachableException e) {
            hasUnsent = true;
            throw e;
        }
    }

    /** Fails the test that records something new, because the batch may be uploaded later, when no test can fail. */
    private void requireRecordPermission() {
        if (mayRecord) {
            return;
        }
        JsonNode apiKey;
        try {
            apiKey = connection.callWithTimeout(
                    () -> connection.remote().client().get("/api/me"));
        } catch (RegistryUnreachableException e) {
            connection.warnOffline(e);
            return;
        }
        List<String> scopes = Json.texts(apiKey.path("scopes"));
        List<String> services = Json.texts(apiKey.path("services"));
        mayRecord = (scopes.contains("record") || scopes.contains("admin"))
                && (services.isEmpty()
                        || services.contains(parties.provider())
                        || services.contains(parties.consumer()));
        if (!mayRecord) {
            throw new ParleyException("The key of " + apiKey.path("owner").asText() + " may not record for "
                    + parties.consumer() + " in " + connection.remote().location()
                    + ", so the new drafts were not stored. Ask an admin for a key with the scope \"record\" for it,"
                    + " or set " + Setting.RECORD + " to off.");
        }
    }

    /** Adds a shutdown hook, because without JUnit only the end of the JVM shows that a run is over. */
    private RecordingOutbox register() {
        connection.state().register(this);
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
            connection.project().warn(String.valueOf(e.getMessage()));
        }
    }
}
