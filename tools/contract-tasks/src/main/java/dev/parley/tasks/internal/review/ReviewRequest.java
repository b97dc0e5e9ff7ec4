package dev.parley.tasks.internal.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import java.util.List;
import java.util.Optional;

/**
 * Edits and a decision, for all of the fixtures or for none.
 *
 * @param status approved, rejected or deprecated; empty to only edit
 * @param reason is appended to the notes of rejected or deprecated fixtures
 * @param by who approves. A registry records the owner of the key instead.
 */
public record ReviewRequest(
        List<FixtureFingerprint> fixtures,
        FixtureEdits edits,
        Optional<Fixture.Status> status,
        String reason,
        String by) {
    /** Approves fixtures with the content that they had when they were read. */
    public static ReviewRequest approve(List<? extends Fixture> fixtures, String by) {
        List<FixtureFingerprint> seen = fixtures.stream()
                .map(StoredFixture::of)
                .map(fixture -> FixtureFingerprint.ofContent(fixture, fixture.contentHash()))
                .toList();
        return new ReviewRequest(seen, FixtureEdits.NONE, Optional.of(Fixture.Status.APPROVED), "", by);
    }

    /** Rejects or deprecates fixtures, whatever their content is. */
    public static ReviewRequest retire(List<? extends Fixture> fixtures, Fixture.Status status, String reason) {
        return new ReviewRequest(
                fixtures.stream().map(FixtureFingerprint::ofKey).toList(),
                FixtureEdits.NONE,
                Optional.of(status),
                reason,
                "");
    }

    public static ReviewRequest update(Fixture fixture, FixtureEdits edits) {
        return new ReviewRequest(List.of(FixtureFingerprint.ofKey(fixture)), edits, Optional.empty(), "", "");
    }
}
