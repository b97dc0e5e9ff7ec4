package dev.parley.registry.internal.ledger;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.store.Address;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import java.util.Map;
import java.util.Optional;

/**
 * Checks whether an access key permits an edit. The rules for fixtures and versions run in the client, so this class
 * inspects the documents themselves: a client gains nothing by skipping those rules. An unknown kind of document
 * requires an admin key.
 *
 * @param all every edit in the change
 */
record Permits(Caller caller, Map<Address, Edit> all) {
    private static final String LIVE = "live";
    private static final String PAST = "past";

    /** Returns the edit to apply. Throws {@link Denied} or {@link Conflict} if it is not allowed. */
    Edit admit(Edit edit) {
        String service = edit.address().service();
        switch (edit.address().kind()) {
            case "fixtures" -> {
                return new FixturePermits(caller).admit(edit);
            }
            case "deployments" -> {
                return event(edit);
            }
            case "tests", "probes", "previews" -> {
                if (!edit.isRemoval() || !caller.may(Scope.APPROVE, service)) {
                    new FixturePermits(caller).requireRecorder(edit);
                }
            }
            case "results" -> caller.require(edit.isRemoval() ? Scope.ADMIN : Scope.RECORD, service);
            case "frozen" -> once(edit, () -> new FixturePermits(caller).requireRecorder(edit));
            case "versions", "publications", "specs", "manifests" ->
                once(edit, () -> caller.require(Scope.RECORD, service));
            case "services", "consumers" ->
                once(
                        edit,
                        () -> caller.require(
                                Scope.RECORD, edit.after().path("name").asText()));
            case "environments" -> once(edit, () -> caller.require(Scope.DEPLOY));
            default -> caller.require(Scope.ADMIN);
        }
        return edit;
    }

    /**
     * For documents that never change after they are written. Only retention removes them, and that requires an admin
     * key.
     */
    private void once(Edit edit, Runnable requireWriter) {
        if (edit.isRemoval()) {
            caller.require(Scope.ADMIN);
            return;
        }
        requireWriter.run();
        if (!edit.isNew()) {
            throw new Conflict(edit.address().path() + " is stored with other content, and never changes.");
        }
    }

    /**
     * A new event is attributed to the key's owner. An event ends when it moves, unchanged, from its "live" name to its
     * "past" name.
     */
    private Edit event(Edit edit) {
        boolean isMove = edit.isRemoval()
                ? twin(edit, LIVE, PAST)
                        .filter(past -> past.after().equals(edit.before()))
                        .isPresent()
                : twin(edit, PAST, LIVE)
                        .filter(live -> live.isRemoval() && live.before().equals(edit.after()))
                        .isPresent();
        Runnable requireDeployer =
                () -> caller.require(Scope.DEPLOY, edit.address().service());
        if (isMove) {
            requireDeployer.run();
            return edit;
        }
        once(edit, requireDeployer);
        return edit.with("by", TextNode.valueOf(caller.owner()));
    }

    private Optional<Edit> twin(Edit edit, String state, String other) {
        Address at = edit.address();
        return at.name().startsWith(state)
                ? Optional.ofNullable(all.get(new Address(
                        at.service(), at.kind(), at.group(), other + at.name().substring(state.length()))))
                : Optional.empty();
    }
}
