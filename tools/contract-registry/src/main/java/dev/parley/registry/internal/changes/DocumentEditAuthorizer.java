package dev.parley.registry.internal.changes;

import static dev.parley.internal.version.deployment.DeploymentEvent.LIVE_PREFIX;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.tasks.internal.StoreConflictException;
import dev.parley.tasks.internal.deploy.DeploymentAddresses;
import java.time.Instant;
import java.util.Map;

/**
 * Checks whether an access key permits an edit. The rules for fixtures and versions run in the client, so this class
 * inspects the documents themselves: a client gains nothing by skipping those rules. An unknown kind of document
 * requires an admin key.
 *
 * @param allEdits every edit in the change
 */
record DocumentEditAuthorizer(AuthenticatedCaller caller, Map<DocumentAddress, DocumentEdit> allEdits, Instant now) {

    /** Returns the edit to apply. Throws if it is not allowed. */
    DocumentEdit authorize(DocumentEdit edit) {
        String service = edit.service();
        FixtureEditAuthorizer fixtures = new FixtureEditAuthorizer(caller);
        switch (edit.address().kind().writeRule()) {
            case REVIEW -> {
                return fixtures.authorize(edit, now);
            }
            case DEPLOYMENT_EVENT -> {
                return authorizeDeploymentEvent(edit);
            }
            case EITHER_PARTY -> {
                if (!edit.isRemoval() || !caller.isAllowed(AccessScope.APPROVE, service)) {
                    fixtures.requireRecordScope(edit);
                }
            }
            case SERVICE -> caller.require(edit.isRemoval() ? AccessScope.ADMIN : AccessScope.RECORD, service);
            case EITHER_PARTY_ONCE -> authorizeWriteOnce(edit, () -> fixtures.requireRecordScope(edit));
            case SERVICE_ONCE -> authorizeWriteOnce(edit, () -> caller.require(AccessScope.RECORD, service));
            case NAMED_SERVICE_ONCE -> {
                String named = edit.after().path("name").asText();
                authorizeWriteOnce(edit, () -> caller.require(AccessScope.RECORD, named));
            }
            case DEPLOYER_ONCE -> authorizeWriteOnce(edit, () -> caller.require(AccessScope.DEPLOY));
            default -> caller.require(AccessScope.ADMIN);
        }
        return edit;
    }

    /** For documents that never change once written. Only retention removes them, which requires an admin key. */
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

    /** A new event is attributed to the key's owner. An event ends by moving, unchanged, from "live" to "past". */
    private DocumentEdit authorizeDeploymentEvent(DocumentEdit edit) {
        DocumentEdit other = DeploymentAddresses.counterpart(edit.address())
                .map(allEdits::get)
                .orElse(null);
        boolean isMove = other != null && (edit.isRemoval() ? isMove(edit, other) : isMove(other, edit));
        Runnable requireDeployer = () -> caller.require(AccessScope.DEPLOY, edit.service());
        if (isMove) {
            requireDeployer.run();
            return edit;
        }
        authorizeWriteOnce(edit, requireDeployer);
        return edit.withProperty("by", TextNode.valueOf(caller.owner()));
    }

    private static boolean isMove(DocumentEdit from, DocumentEdit to) {
        boolean wasLive = from.address().name().startsWith(LIVE_PREFIX);
        return wasLive && from.isRemoval() && from.before().equals(to.after());
    }
}
