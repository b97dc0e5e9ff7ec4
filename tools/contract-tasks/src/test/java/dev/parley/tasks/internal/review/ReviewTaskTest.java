package dev.parley.tasks.internal.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.tasks.internal.CastleProject;
import dev.parley.tasks.internal.StoreConflictException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTaskTest {
    private static final Optional<Fixture.Status> APPROVED = Optional.of(Fixture.Status.APPROVED);

    private CastleProject project;

    @BeforeEach
    void open(@TempDir Path folder) {
        project = new CastleProject(folder);
    }

    @Test
    void editsAndApprovesInOneChange() {
        StoredFixture draft = project.draft(1);
        FixtureEdits edits = FixtureEdits.of(Optional.of(9), Optional.of("Seen."), Optional.empty());

        ReviewTask.run(
                new ReviewTask.Request(List.of(FixtureFingerprint.ofDocument(draft)), edits, APPROVED, "", "bea"),
                project.context);

        StoredFixture stored = project.reload(draft);
        assertThat(stored.isApprovedAndUnedited()).isTrue();
        assertThat(stored.approvedBy()).contains("bea");
        assertThat(stored.priority()).isEqualTo(9);
        assertThat(stored.notes()).isEqualTo("Seen.");
    }

    @Test
    void approvesNoFixtureIfOneHasOtherContentThanWasSeen() {
        StoredFixture first = project.draft(1);
        List<FixtureFingerprint> seen = List.of(
                FixtureFingerprint.ofDocument(first),
                FixtureFingerprint.ofContent(project.draft(2), first.contentHash()));

        assertThatThrownBy(() -> ReviewTask.run(
                        new ReviewTask.Request(seen, FixtureEdits.NONE, APPROVED, "", "bea"), project.context))
                .isInstanceOf(StoreConflictException.class);
        assertThat(project.reload(first).status()).isEqualTo(Fixture.Status.DRAFT);
    }

    @Test
    void aRepeatedReviewIsHarmlessButDoesNotUndoAnotherPersonsDecision() {
        StoredFixture draft = project.draft(1);
        ReviewTask.Request approval = new ReviewTask.Request(
                List.of(FixtureFingerprint.ofDocument(draft)), FixtureEdits.NONE, APPROVED, "", "bea");

        assertThat(ReviewTask.run(approval, project.context)).isEqualTo(ReviewTask.run(approval, project.context));
        ReviewTask.run(
                ReviewTask.Request.retire(List.of(draft), Fixture.Status.REJECTED, "Never promised."), project.context);

        assertThatThrownBy(() -> ReviewTask.run(approval, project.context)).hasMessageContaining("it is rejected now");
        assertThat(project.reload(draft).notes()).isEqualTo("Never promised.");
    }

    @Test
    void anUnknownEnvironmentChangesNothing() {
        StoredFixture fixture = project.approved(1);
        FixtureEdits edits = FixtureEdits.of(Optional.of(9), Optional.empty(), Optional.of(List.of("moon")));

        assertThatThrownBy(() -> ReviewTask.run(ReviewTask.Request.update(fixture, edits), project.context))
                .hasMessageContaining("moon");
        assertThat(project.reload(fixture)).isEqualTo(fixture);
    }
}
