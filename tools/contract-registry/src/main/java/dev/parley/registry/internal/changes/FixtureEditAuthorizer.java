package dev.parley.registry.internal.changes;

import static dev.parley.registry.internal.changes.DocumentEdit.status;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Authorizes edits of fixtures. A consumer may record drafts; all else needs the approve scope for the provider. */
record FixtureEditAuthorizer(AuthenticatedCaller caller) {
    private static final List<String> APPROVAL_PROPERTIES =
            List.of("approvedBy", "approvedAt", "approvedContent", "approvedBefore");

    /** Returns the edit to apply, or throws if the caller may not make it. */
    DocumentEdit authorize(DocumentEdit edit, Instant now) {
        if (onlyAffectsDraft(edit) && (edit.isNew() || !caller.isAllowed(AccessScope.APPROVE, edit.service()))) {
            requireRecordScope(edit);
            return edit;
        }
        caller.require(AccessScope.APPROVE, edit.service());
        return withServerApprovalFields(edit, now);
    }

    /** Test records and fixture copies that describe a consumer may be written by that consumer or by its provider. */
    void requireRecordScope(DocumentEdit edit) {
        if (caller.isAllowed(AccessScope.RECORD, edit.service())) {
            return;
        }
        for (JsonNode document : List.of(edit.before(), edit.after())) {
            if (!document.isMissingNode()) {
                caller.require(AccessScope.RECORD, document.path("consumer").asText(edit.service()));
            }
        }
    }

    /** Whether it only writes or removes a draft, or makes a draft of a fixture that tests had stopped recording. */
    private static boolean onlyAffectsDraft(DocumentEdit edit) {
        JsonNode before = edit.before();
        JsonNode after = edit.after();
        boolean wasDraft = status(before).equals("draft");
        if (edit.isRemoval()) {
            return wasDraft;
        }
        boolean wasRetired = status(before).equals("deprecated") && before.has("retired");
        return (edit.isNew() || wasDraft || wasRetired)
                && status(after).equals("draft")
                && APPROVAL_PROPERTIES.stream()
                        .allMatch(name ->
                                !after.hasNonNull(name) || after.path(name).equals(before.path(name)));
    }

    /** The server sets who approved and when. It ignores the client's values. */
    private DocumentEdit withServerApprovalFields(DocumentEdit edit, Instant now) {
        if (edit.isApproval()) {
            String at = now.truncatedTo(ChronoUnit.SECONDS).toString();
            return edit.withProperty("approvedBy", TextNode.valueOf(caller.owner()))
                    .withProperty("approvedAt", TextNode.valueOf(at));
        }
        DocumentEdit kept = edit;
        for (String name : List.of("approvedBy", "approvedAt")) {
            if (edit.after().hasNonNull(name) || edit.after().hasNonNull("approvedContent")) {
                kept = kept.withProperty(
                        name, edit.before().has(name) ? edit.before().path(name) : NullNode.instance);
            }
        }
        return kept;
    }
}
