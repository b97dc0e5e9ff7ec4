package dev.parley.registry.internal.dashboard.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.DisplayFormats;
import dev.parley.registry.internal.dashboard.page.FlashMessage;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.SubmittedForm;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;

/**
 * A review decision submitted by a form. It applies to all of its fixtures, or to none if one has changed since it was
 * displayed.
 *
 * @param notes replaces the fixture's notes
 * @param appendedNote is appended to each fixture's notes
 */
public record ReviewFormSubmission(
        Action action, Optional<Integer> priority, Optional<String> notes, String appendedNote) {
    private static final int MAX_NOTE_LENGTH = 10_000;

    /** The button that the reviewer pressed. */
    public enum Action {
        APPROVE("Approved"),
        REJECT("Rejected"),
        SAVE("Saved");

        private final String pastTense;

        Action(String pastTense) {
            this.pastTense = pastTense;
        }
    }

    public static void handle(AuthorizedRequest request) {
        SubmittedForm form = SubmittedForm.of(request.context());
        ReviewFormSubmission submission = parse(form);
        List<FixtureFingerprint> fingerprint = form.all("shown").stream()
                .distinct()
                .map(FixtureFingerprint::parse)
                .toList();
        if (fingerprint.isEmpty() || fingerprint.size() > AuthorizedRequest.MAX_PAGE_SIZE) {
            throw HttpProblemException.malformed("A form must name from 1 to " + AuthorizedRequest.MAX_PAGE_SIZE
                    + " fixtures. Reload the page, and send it again.");
        }
        fingerprint.forEach(item ->
                request.caller().require(AccessScope.APPROVE, item.address().service()));
        Store store = request.store();
        List<StoredFixture> decided = store.change(changes -> submission.apply(
                fingerprint, new BatchingStore(store, changes), request.caller().owner()));
        FlashMessage.set(request, submission.action.pastTense, fingerprint.size(), decided.size() - fingerprint.size());
        String back = form.text("back");
        // Approval may give an edited fixture a new id.
        PageRenderer.redirect(
                request.context(),
                back.startsWith("/store/")
                        ? DashboardLinks.fixture(decided.get(0))
                        : submission.action == Action.SAVE
                                ? Text.before(back, '#') + "#" + FixtureReviewCard.anchor(decided.get(0))
                                : back);
    }

    private static ReviewFormSubmission parse(SubmittedForm form) {
        Action action = EnumNames.parse(Action.class, form.text("deed"))
                .orElseThrow(
                        () -> HttpProblemException.malformed("The form must say whether to approve, reject or save."));
        String priority = form.text("priority").strip();
        if (!priority.matches("(-?\\d{1,9})?")) {
            throw HttpProblemException.malformed(
                    "A priority is a whole number of at most nine digits. Nothing was changed.");
        }
        if (form.text("notes").length() + form.text("note").length() > MAX_NOTE_LENGTH) {
            throw HttpProblemException.malformed(
                    "A note may have at most " + MAX_NOTE_LENGTH + " characters. Nothing was changed.");
        }
        return new ReviewFormSubmission(
                action,
                priority.isEmpty() ? Optional.empty() : Optional.of(Integer.parseInt(priority)),
                form.all("notes").stream().findFirst(),
                form.text("note").strip());
    }

    /** Returns the updated fixtures, followed by those that an approval deprecates. */
    private List<StoredFixture> apply(List<FixtureFingerprint> fingerprint, Store store, String by) {
        FixtureReviewer fixtureReviewer = new FixtureReviewer(store);
        List<StoredFixture> fixtures = fingerprint.stream()
                .map(item -> applyEdits(requireUnchanged(item, store), fixtureReviewer))
                .toList();
        return switch (action) {
            case APPROVE -> fixtureReviewer.approve(fixtures, by);
            case REJECT -> fixtureReviewer.setStatus(fixtures, Fixture.Status.REJECTED, "");
            case SAVE -> fixtures;
        };
    }

    private StoredFixture requireUnchanged(FixtureFingerprint fingerprint, Store store) {
        String name = "Fixture " + fingerprint.address().name();
        StoredFixture current = new FixtureRepository(store)
                .findByKey(fingerprint.address().key())
                .orElseThrow(() -> staleProblem(name + " is gone; a test run may have replaced it."));
        if (!current.contentHash().equals(fingerprint.contentHash())) {
            throw staleProblem(name + " has changed since it was shown.");
        }
        if (!FixtureFingerprint.of(current).equals(fingerprint) && !isAlreadyApplied(current)) {
            throw staleProblem(name + " has changed since it was shown: it is " + DisplayFormats.status(current)
                    + " now, and its notes or priority may be new.");
        }
        return current;
    }

    /** Submitting the same form twice, as with a double click, is not a conflict. */
    private boolean isAlreadyApplied(StoredFixture fixture) {
        boolean hasStatus = switch (action) {
            case APPROVE -> fixture.isApprovedAndUnedited();
            case REJECT -> fixture.status() == Fixture.Status.REJECTED;
            case SAVE -> true;
        };
        return hasStatus && hasRequestedEdits(fixture);
    }

    private boolean hasRequestedEdits(StoredFixture fixture) {
        return priority.orElse(fixture.priority()) == fixture.priority()
                && newNotesFor(fixture).equals(fixture.notes());
    }

    private StoredFixture applyEdits(StoredFixture fixture, FixtureReviewer fixtureReviewer) {
        return hasRequestedEdits(fixture)
                ? fixture
                : fixtureReviewer.update(fixture, priority.orElse(null), newNotesFor(fixture));
    }

    /** A browser normalizes the line breaks in a text area, and that does not count as an edit. */
    private String newNotesFor(StoredFixture fixture) {
        String base = notes.map(String::strip)
                .filter(sent -> !sent.lines()
                        .toList()
                        .equals(fixture.notes().strip().lines().toList()))
                .orElse(fixture.notes());
        return base.endsWith(appendedNote) ? base : (base + "\n" + appendedNote).strip();
    }

    private static HttpProblemException staleProblem(String cause) {
        return new HttpProblemException(409, "changed", cause + " Nothing was changed. Look at it again, then decide.");
    }
}
