package dev.parley.registry.internal.dashboard.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.dashboard.page.Form;
import dev.parley.registry.internal.dashboard.page.Links;
import dev.parley.registry.internal.dashboard.page.Notice;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Words;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A review decision submitted by a form. It applies to all of its fixtures, or to none if one has changed since it was
 * displayed.
 *
 * @param notes replaces the fixture's notes
 * @param note is appended to each fixture's notes
 */
public record Review(Deed deed, Optional<Integer> priority, Optional<String> notes, String note) {
    private static final int LONGEST_NOTE = 10_000;

    /** The button that the reviewer pressed. */
    public enum Deed {
        APPROVE("Approved"),
        REJECT("Rejected"),
        SAVE("Saved");

        private final String done;

        Deed(String done) {
            this.done = done;
        }
    }

    public static void take(Visit visit) {
        Form form = Form.of(visit.context());
        Review review = read(form);
        List<Shown> shown =
                form.all("shown").stream().distinct().map(Shown::parse).toList();
        if (shown.isEmpty() || shown.size() > Visit.LARGEST_PAGE) {
            throw Problem.malformed("A form must name from 1 to " + Visit.LARGEST_PAGE
                    + " fixtures. Reload the page, and send it again.");
        }
        shown.forEach(one -> visit.caller().require(Scope.APPROVE, one.address().service()));
        Store store = visit.store();
        List<StoredFixture> decided = store.change(changes ->
                review.apply(shown, new Staged(store, changes), visit.caller().owner()));
        Notice.leave(visit, review.deed.done, shown.size(), decided.size() - shown.size());
        String back = form.text("back");
        // Approval may give an edited fixture a new id.
        Screen.goTo(
                visit.context(),
                back.startsWith("/store/")
                        ? Links.fixture(decided.get(0))
                        : review.deed == Deed.SAVE ? Text.before(back, '#') + "#" + Card.anchor(decided.get(0)) : back);
    }

    private static Review read(Form form) {
        Deed deed = Arrays.stream(Deed.values())
                .filter(known -> Words.of(known).equals(form.text("deed")))
                .findFirst()
                .orElseThrow(() -> Problem.malformed("The form must say whether to approve, reject or save."));
        String priority = form.text("priority").strip();
        if (!priority.matches("(-?\\d{1,9})?")) {
            throw Problem.malformed("A priority is a whole number of at most nine digits. Nothing was changed.");
        }
        if (form.text("notes").length() + form.text("note").length() > LONGEST_NOTE) {
            throw Problem.malformed("A note may have at most " + LONGEST_NOTE + " characters. Nothing was changed.");
        }
        return new Review(
                deed,
                priority.isEmpty() ? Optional.empty() : Optional.of(Integer.parseInt(priority)),
                form.all("notes").stream().findFirst(),
                form.text("note").strip());
    }

    /** Returns the updated fixtures, followed by those that an approval deprecates. */
    private List<StoredFixture> apply(List<Shown> shown, Store store, String by) {
        Decisions decisions = new Decisions(store);
        List<StoredFixture> fixtures = shown.stream()
                .map(one -> edited(current(one, store), decisions))
                .toList();
        return switch (deed) {
            case APPROVE -> decisions.approve(fixtures, by);
            case REJECT -> decisions.set(fixtures, Fixture.Status.REJECTED, "");
            case SAVE -> fixtures;
        };
    }

    private StoredFixture current(Shown shown, Store store) {
        String name = "Fixture " + shown.address().name();
        StoredFixture current = new Shelf(store)
                .at(shown.address().key())
                .orElseThrow(() -> stale(name + " is gone; a test run may have replaced it."));
        if (!current.content().equals(shown.content())) {
            throw stale(name + " has changed since it was shown.");
        }
        if (!Shown.of(current).equals(shown) && !isDone(current)) {
            throw stale(name + " has changed since it was shown: it is " + Words.status(current)
                    + " now, and its notes or priority may be new.");
        }
        return current;
    }

    /** Submitting the same form twice, as with a double click, is not a conflict. */
    private boolean isDone(StoredFixture fixture) {
        boolean hasStatus = switch (deed) {
            case APPROVE -> fixture.isInForce();
            case REJECT -> fixture.status() == Fixture.Status.REJECTED;
            case SAVE -> true;
        };
        return hasStatus && isEdited(fixture);
    }

    private boolean isEdited(StoredFixture fixture) {
        return priority.orElse(fixture.priority()) == fixture.priority()
                && notesOf(fixture).equals(fixture.notes());
    }

    private StoredFixture edited(StoredFixture fixture, Decisions decisions) {
        return isEdited(fixture) ? fixture : decisions.update(fixture, priority.orElse(null), notesOf(fixture));
    }

    /** A browser normalizes the line breaks in a text area, and that does not count as an edit. */
    private String notesOf(StoredFixture fixture) {
        String own = notes.map(String::strip)
                .filter(sent -> !sent.lines()
                        .toList()
                        .equals(fixture.notes().strip().lines().toList()))
                .orElse(fixture.notes());
        return own.endsWith(note) ? own : (own + "\n" + note).strip();
    }

    private static Problem stale(String cause) {
        return new Problem(409, "changed", cause + " Nothing was changed. Look at it again, then decide.");
    }
}
