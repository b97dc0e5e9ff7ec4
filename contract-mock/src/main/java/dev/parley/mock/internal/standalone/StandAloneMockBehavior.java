package dev.parley.mock.internal.standalone;

import dev.parley.fixture.Fixture;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.MockComponents;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.fault.FaultSelector;
import dev.parley.mock.internal.response.MockBehavior;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.response.ResponseOverride;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.stateful.StatefulMockState;
import java.util.List;
import java.util.Optional;

/** The behavior of a stand-alone mock: it has no stubs, only its resources and the faults from its command line. */
final class StandAloneMockBehavior implements MockBehavior {
    private final List<FaultInjection> injections;
    private final FaultSelector faultSelector;
    private final Optional<StatefulMockState> mockState;

    StandAloneMockBehavior(MockComponents components, List<MockFault> faults) {
        this.injections = faults.stream().map(FaultInjection::new).toList();
        this.mockState = components.newState();
        this.faultSelector = new FaultSelector(components.mode().seed());
    }

    @Override
    public List<Fixture.State> states() {
        return List.of();
    }

    @Override
    public Optional<StatefulMockState> mockState() {
        return mockState;
    }

    @Override
    public Optional<ResponseOverride> nextStubResponse(ValidatedRequest request, boolean isInvalid) {
        return Optional.empty();
    }

    @Override
    public AppliedFaults selectFaults(ValidatedRequest request) {
        return faultSelector.select(injections);
    }

    @Override
    public Optional<ResponseDelivery> wireMockResponse(ValidatedRequest request) {
        return Optional.empty();
    }

    @Override
    public RequestOutcome postProcess(RequestOutcome outcome) {
        return outcome;
    }
}
