package dev.parley.mock.internal.state;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Trail;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import java.util.List;
import java.util.Optional;

/** The resources of one test, and the responses built from them. It is thread-safe. */
public final class Memory {
    /** A response, and the interaction to record, if any. */
    public record Answered(Response response, Optional<Interaction> interaction) {}

    private final Resources resources;
    private Holdings holdings;
    private Trail trail;

    Memory(Resources resources, Holdings holdings, Trail trail) {
        this.resources = resources;
        this.holdings = holdings;
        this.trail = trail;
    }

    /** Returns the initial state for a test that inherits this one. */
    public synchronized Memory copy() {
        return new Memory(resources, holdings.copy(), trail.copy());
    }

    public synchronized void clear() {
        holdings = new Holdings();
        trail = new Trail(resources.checker.secrets());
    }

    /**
     * Adds resources to a collection, such as {@code /castles/7/rooms}.
     *
     * @throws ParleyException if a resource violates the spec; then none is added
     */
    public synchronized void seed(String collection, List<?> given) {
        new Seeding(resources, holdings).seed(collection, given);
    }

    /**
     * Empty if the request should get the usual stateless response.
     *
     * @throws ParleyException if the state is full, or no response conforms to the spec; then nothing has changed
     */
    public synchronized Optional<Answered> answer(CheckedRequest checked, List<Fixture.State> states) {
        Catalog.Use use = checked.call()
                .flatMap(call -> resources.catalog().use(call.endpoint()))
                .filter(found -> holdings.keeps(found.kind()))
                .orElse(null);
        if (use == null) {
            return Optional.empty();
        }
        Visit visit = Visit.of(checked, use, resources.scheme);
        try {
            return new Crud(resources, holdings, visit).result(use).map(result -> carryOut(result, visit, states));
        } catch (Declined declined) {
            return Optional.of(decline(declined, visit, states));
        }
    }

    /** Makes an exchange that was served in another way a sequence step, if it uses an id that this state issued. */
    public synchronized Optional<Interaction> follow(Interaction interaction) {
        return trail.follow(interaction);
    }

    private Answered carryOut(Result result, Visit visit, List<Fixture.State> states) {
        Endpoint endpoint = visit.endpoint();
        Response response = result.response();
        boolean isDeclared = endpoint.mayAnswer(response.status());
        List<Fault> faults = isDeclared ? resources.checker.response(endpoint, endpoint.method(), response) : List.of();
        if (Fault.anyFails(faults)) {
            throw new ParleyException("the stored data does not conform to the response of " + endpoint.id()
                    + ". Stub that operation.\n" + FaultTable.of(faults, "  "));
        }
        result.change().run();
        if (!isDeclared) {
            Warnings.once(
                    endpoint.node().location() + ": " + endpoint.id() + " does not declare the " + response.status()
                            + " that the stateful mock responds with, so that exchange is not recorded. Add it to the spec.");
        }
        if (!isDeclared || !visit.checked().isValid()) {
            if (result.leadsOn()) {
                trail.breakOff("an exchange with " + endpoint.id() + " breaks the spec", result.issued());
            }
            return new Answered(response, Optional.empty());
        }
        Response sent = visit.request().method().equals("HEAD")
                ? Response.of(response.status()).withHeaders(response.headers())
                : response;
        Interaction interaction = new Interaction(visit.checked(), sent, states, true, result.expects(), false);
        return new Answered(
                response, result.leadsOn() ? trail.leadOn(interaction, result.issued()) : trail.read(interaction));
    }

    /**
     * Providers differ in how they reject a bad patch or a duplicate id, so only a 404 and a declared 409 are recorded.
     */
    private Answered decline(Declined declined, Visit visit, List<Fixture.State> states) {
        Response response = new Errors(resources, visit).of(declined);
        boolean isDeclaredConflict =
                declined.reason == Declined.Reason.CONFLICT && Shapes.declares(visit.endpoint(), 409);
        if (declined.reason == Declined.Reason.MISSING || isDeclaredConflict) {
            return carryOut(Result.of(response, Expects.NONE), visit, states);
        }
        Warnings.once(visit.endpoint().id() + " returned " + response.status() + ", and changed nothing. "
                + declined.getMessage());
        return new Answered(response, Optional.empty());
    }
}
