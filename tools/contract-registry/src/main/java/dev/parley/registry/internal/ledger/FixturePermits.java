package dev.parley.registry.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Who may do what to a fixture. Its consumer's side may make drafts; all else is a decision of its provider's side. */
record FixturePermits(Caller caller) {
    private static final List<String> APPROVAL =
            List.of("approvedBy", "approvedAt", "approvedContent", "approvedBefore");

    /** The edit as it may be made. */
    Edit admit(Edit edit) {
        if (isDrafting(edit)
                && (edit.isNew() || !caller.may(Scope.APPROVE, edit.address().service()))) {
            requireRecorder(edit);
            return edit;
        }
        caller.require(Scope.APPROVE, edit.address().service());
        return credited(edit);
    }

    /** What a test, or a copy of what it made, says of a consumer is for that consumer or its provider to write. */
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

    /** Whether it only makes, changes or drops a draft, or revives what no test made for a while. */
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

    /** Who approved, and when, is not for the client to say. */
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
