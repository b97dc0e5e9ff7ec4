package dev.parley.mock.internal.answer;

import dev.parley.fixture.Fixture;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.state.Memory;
import java.util.List;
import java.util.Optional;

/** What the running test has said. */
public interface Script {

    List<Fixture.State> states();

    /** The resources of a stateful mock. */
    Optional<Memory> memory();

    /** Takes the next answer of the stub that matches. A forbidden request matches only a stub that allows it. */
    Optional<Chosen> choose(CheckedRequest request, boolean isForbidden);

    /** Takes the faults that strike a request which the spec allows. */
    Mishap mishap(CheckedRequest request);

    /** The answer of a WireMock stub, if the spec has no operation for the request. */
    Optional<Delivery> uncovered(CheckedRequest request);

    /** The last word on an answer: fields that the test reads are added, and those that the probe tries are taken away. */
    Outcome adapt(Outcome outcome);
}
