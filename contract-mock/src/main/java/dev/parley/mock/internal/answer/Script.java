package dev.parley.mock.internal.answer;

import dev.parley.fixture.Fixture;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.state.Memory;
import java.util.List;
import java.util.Optional;

/** What the running test has set up on the mock: provider states, resources, stubs and faults. */
public interface Script {

    List<Fixture.State> states();

    /** Returns the stored resources, if the mock is stateful. */
    Optional<Memory> memory();

    /** Consumes the next response of the matching stub. An invalid request matches only a stub that allows it. */
    Optional<Chosen> choose(CheckedRequest request, boolean isForbidden);

    /** Selects and counts the faults that apply to a valid request. */
    Mishap mishap(CheckedRequest request);

    /** Returns the response of a WireMock stub, if the spec has no operation for the request. */
    Optional<Delivery> uncovered(CheckedRequest request);

    /**
     * Makes the last changes to a response: adds the fields that the test reads, and removes those that the probe is
     * testing.
     */
    Outcome adapt(Outcome outcome);
}
