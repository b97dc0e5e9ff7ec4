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

/** Makes sure that a change leaves a store that every client can read, and believe. It runs before the commit. */
record Soundness(Store store, Collection<Edit> edits) {

    /** Each new document reads as its kind, lies where it belongs, and has all that it needs. */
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

    /** A version keeps the approvals that its fixtures had, so its publisher must not claim one that nobody gave. */
    void requireTrueApprovals() {
        written().filter(edit -> edit.address().kind().equals("versions")).forEach(edit -> {
            Published version = new Versions(store)
                    .get(
                            edit.after().path("service").asText(),
                            edit.after().path("version").asText());
            for (Frozen frozen : version.fixtures()) {
                if (frozen.wasApproved() && !frozen.isApprovedIn(store)) {
                    throw new Conflict(version + " takes fixture " + frozen.id()
                            + " for approved, and it is not. Publish it again.");
                }
            }
        });
    }

    private void requireNotLive(JsonNode version) {
        String service = version.path("service").asText();
        for (Event event : new Deployments(store).live(service, null)) {
            if (event.version().equals(version.path("version").asText())) {
                throw new Conflict(
                        service + " " + event.version() + " is live in " + event.environment() + ", so it stays.");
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
