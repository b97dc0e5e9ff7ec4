package dev.parley.registry.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * Checks whether a caller may edit a fixture. The consumer's team may record drafts. Every other edit needs permission
 * to approve for the provider.
 */
record FixturePermits(Caller caller) {
    private static final List<String> APPROVAL =
            List.of("approvedBy", "approvedAt", "approvedContent", "approvedBefore");

    /** Returns the edit to apply, or throws if the caller may not make it. */
    Edit admit(Edit edit) {
        if (isDrafting(edit)
                && (edit.isNew() || !caller.may(Scope.APPROVE, edit.address().service()))) {
            requireRecorder(edit);
            return edit;
        }
        caller.require(Scope.APPROVE, edit.address().service());
        return credited(edit);
    }

    /** Test records and fixture copies that describe a consumer may be written by that consumer or by its provider. */
    void requireRecorder(Edit edit) {
        if (caller.may(Scope.RECORD, edit.address().service())) {
            return;
        }
        for (JsonNode document : List.of(edit.before(), edit.after())) {
            if (!document.isMissingNode()) {
                caller.require(
                        Scope.RECORD,
                        document.path("consumer").asText(edit.address().service()));
            }
        }
    }

    /**
     * Whether the edit only creates, changes or removes a draft, or turns a retired fixture (one that tests had stopped
     * recording) back into a draft.
     */
    private static boolean isDrafting(Edit edit) {
        JsonNode before = edit.before();
        JsonNode after = edit.after();
        boolean wasDraft = Edit.status(before).equals("draft");
        if (edit.isRemoval()) {
            return wasDraft;
        }
        boolean wasRetired = Edit.status(before).equals("deprecated") && before.has("retired");
        return (edit.isNew() || wasDraft || wasRetired)
                && Edit.status(after).equals("draft")
                && APPROVAL.stream()
                        .allMatch(name ->
                                !after.hasNonNull(name) || after.path(name).equals(before.path(name)));
    }

    /** The server sets who approved and when. It ignores the client's values. */
    private Edit credited(Edit edit) {
        if (edit.isApproval()) {
            return edit.with("approvedBy", TextNode.valueOf(caller.owner()))
                    .with(
                            "approvedAt",
                            TextNode.valueOf(Instant.now()
                                    .truncatedTo(ChronoUnit.SECONDS)
                                    .toString()));
        }
        Edit kept = edit;
        for (String name : List.of("approvedBy", "approvedAt")) {
            if (edit.after().hasNonNull(name) || edit.after().hasNonNull("approvedContent")) {
                kept = kept.with(name, edit.before().has(name) ? edit.before().path(name) : NullNode.instance);
            }
        }
        return kept;
    }
}
