package dev.parley.registry.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.version.Audit;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.util.Collection;
import java.util.stream.Stream;

/** Checks, before the commit, that a change leaves a store that every client can read and trust. */
record Soundness(Store store, Collection<Edit> edits) {

    /**
     * Checks that each written document parses as its kind, is at the right address, and refers only to documents that
     * exist.
     */
    void requireReadable() {
        written().forEach(edit -> stored(edit).readable());
        new Audit(store)
                .check((kind, inspector) -> written()
                        .filter(edit -> edit.address().kind().equals(kind))
                        .map(this::stored)
                        .forEach(inspector));
        for (Edit edit : edits) {
            if (edit.isRemoval() && edit.address().kind().equals("versions")) {
                requireNotLive(edit.before());
            }
        }
    }

    /**
     * A version records which of its fixtures were approved, so the publisher must not claim an approval that nobody
     * gave.
     */
    void requireTrueApprovals() {
        written().filter(edit -> edit.address().kind().equals("versions")).forEach(edit -> {
            Published version = new Versions(store)
                    .get(
                            edit.after().path("service").asText(),
                            edit.after().path("version").asText());
            for (Frozen frozen : version.fixtures()) {
                if (frozen.wasApproved() && !frozen.isApprovedIn(store)) {
                    throw new Conflict(version + " lists fixture " + frozen.id()
                            + " as approved, but it is not. Publish it again.");
                }
            }
        });
    }

    private void requireNotLive(JsonNode version) {
        String service = version.path("service").asText();
        for (Event event : new Deployments(store).live(service, null)) {
            if (event.version().equals(version.path("version").asText())) {
                throw new Conflict(
                        service + " " + event.version() + " is live in " + event.environment() + ", so it cannot be removed.");
            }
        }
    }

    private Stream<Edit> written() {
        return edits.stream().filter(edit -> !edit.isRemoval());
    }

    private Stored stored(Edit edit) {
        return new Stored(edit.after(), edit.address().in(store.location()));
    }
}
