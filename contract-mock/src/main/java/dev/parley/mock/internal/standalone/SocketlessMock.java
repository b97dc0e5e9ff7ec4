package dev.parley.mock.internal.standalone;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.MockComponents;
import dev.parley.mock.internal.MockOptions;
import dev.parley.mock.internal.fault.AppliedFaults;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.fault.FaultSelector;
import dev.parley.mock.internal.response.MockTestSetup;
import dev.parley.mock.internal.response.RequestOutcome;
import dev.parley.mock.internal.stateful.StatefulMockState;
import java.util.List;
import java.util.Optional;

/** A mock for a server that has its own socket. It has resources and faults, but no stubs, and records nothing. */
public final class SocketlessMock implements MockTestSetup {
    final MockComponents components;
    private final List<FaultInjection> injections;
    private final FaultSelector faultSelector;
    private final Optional<StatefulMockState> mockState;

    public SocketlessMock(MockOptions options) {
        this(options, List.of());
    }

    SocketlessMock(MockOptions options, List<MockFault> faults) {
        this.components = MockComponents.of(options, false);
        this.injections = faults.stream().map(FaultInjection::new).toList();
        this.faultSelector = new FaultSelector(components.mode().seed());
        this.mockState = components.newState();
    }

    public Response respond(Request request) {
        return handle(request).response();
    }

    RequestOutcome handle(Request request) {
        return components.handler().handle(request, this);
    }

    @Override
    public Optional<StatefulMockState> mockState() {
        return mockState;
    }

    @Override
    public AppliedFaults selectFaults(ValidatedRequest request) {
        return faultSelector.select(injections);
    }
}
