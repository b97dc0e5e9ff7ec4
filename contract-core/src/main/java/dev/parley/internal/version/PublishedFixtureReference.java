package dev.parley.internal.version;

import static dev.parley.internal.store.DocumentKind.FIXTURE_COPIES;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedFixture.ApprovalStatus;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A published version's reference to a fixture, with the content that the fixture had at publication. A copy of that
 * content is stored under its hash, so that versions share it.
 *
 * @param contentHash the value of {@link StoredFixture#contentHash}
 * @param wasApproved whether that content was approved when the version was published
 */
public record PublishedFixtureReference(
        String provider, String operation, String id, String contentHash, boolean wasApproved) {

    /** Fields that can change without the content. A copy leaves them out, so that two branches write the same copy. */
    private static final List<String> REVIEW_FIELDS = Text.words(
            "status priority replaces approvedBy approvedAt approvedContent approvedBefore notes retired environments");

    public static PublishedFixtureReference of(StoredFixture fixture) {
        String contentHash = fixture.contentHash();
        return new PublishedFixtureReference(
                fixture.provider(), fixture.operation(), fixture.id(), contentHash, isApproved(fixture, contentHash));
    }

    /** Stores a copy of the fixture, unless one exists. */
    public static void storeCopy(StoredFixture fixture, Store store, StoreChanges changes) {
        PublishedFixtureReference reference = of(fixture);
        if (!hasCopy(fixture, reference.copyKey("").name(), store)) {
            ObjectNode copy = fixture.document().deepCopy().remove(REVIEW_FIELDS);
            // Two branches may have recorded it at different times. Copies that differ in any way get different names.
            changes.put(reference.copyKey("-" + Sha256Digest.hex(Json.compact(copy), 8)), copy);
        }
    }

    /** Throws if the content of a copy does not match its name. */
    public static void requireUnmodifiedCopy(StoredDocument stored, Store store) {
        StoredFixture copy = new StoredFixture(stored.requireReadable(), stored.location());
        DocumentKey key = new PublishedFixtureReference(
                        copy.provider(), copy.operation(), copy.id(), copy.contentHash(), false)
                .copyKey("");
        String prefix = store.locate(key).replaceFirst("\\.json$", "");
        if (!stored.location().regionMatches(true, 0, prefix, 0, prefix.length())) {
            throw stored.modifiedError();
        }
    }

    /** Whether this content is currently approved in the store. */
    public boolean isApprovedIn(Store store) {
        return findCurrent(store)
                .filter(fixture -> isApproved(fixture, contentHash))
                .isPresent();
    }

    /** Whether a published version depends on this fixture, with its current or an earlier content. */
    public static boolean hasCopyOf(StoredFixture fixture, Store store) {
        return hasCopy(fixture, fixture.id(), store);
    }

    /** Loads the fixture with this content, and determines its current approval status. */
    public PublishedFixture resolve(Store store) {
        StoredFixture current = findCurrent(store).orElse(null);
        boolean isSame = current != null && current.contentHash().equals(contentHash);
        if (current != null && current.status() == Fixture.Status.REJECTED) {
            return new PublishedFixture(isSame ? current : loadCopy(store, current), ApprovalStatus.REJECTED);
        }
        if (current != null && isSame && !(wasApproved && isDraftAgain(current))) {
            ApprovalStatus status =
                    isApproved(current, contentHash) ? ApprovalStatus.APPROVED : ApprovalStatus.AWAITING_APPROVAL;
            return new PublishedFixture(current, status);
        }
        boolean isApproved =
                wasApproved || (current != null && (isApproved(current, contentHash) || wasApprovedBefore(current)));
        return new PublishedFixture(
                loadCopy(store, current), isApproved ? ApprovalStatus.APPROVED_COPY : ApprovalStatus.LOST);
    }

    private Optional<StoredFixture> findCurrent(Store store) {
        return new FixtureRepository(store).findByKey(new DocumentKey(provider, DocumentKind.FIXTURES, operation, id));
    }

    /** Deprecation keeps an approval, but rejection ends it. */
    private static boolean isApproved(StoredFixture fixture, String contentHash) {
        return (fixture.status() == Fixture.Status.APPROVED || fixture.status() == Fixture.Status.DEPRECATED)
                && fixture.approvedContent().equals(contentHash);
    }

    /** Whether a test recorded a deprecated fixture again. It needs a review, but old versions keep their approval. */
    private static boolean isDraftAgain(StoredFixture fixture) {
        return fixture.status() == Fixture.Status.DRAFT && !fixture.document().hasNonNull("approvedContent");
    }

    private boolean wasApprovedBefore(StoredFixture current) {
        return Json.texts(current.document().path("approvedBefore")).contains(contentHash);
    }

    private StoredFixture loadCopy(Store store, @Nullable StoredFixture current) {
        DocumentSelector copies = new DocumentSelector(
                provider, FIXTURE_COPIES, operation, copyKey("").name());
        StoredDocument stored = store.find(copies).stream()
                .min(Comparator.comparing(StoredDocument::location))
                .orElseThrow(() -> new ParleyException(store.locate(copyKey("")).replaceFirst("\\.json$", "*.json")
                        + " is missing, and a published version relies on it. "
                        + StoreRestoreHint.sentence(store.location())));
        ObjectNode document = stored.requireReadable()
                .put("status", "deprecated")
                .put("priority", current == null ? 1 : current.priority());
        StoredFixture copy = new StoredFixture(document, stored.location());
        if (!copy.contentHash().equals(contentHash) || !copy.id().equals(id)) {
            throw stored.modifiedError();
        }
        return current == null ? copy : copy.limitedTo(current.environments());
    }

    /** The prefix of the addresses of all copies with this content. */
    public String copyPathPrefix() {
        return DocumentAddress.of(copyKey("")).path();
    }

    private static boolean hasCopy(StoredFixture fixture, String namePrefix, Store store) {
        DocumentSelector copies =
                new DocumentSelector(fixture.provider(), FIXTURE_COPIES, fixture.operation(), namePrefix);
        // If the selector names the consumer, a registry client fetches all copies of that consumer in one request.
        boolean namesConsumer = store.isRegistry() && !fixture.consumer().isEmpty();
        return !store.find(namesConsumer ? copies.withConsumer(fixture.consumer()) : copies)
                .isEmpty();
    }

    private DocumentKey copyKey(String suffix) {
        return new DocumentKey(
                provider, FIXTURE_COPIES, operation, id + "-" + Sha256Digest.hex(contentHash, 12) + suffix);
    }
}
