package dev.parley.mock.internal.stub;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.expectations.ReadsDeclaration;
import dev.parley.mock.internal.fault.FaultInjection;
import dev.parley.mock.internal.response.ResponseOverride;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;

/** A test's own and inherited stubs. In each test, an inherited stub starts again at its first response. */
public final class SessionStubs {
    private final List<StubImpl> inherited;
    private final List<StubImpl> own = new CopyOnWriteArrayList<>();
    private final Map<StubImpl, Integer> callCounts = new ConcurrentHashMap<>();

    public SessionStubs(List<StubImpl> inherited) {
        this.inherited = inherited;
    }

    public void add(StubImpl stub) {
        own.add(stub);
    }

    public void clear() {
        own.clear();
        callCounts.clear();
    }

    /** Returns the stubs, oldest first. */
    public List<StubImpl> all() {
        List<StubImpl> all = new ArrayList<>(inherited);
        all.addAll(own);
        return all;
    }

    public Optional<ResponseOverride> nextResponse(ValidatedRequest request, boolean isInvalid) {
        StubImpl best = null;
        for (StubImpl stub : all()) {
            if ((best == null || stub.conditionCount() >= best.conditionCount()) && stub.matches(request, isInvalid)) {
                best = stub;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best.responseFor(callCounts.merge(best, 1, Integer::sum)));
    }

    /** Returns the faults of all matching stubs, not only those of the stub that responds. */
    public List<FaultInjection> injectionsFor(ValidatedRequest request) {
        List<FaultInjection> injections = new ArrayList<>();
        for (StubImpl stub : all()) {
            injections.addAll(stub.injectionsFor(request));
        }
        return injections;
    }

    public List<ReadsDeclaration> declarationsFor(ValidatedRequest request) {
        List<ReadsDeclaration> declarations = new ArrayList<>();
        for (StubImpl stub : all()) {
            declarations.addAll(stub.declarationsFor(request));
        }
        return declarations;
    }

    /** Returns a message for each of this test's own stubs that was not used. */
    public List<String> unusedMessages(ToIntFunction<Endpoint> lastRequestTo) {
        return own.stream()
                .flatMap(stub -> stub.unusedMessage(lastRequestTo).stream())
                .toList();
    }
}
