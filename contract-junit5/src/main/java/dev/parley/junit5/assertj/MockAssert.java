package dev.parley.junit5.assertj;

import dev.parley.ParleyException;
import dev.parley.junit5.internal.calls.ExpectedCallMatcher;
import dev.parley.junit5.internal.calls.ReceivedCallVerifier;
import dev.parley.mock.ApiMock;
import dev.parley.mock.internal.ApiMockImpl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;

/** Assertions on the calls that a mock has received in this test. A failure shows how the nearest call differs. */
public final class MockAssert extends AbstractAssert<MockAssert, ApiMock> {
    private final List<ExpectedCallMatcher> asserted = new ArrayList<>();

    MockAssert(ApiMock mock) {
        super(mock, MockAssert.class);
    }

    /** Asserts that there was at least one matching call. */
    public MockAssert received(ExpectedCall call) {
        return failIfPresent(calls().checkReceived(register(call)));
    }

    /** Asserts that there were exactly this many matching calls. */
    public MockAssert received(int times, ExpectedCall call) {
        if (times < 0) {
            throw new ParleyException("A call cannot come " + times + " times. Give 0 or more.");
        }
        return failIfPresent(calls().checkCount(times, register(call)));
    }

    /** Asserts that there was no matching call. */
    public MockAssert neverReceived(ExpectedCall call) {
        return received(0, call);
    }

    /** Asserts that there were matching calls in this order. Other calls may come between them. */
    public MockAssert receivedInOrder(ExpectedCall first, ExpectedCall... later) {
        Stream<ExpectedCall> expected = Stream.concat(Stream.of(first), Arrays.stream(later));
        return failIfPresent(calls().checkOrder(expected.map(this::register).toList()));
    }

    /**
     * Asserts that every call of an operation in the spec matches an earlier assertion of this chain. Used alone, it
     * asserts that there were no such calls.
     */
    public MockAssert receivedNothingElse() {
        return failIfPresent(calls().checkNoOthers(asserted));
    }

    private ReceivedCallVerifier calls() {
        isNotNull();
        return new ReceivedCallVerifier((ApiMockImpl) actual);
    }

    private ExpectedCallMatcher register(ExpectedCall call) {
        ExpectedCallMatcher matcher = call.toMatcher(((ApiMockImpl) actual).validator());
        asserted.add(matcher);
        return matcher;
    }

    private MockAssert failIfPresent(Optional<String> message) {
        if (message.isPresent()) {
            throw failure("%s", message.get());
        }
        return this;
    }
}
