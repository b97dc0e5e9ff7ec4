package dev.parley.internal.version;

import dev.parley.internal.fixture.StoredFixture;
import java.util.Optional;

/** A fixture with the content that a published version depends on, and its current approval status. */
public record PublishedFixture(StoredFixture fixture, ApprovalStatus approvalStatus) {
    /** The current status of the approval of that content. */
    public enum ApprovalStatus {
        /** It is approved, or was approved until it was deprecated. */
        APPROVED,
        /** It was approved, and then edited, deleted or recorded again as a draft. The published copy is used. */
        APPROVED_COPY,
        AWAITING_APPROVAL,
        REJECTED,
        /** It was edited or removed before it was approved, so it can no longer be approved. */
        LOST
    }

    public boolean isApproved() {
        return approvalStatus == ApprovalStatus.APPROVED || approvalStatus == ApprovalStatus.APPROVED_COPY;
    }

    /** A limit to certain environments applies only if the fixture is approved. */
    public boolean appliesTo(Optional<String> environment) {
        return !isApproved() || fixture.isEnabledIn(environment);
    }
}
