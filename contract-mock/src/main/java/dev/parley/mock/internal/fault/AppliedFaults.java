package dev.parley.mock.internal.fault;

import dev.parley.mock.internal.server.ResponseDeliveryMode;
import dev.parley.mock.internal.server.ResponseDeliveryMode.Completion;
import java.util.List;
import java.util.Optional;

/**
 * The injected faults that apply to one request.
 *
 * @param faults in order; empty for most requests
 */
public record AppliedFaults(List<FaultDefinition> faults, ResponseDeliveryMode deliveryMode) {
    public static final AppliedFaults NONE = new AppliedFaults(List.of(), ResponseDeliveryMode.IMMEDIATE);

    public boolean isEmpty() {
        return faults.isEmpty();
    }

    /** Returns the fault whose error status replaces the response. */
    public Optional<FaultDefinition> statusFault() {
        return faults.stream()
                .filter(fault -> fault.kind() == FaultDefinition.Kind.STATUS)
                .findFirst();
    }

    /** Whether the request never reaches the provider. Then it changes no state and consumes no stub response. */
    public boolean replacesResponse() {
        return deliveryMode.completion() == Completion.DROPPED || statusFault().isPresent();
    }
}
