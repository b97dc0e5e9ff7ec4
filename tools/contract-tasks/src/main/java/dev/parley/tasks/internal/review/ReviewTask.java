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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Approves, rejects, deprecates and edits fixtures. No other write can happen between its check and its change. */
public final class ReviewTask {
    /**
     * Edits and a decision, for all of the fixtures or for none.
     *
     * @param status approved, rejected or deprecated; empty to only edit
     * @param reason is appended to the notes of rejected or deprecated fixtures
     * @param by who approves. A registry records the owner of the key instead.
     */
    public record Request(
            List<FixtureFingerprint> fixtures,
            FixtureEdits edits,
            Optional<Fixture.Status> status,
            String reason,
            String by) {
        /** Approves fixtures with the content that they had when they were read. */
        public static Request approve(List<? extends Fixture> fixtures, String by) {
            List<FixtureFingerprint> seen = fixtures.stream()
                    .map(StoredFixture::of)
                    .map(fixture -> FixtureFingerprint.ofContent(fixture, fixture.contentHash()))
                    .toList();
            return new Request(seen, FixtureEdits.NONE, Optional.of(Fixture.Status.APPROVED), "", by);
        }

        /** Rejects or deprecates fixtures, whatever their content is. */
        public static Request retire(List<? extends Fixture> fixtures, Fixture.Status status, String reason) {
            List<FixtureFingerprint> keys =
                    fixtures.stream().map(FixtureFingerprint::ofKey).toList();
            return new Request(keys, FixtureEdits.NONE, Optional.of(status), reason, "");
        }

        public static Request update(Fixture fixture, FixtureEdits edits) {
            return new Request(List.of(FixtureFingerprint.ofKey(fixture)), edits, Optional.empty(), "", "");
        }
    }

    /** The reviewed fixtures, then the {@code replacedCount} that they replace. Approval may change a fixture's id. */
    public record Result(List<StoredFixture> fixtures, int replacedCount) {}

    private ReviewTask() {}

    /** Throws {@link StoreConflictException} if a fixture is not as its reviewer saw it. */
    public static Result run(Request request, ProjectContext project) {
        Store store = StoreFactory.open(project);
        request.edits().environments().orElse(List.of()).forEach(new DeploymentRepository(store)::requireEnvironment);
        return request.fixtures().isEmpty()
                ? new Result(List.of(), 0)
                : store.change(changes -> review(request, store, project.timestamp(), changes));
    }

    private static Result review(Request request, Store store, String now, StoreChanges changes) {
        List<StoredFixture> edited = request.fixtures().stream()
                .map(seen -> requireUnchanged(seen, request, store))
                .distinct()
                .map(request.edits()::applyTo)
                .toList();
        if (request.status().equals(Optional.of(Fixture.Status.APPROVED))) {
            List<StoredFixture> decided = new FixtureReviewer(store).approve(edited, request.by(), now, changes);
            return new Result(decided, decided.size() - edited.size());
        }
        List<StoredFixture> decided = new ArrayList<>(edited);
        request.status()
                .ifPresent(status ->
                        decided.replaceAll(fixture -> FixtureReviewer.withStatus(fixture, status, request.reason())));
        decided.forEach(fixture -> changes.put(fixture.key(), fixture.document()));
        return new Result(decided, 0);
    }

    private static StoredFixture requireUnchanged(FixtureFingerprint seen, Request request, Store store) {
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
            String status = "it is " + EnumNames.of(current.status()) + " now";
            throw changed(
                    seen, "has changed since it was shown: " + status + ", and its notes or priority may be new.");
        }
        return current;
    }

    /** Sending the same review twice, as with a double click, is not a conflict. */
    private static boolean isAlreadyApplied(Request request, StoredFixture fixture) {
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
