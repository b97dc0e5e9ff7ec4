package dev.parley.mock.internal;

import dev.parley.fixture.Fixture;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.MockFault;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.answer.Script;
import dev.parley.mock.internal.fault.Mishap;
import dev.parley.mock.internal.fault.Strikes;
import dev.parley.mock.internal.fault.Trap;
import dev.parley.mock.internal.server.Delivery;
import dev.parley.mock.internal.state.Memory;
import java.util.List;
import java.util.Optional;

/** The behavior of a stand-alone mock: it has no stubs, only its resources and the faults from its command line. */
final class Unscripted implements Script {
    private final List<Trap> traps;
    private final Strikes strikes;
    private final Optional<Memory> memory;

    Unscripted(Assembly assembly, List<MockFault> faults) {
        this.traps = faults.stream().map(Trap::new).toList();
        this.memory = assembly.newMemory();
        this.strikes = new Strikes(assembly.mode().seed());
    }

    @Override
    public List<Fixture.State> states() {
        return List.of();
    }

    @Override
    public Optional<Memory> memory() {
        return memory;
    }

    @Override
    public Optional<Chosen> choose(CheckedRequest request, boolean isForbidden) {
        return Optional.empty();
    }

    @Override
    public Mishap mishap(CheckedRequest request) {
        return strikes.among(traps);
    }

    @Override
    public Optional<Delivery> uncovered(CheckedRequest request) {
        return Optional.empty();
    }

    @Override
    public Outcome adapt(Outcome outcome) {
        return outcome;
    }
}
