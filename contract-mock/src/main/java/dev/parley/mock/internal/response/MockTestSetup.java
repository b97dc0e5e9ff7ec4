package dev.parley.mock.internal.response;

import dev.parley.fixture.Fixture;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.stateful.StatefulMockState;
import java.util.List;
import java.util.Optional;

/** What the running test has set up on the mock: provider states, resources, stubs and faults. */
public interface MockTestSetup {

    default List<Fixture.State> states() {
        return List.of();
    }

    /** Returns the stored resources, if the mock is stateful. */
    Optional<StatefulMockState> mockState();

    /** Consumes the next response of the matching stub. An invalid request matches only a stub that allows it. */
    default Optional<ResponseOverride> nextStubResponse(ValidatedRequest request, boolean isInvalid) {
        return Optional.empty();
    }

    /** Selects and counts the faults that apply to a valid request. */
    AppliedFaults selectFaults(ValidatedRequest request);

    /** Returns the response of a WireMock stub, if the spec has no operation for the request. */
    default Optional<ResponseDelivery> wireMockResponse(ValidatedRequest request) {
        return Optional.empty();
    }

    /** The last step: adds the fields that the test reads, and removes those that the probe is testing. */
    default RequestOutcome postProcess(RequestOutcome outcome) {
        return outcome;
    }
}
