package dev.parley.registry.internal.ledger;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.store.Address;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import java.util.Map;
import java.util.Optional;

/**
 * Decides what a key may change. The rules of fixtures and versions run in the client, so this looks at the documents
 * themselves: no client can do more by skipping those rules. A kind that it does not know takes an admin.
 *
 * @param all every edit of the change
 */
record Permits(Caller caller, Map<Address, Edit> all) {
    private static final String LIVE = "live";
    private static final String PAST = "past";

    /** The edit as it may be made. Throws {@link Denied} or {@link Conflict}. */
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

    /** It is written once. Only retention, which takes an admin, removes it. */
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

    /** An event is credited to the key's owner. It ends by moving, unchanged, from the live ones to the past ones. */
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
