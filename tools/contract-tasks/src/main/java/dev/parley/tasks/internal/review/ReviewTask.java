package dev.parley.tasks.internal.review;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.StoreConflictException;
import java.util.List;
import java.util.Optional;

/** Approves, rejects, deprecates and edits fixtures. No other write can happen between its check and its change. */
public final class ReviewTask {
    private ReviewTask() {}

    /** Throws {@link StoreConflictException} if a fixture is not as its reviewer saw it */
    public static ReviewResult run(ReviewRequest request, ProjectContext project) {
        Store store = StoreFactory.open(project);
        request.edits().environments().orElse(List.of()).forEach(new DeploymentRepository(store)::requireEnvironment);
        return request.fixtures().isEmpty()
                ? new ReviewResult(List.of(), 0)
                : store.change(changes -> review(request, store, project.timestamp(), changes));
    }

    private static ReviewResult review(ReviewRequest request, Store store, String now, StoreChanges changes) {
        List<StoredFixture> edited = request.fixtures().stream()
                .map(seen -> requireUnchanged(seen, request, store))
                .distinct()
                .map(request.edits()::applyTo)
                .toList();
        if (request.status().equals(Optional.of(Fixture.Status.APPROVED))) {
            List<StoredFixture> decided = new FixtureReviewer(store).approve(edited, request.by(), now, changes);
            return new ReviewResult(decided, decided.size() - edited.size());
        }
        List<StoredFixture> decided = edited.stream()
                .map(fixture -> request.status()
                        .map(status -> FixtureReviewer.withStatus(fixture, status, request.reason()))
                        .orElse(fixture))
                .toList();
        decided.forEach(fixture -> changes.put(fixture.key(), fixture.document()));
        return new ReviewResult(decided, 0);
    }

    private static StoredFixture requireUnchanged(FixtureFingerprint seen, ReviewRequest request, Store store) {
        StoredFixture current = new FixtureRepository(store)
                .findByKey(seen.key())
                .orElseThrow(() -> changed(seen, "is gone; a test run may have replaced it."));
        if (seen.contentHash().isPresent() && !seen.contentHash().get().equals(current.contentHash())) {
            throw changed(seen, "has changed since it was shown.");
        }
        if (seen.documentHash().isPresent()
                && !seen.documentHash()
                        .equals(FixtureFingerprint.ofDocument(current).documentHash())
                && !isAlreadyApplied(request, current)) {
            throw changed(
                    seen,
                    "has changed since it was shown: it is " + EnumNames.of(current.status())
                            + " now, and its notes or priority may be new.");
        }
        return current;
    }

    /** Sending the same review twice, as with a double click, is not a conflict. */
    private static boolean isAlreadyApplied(ReviewRequest request, StoredFixture fixture) {
        boolean hasStatus = request.status()
                .map(status -> status == fixture.status() && !fixture.isEditedSinceApproval())
                .orElse(true);
        return hasStatus && request.edits().applyTo(fixture).document().equals(fixture.document());
    }

    private static StoreConflictException changed(FixtureFingerprint seen, String cause) {
        return new StoreConflictException(
                "Fixture " + seen.key().name() + " " + cause + " Nothing was changed. Look at it again, then decide.");
    }
}
