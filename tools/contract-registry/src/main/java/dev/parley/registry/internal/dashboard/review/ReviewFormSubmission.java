package dev.parley.registry.internal.dashboard.review;

import static dev.parley.registry.internal.http.HttpProblemException.malformed;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.dashboard.page.DashboardLinks;
import dev.parley.registry.internal.dashboard.page.FlashMessage;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.SubmittedForm;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.tasks.internal.review.FixtureEdits;
import dev.parley.tasks.internal.review.FixtureFingerprint;
import dev.parley.tasks.internal.review.ReviewTask;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** A review form. It applies to all of its fixtures, or to none if one has changed since it was displayed. */
public final class ReviewFormSubmission {
    private static final int MAX_NOTE_LENGTH = 10_000;

    /** The button that the reviewer pressed. */
    private enum Action {
        APPROVE,
        REJECT,
        SAVE
    }

    private ReviewFormSubmission() {}

    public static void handle(AuthorizedRequest request) {
        SubmittedForm form = SubmittedForm.of(request.context());
        Action action = EnumNames.parse(Action.class, form.text("deed"))
                .orElseThrow(() -> malformed("The form must say whether to approve, reject or save."));
        FixtureEdits edits = edits(form);
        List<FixtureFingerprint> shown = shown(form);
        shown.forEach(
                seen -> request.caller().require(AccessScope.APPROVE, seen.key().service()));
        String by = request.caller().owner();
        Optional<Fixture.Status> status = switch (action) {
            case APPROVE -> Optional.of(Fixture.Status.APPROVED);
            case REJECT -> Optional.of(Fixture.Status.REJECTED);
            case SAVE -> Optional.empty();
        };
        ReviewTask.Request review = new ReviewTask.Request(shown, edits, status, "", by);
        ReviewTask.Result result = ReviewTask.run(review, request.project());
        String done = Text.capitalize(status.map(EnumNames::of).orElse("saved"));
        FlashMessage.set(request, done, shown.size(), result.replacedCount());
        String back = form.text("back");
        StoredFixture first = result.fixtures().get(0);
        String card = action == Action.SAVE ? Text.before(back, '#') + "#" + FixtureReviewCard.anchor(first) : back;
        // Approval may give an edited fixture a new id.
        PageRenderer.redirect(request.context(), back.startsWith("/store/") ? DashboardLinks.fixture(first) : card);
    }

    private static List<FixtureFingerprint> shown(SubmittedForm form) {
        List<FixtureFingerprint> shown = new ArrayList<>();
        for (String text : new LinkedHashSet<>(form.all("shown"))) {
            shown.add(FixtureFingerprint.parse(text)
                    .orElseThrow(
                            () -> malformed("The form does not name a fixture. Reload the page, and send it again.")));
        }
        if (shown.isEmpty() || shown.size() > AuthorizedRequest.MAX_PAGE_SIZE) {
            throw malformed("A form must name from 1 to " + AuthorizedRequest.MAX_PAGE_SIZE
                    + " fixtures. Reload the page, and send it again.");
        }
        return shown;
    }

    private static FixtureEdits edits(SubmittedForm form) {
        String priority = form.text("priority").strip();
        if (!priority.matches("(-?\\d{1,9})?")) {
            throw malformed("A priority is a whole number of at most nine digits. Nothing was changed.");
        }
        if (form.text("notes").length() + form.text("note").length() > MAX_NOTE_LENGTH) {
            throw malformed("A note may have at most " + MAX_NOTE_LENGTH + " characters. Nothing was changed.");
        }
        Optional<Integer> number = priority.isEmpty() ? Optional.empty() : Optional.of(Integer.parseInt(priority));
        return new FixtureEdits(number, current -> newNotes(current, form), Optional.empty());
    }

    /** The field "notes" replaces the notes, and "note" is appended to them. */
    private static String newNotes(String current, SubmittedForm form) {
        // A browser normalizes the line breaks in a text area, and that does not count as an edit.
        String sent = form.text("notes").strip();
        boolean isEdited = !form.all("notes").isEmpty()
                && !sent.lines().toList().equals(current.strip().lines().toList());
        String base = isEdited ? sent : current;
        String appended = form.text("note").strip();
        return base.endsWith(appended) ? base : (base + "\n" + appended).strip();
    }
}
