package dev.parley.registry.internal.changes;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import java.util.Map;
import java.util.Optional;

/**
 * Checks whether an access key permits an edit. The rules for fixtures and versions run in the client, so this class
 * inspects the documents themselves: a client gains nothing by skipping those rules. An unknown kind of document
 * requires an admin key.
 *
 * @param allEdits every edit in the change
 */
record DocumentEditAuthorizer(AuthenticatedCaller caller, Map<DocumentAddress, DocumentEdit> allEdits) {
    private static final String LIVE = "live";
    private static final String PAST = "past";

    /** Returns the edit to apply. Throws if it is not allowed. */
    DocumentEdit authorize(DocumentEdit edit) {
        String service = edit.address().service();
        switch (edit.address().kind().writeRule()) {
            case REVIEW -> {
                return new FixtureEditAuthorizer(caller).authorize(edit);
            }
            case DEPLOYMENT_EVENT -> {
                return authorizeDeploymentEvent(edit);
            }
            case EITHER_PARTY -> {
                if (!edit.isRemoval() || !caller.isAllowed(AccessScope.APPROVE, service)) {
                    new FixtureEditAuthorizer(caller).requireRecordScope(edit);
                }
            }
            case SERVICE -> caller.require(edit.isRemoval() ? AccessScope.ADMIN : AccessScope.RECORD, service);
            case EITHER_PARTY_ONCE ->
                authorizeWriteOnce(edit, () -> new FixtureEditAuthorizer(caller).requireRecordScope(edit));
            case SERVICE_ONCE -> authorizeWriteOnce(edit, () -> caller.require(AccessScope.RECORD, service));
            case NAMED_SERVICE_ONCE ->
                authorizeWriteOnce(
                        edit,
                        () -> caller.require(
                                AccessScope.RECORD, edit.after().path("name").asText()));
            case DEPLOYER_ONCE -> authorizeWriteOnce(edit, () -> caller.require(AccessScope.DEPLOY));
            default -> caller.require(AccessScope.ADMIN);
        }
        return edit;
    }

    /**
     * For documents that never change after they are written. Only retention removes them, and that requires an admin
     * key.
     */
    private void authorizeWriteOnce(DocumentEdit edit, Runnable requireWriter) {
        if (edit.isRemoval()) {
            caller.require(AccessScope.ADMIN);
            return;
        }
        requireWriter.run();
        if (!edit.isNew()) {
            throw new StoreConflictException(
                    edit.address().path() + " is stored with other content, and never changes.");
        }
    }

    /**
     * A new event is attributed to the key's owner. An event ends when it moves, unchanged, from its "live" name to its
     * "past" name.
     */
    private DocumentEdit authorizeDeploymentEvent(DocumentEdit edit) {
        boolean isMove = edit.isRemoval()
                ? counterpart(edit, LIVE, PAST)
                        .filter(past -> past.after().equals(edit.before()))
                        .isPresent()
                : counterpart(edit, PAST, LIVE)
                        .filter(live -> live.isRemoval() && live.before().equals(edit.after()))
                        .isPresent();
        Runnable requireDeployer =
                () -> caller.require(AccessScope.DEPLOY, edit.address().service());
        if (isMove) {
            requireDeployer.run();
            return edit;
        }
        authorizeWriteOnce(edit, requireDeployer);
        return edit.withProperty("by", TextNode.valueOf(caller.owner()));
    }

    private Optional<DocumentEdit> counterpart(DocumentEdit edit, String state, String otherState) {
        DocumentAddress address = edit.address();
        return address.name().startsWith(state)
                ? Optional.ofNullable(allEdits.get(new DocumentAddress(
                        address.service(),
                        address.kind(),
                        address.group(),
                        otherState + address.name().substring(state.length()))))
                : Optional.empty();
    }
}
