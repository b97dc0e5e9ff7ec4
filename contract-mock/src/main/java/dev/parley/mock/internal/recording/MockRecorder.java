package dev.parley.mock.internal.recording;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import dev.parley.internal.offline.RegistryCacheStore;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.validation.OpenApiValidator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Records one mock's exchanges according to {@code parley.record}. */
public final class MockRecorder {
    private static final List<String> MODES = List.of("drafts", "off", "frozen");

    private final String provider;
    private final OpenApiValidator validator;
    private final Store store;
    private final @Nullable RegistryCacheStore registry;
    private final String branch;
    private final ProjectContext project;
    private final String mode;

    public MockRecorder(String provider, OpenApiValidator validator, MockStorage storage) {
        this.provider = provider;
        this.validator = validator;
        this.store = storage.store();
        this.registry = storage.registry();
        this.branch = storage.branch();
        this.project = validator.project();
        this.mode = recordMode(project);
    }

    static String recordMode(ProjectContext project) {
        String mode = project.get(Setting.RECORD).orElse("drafts").toLowerCase(Locale.ROOT);
        if (!MODES.contains(mode)) {
            throw new ParleyException(Setting.RECORD + " is \"" + mode + "\". Set it to drafts, off or frozen.");
        }
        return mode;
    }

    /** Returns a key that is equal for mocks whose exchanges in one test belong to the same contract. */
    public List<String> contractKey() {
        return List.of(store.identity(), provider, project.consumerName());
    }

    public boolean isOff() {
        return mode.equals("off");
    }

    public String provider() {
        return provider;
    }

    public ProjectContext project() {
        return project;
    }

    public OpenApiSpec spec() {
        return validator.spec();
    }

    /** In frozen mode, returns a failure message for each exchange that has no approved fixture. */
    public List<String> frozenFailures(String test, List<RecordedInteraction> interactions) {
        if (!mode.equals("frozen")) {
            return List.of();
        }
        return newFixtureRecorder().findUnapproved(capture(test, interactions)).stream()
                .map(this::frozenFailure)
                .toList();
    }

    /** Returns the number of new drafts. */
    public int record(String test, List<RecordedInteraction> interactions) {
        if (isOff() && !test.isEmpty() && !interactions.isEmpty()) {
            // The fixtures that this test recorded earlier may be out of date.
            markFailed(test);
        }
        if (!mode.equals("drafts")) {
            return 0;
        }
        RecordedDrafts drafts = capture(test, interactions);
        if (registry == null) {
            return newFixtureRecorder().record(drafts).size();
        }
        // Log first: if the upload never arrives, publish then reports the missing drafts instead of using older ones.
        newFixtureRecorder().logToLastRun(drafts);
        return registry.outbox().add(drafts, registry).size();
    }

    public void saveProbeRecord(String test, ProbedResponseFields probed) {
        if (mode.equals("drafts")) {
            if (registry == null) {
                probed.write(store, origin(test));
            } else {
                registry.outbox().addProbedFields(origin(test), probed, registry);
            }
        }
    }

    /** Uploads pending recordings. Returns whether everything recorded is now in the store. */
    public boolean flush() {
        return !mode.equals("drafts") || registry == null || registry.outbox().finish();
    }

    public String reviewCommand() {
        return "parley fixtures review"
                + (project.get(Setting.STORE).isPresent() ? " --store " + ShellQuoting.quote(store.identity()) : "");
    }

    public ProbedResponseFields readProbeRecord(String test) {
        if (registry != null && mode.equals("drafts")) {
            return registry.outbox().probedFields(origin(test), registry);
        }
        return isOff() ? ProbedResponseFields.NONE : ProbedResponseFields.read(store, origin(test));
    }

    public void markFailed(String test) {
        newFixtureRecorder().markFailed(origin(test));
    }

    private String frozenFailure(StoredFixture fixture) {
        String state = fixture.isEditedSinceApproval() ? "edited since its approval" : EnumNames.of(fixture.status());
        return provider + ": " + fixture.request() + " has no approved fixture (" + fixture.id() + ", " + state
                + "), and " + Setting.RECORD + " is frozen.\n  Record it with -D" + Setting.RECORD
                + "=drafts, then approve it: "
                + reviewCommand();
    }

    private RecordedDrafts capture(String test, List<RecordedInteraction> interactions) {
        return DraftFixtureFactory.capture(origin(test), interactions, validator.secrets());
    }

    private FixtureRecorder newFixtureRecorder() {
        return new FixtureRecorder(store, project);
    }

    /** The time of the project's first recording. */
    private String defaultRun() {
        return project.cached(
                String.class, Setting.RUN, () -> Long.toString(project.clock().millis(), Character.MAX_RADIX));
    }

    private RecordingOrigin origin(String test) {
        String run = project.get(Setting.RUN).orElseGet(this::defaultRun);
        return new RecordingOrigin(provider, spec().version(), project.consumerName(), test, run, branch);
    }
}
