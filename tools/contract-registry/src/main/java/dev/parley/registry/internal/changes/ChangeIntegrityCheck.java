package dev.parley.registry.internal.changes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.StoreConflictException;
import java.util.Collection;
import java.util.stream.Stream;

/** Checks, before the commit, that a change leaves a store that every client can read and trust. */
record ChangeIntegrityCheck(Store store, Collection<DocumentEdit> edits) {

    /** Each written document must parse as its kind, be at the right address, and refer only to existing ones. */
    void requireReadable() {
        edits.stream().filter(edit -> !edit.isRemoval()).map(this::toStored).forEach(StoredDocument::requireReadable);
        new DocumentConsistencyCheck(store)
                .check((kind, inspector) -> written(kind).forEach(inspector));
        for (DocumentEdit edit : edits) {
            if (edit.isRemoval() && edit.is(DocumentKind.VERSIONS)) {
                requireNotLive(edit.before());
            }
        }
    }

    /** A version records which of its fixtures were approved. It must not claim an approval that nobody gave. */
    void requireGenuineApprovals() {
        VersionRepository versions = new VersionRepository(store);
        written(DocumentKind.VERSIONS).map(StoredDocument::value).forEach(document -> {
            PublishedVersion version = versions.get(
                    document.path("service").asText(), document.path("version").asText());
            for (PublishedFixtureReference fixture : version.fixtures()) {
                if (fixture.wasApproved() && !fixture.isApprovedIn(store)) {
                    throw new StoreConflictException(version + " lists fixture " + fixture.id()
                            + " as approved, but it is not. Publish it again.");
                }
            }
        });
    }

    private void requireNotLive(JsonNode version) {
        String service = version.path("service").asText();
        for (DeploymentEvent event : new DeploymentRepository(store).liveEvents(service, null)) {
            if (event.version().equals(version.path("version").asText())) {
                throw new StoreConflictException(service + " " + event.version() + " is live in " + event.environment()
                        + ", so it cannot be removed.");
            }
        }
    }

    private Stream<StoredDocument> written(DocumentKind kind) {
        return edits.stream().filter(edit -> edit.is(kind) && !edit.isRemoval()).map(this::toStored);
    }

    private StoredDocument toStored(DocumentEdit edit) {
        return new StoredDocument(edit.after(), edit.address().urlIn(store.location()));
    }
}
