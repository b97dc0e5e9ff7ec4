package dev.parley.registry.internal.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import java.util.Map;

/** The change to one document. {@code before} is a missing node if it is new, and {@code after} if it is removed. */
public record DocumentEdit(DocumentAddress address, JsonNode before, JsonNode after) {

    public boolean isNew() {
        return before.isMissingNode();
    }

    public boolean isRemoval() {
        return after.isMissingNode();
    }

    public boolean is(DocumentKind kind) {
        return address.kind().equals(kind);
    }

    String service() {
        return address.service();
    }

    /** The name of this edit in the audit log. */
    public String auditAction() {
        return is(DocumentKind.FIXTURES) ? fixtureAction() : address.kind().auditAction(isRemoval());
    }

    /** Whether this edit approves a fixture, or approves new content for it. */
    public boolean isApproval() {
        return is(DocumentKind.FIXTURES)
                && after.hasNonNull("approvedContent")
                && (!after.path("approvedContent").equals(before.path("approvedContent"))
                        || (status(after).equals("approved") && !status(before).equals("approved")));
    }

    /** Returns a copy with one property of the new document set. */
    DocumentEdit withProperty(String name, JsonNode value) {
        return after instanceof ObjectNode document
                ? new DocumentEdit(address, before, document.deepCopy().set(name, value))
                : this;
    }

    static String status(JsonNode fixture) {
        return fixture.path("status").asText();
    }

    private String fixtureAction() {
        if (isRemoval()) {
            return "remove-fixture";
        }
        if (isApproval()) {
            return "approve";
        }
        if (status(after).equals(status(before))) {
            return "update-fixture";
        }
        return Map.of("rejected", "reject", "deprecated", "deprecate").getOrDefault(status(after), "draft");
    }
}
