package dev.parley.mock.internal;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.LastRun;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Recorder;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Build;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import java.util.List;
import java.util.Locale;

/** Records one mock's exchanges according to {@code parley.record}. */
final class Tape {
    private static final List<String> MODES = List.of("drafts", "off", "frozen");
    private static final String THIS_RUN = Long.toString(System.currentTimeMillis(), Character.MAX_RADIX);

    private final String provider;
    private final Checker checker;
    private final Backing backing;
    private final Store store;
    private final ProjectContext settings;
    private final String mode;

    Tape(String provider, Checker checker, Backing backing, ProjectContext settings) {
        this.provider = provider;
        this.checker = checker;
        this.backing = backing;
        this.store = backing.store();
        this.settings = settings;
        this.mode = modeIn(settings);
    }

    static String modeIn(ProjectContext settings) {
        String mode = settings.get(Setting.RECORD).orElse("drafts").toLowerCase(Locale.ROOT);
        if (!MODES.contains(mode)) {
            throw new ParleyException(Setting.RECORD + " is \"" + mode + "\". Set it to drafts, off or frozen.");
        }
        return mode;
    }

    /** Returns a key that is equal for mocks whose exchanges in one test belong to the same contract. */
    List<String> contract() {
        return List.of(store.identity(), provider, Build.consumer(settings));
    }

    boolean isOff() {
        return mode.equals("off");
    }

    String provider() {
        return provider;
    }

    OpenApi spec() {
        return checker.spec();
    }

    /** In frozen mode, returns a failure message for each exchange that has no approved fixture. */
    List<String> objections(String test, List<Interaction> interactions) {
        if (!mode.equals("frozen")) {
            return List.of();
        }
        return recorder().unapproved(origin(test), interactions).stream()
                .map(this::objection)
                .toList();
    }

    /** Returns the number of new drafts. */
    int record(String test, List<Interaction> interactions) {
        if (isOff() && !test.isEmpty() && !interactions.isEmpty()) {
            // The fixtures that this test recorded earlier may be out of date.
            noteFailure(test);
        }
        return mode.equals("drafts")
                ? backing.record(recorder(), origin(test), interactions).size()
                : 0;
    }

    void keep(String test, ProbeRecord measured) {
        if (mode.equals("drafts")) {
            backing.keep(origin(test), measured);
        }
    }

    /** Uploads pending recordings. Returns whether everything recorded is now in the store. */
    boolean finish() {
        return !mode.equals("drafts") || backing.finish();
    }

    String reviewCommand() {
        String folder = store.identity();
        String word = folder.matches("[\\w/.:@+-]+") ? folder : "'" + folder.replace("'", "'\\''") + "'";
        return "parley fixtures review" + (settings.get(Setting.STORE).isPresent() ? " --store " + word : "");
    }

    ProbeRecord measured(String test) {
        return mode.equals("off") ? ProbeRecord.NONE : backing.measured(origin(test));
    }

    void noteFailure(String test) {
        LastRun.noteFailure(store, origin(test));
    }

    private String objection(StoredFixture fixture) {
        String state =
                fixture.isEditedSinceApproval() ? "edited since its approval" : StoredFixture.word(fixture.status());
        return provider + ": " + fixture.request() + " has no approved fixture (" + fixture.id() + ", " + state
                + "), and " + Setting.RECORD + " is frozen.\n" + "  Record it with -D" + Setting.RECORD
                + "=drafts, then approve it: "
                + reviewCommand();
    }

    private Recorder recorder() {
        return new Recorder(store, checker.secrets());
    }

    private Origin origin(String test) {
        return new Origin(
                provider,
                checker.spec().version(),
                Build.consumer(settings),
                test,
                settings.get(Setting.RUN).orElse(THIS_RUN),
                backing.branch());
    }
}
