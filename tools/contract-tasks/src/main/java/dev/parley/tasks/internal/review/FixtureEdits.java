package dev.parley.tasks.internal.review;

import dev.parley.internal.fixture.StoredFixture;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Changes that keep an approval valid. New notes are computed from the old. No environments means no limit. */
public record FixtureEdits(
        Optional<Integer> priority, UnaryOperator<String> notes, Optional<List<String>> environments) {
    public static final FixtureEdits NONE = of(Optional.empty(), Optional.empty(), Optional.empty());

    /** Replaces the values that are present. */
    public static FixtureEdits of(
            Optional<Integer> priority, Optional<String> notes, Optional<List<String>> environments) {
        return new FixtureEdits(priority, notes::orElse, environments);
    }

    StoredFixture applyTo(StoredFixture fixture) {
        StoredFixture edited = fixture.edit(copy -> {
            priority.ifPresent(value -> copy.put("priority", value));
            String newNotes = notes.apply(fixture.notes());
            if (!newNotes.equals(fixture.notes())) {
                copy.put("notes", newNotes);
            }
        });
        return environments.map(edited::limitedTo).orElse(edited);
    }
}
