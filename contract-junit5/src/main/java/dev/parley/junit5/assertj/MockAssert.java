package dev.parley.junit5.assertj;

import dev.parley.ParleyException;
import dev.parley.junit5.internal.calls.CallLog;
import dev.parley.junit5.internal.calls.CallPattern;
import dev.parley.mock.ApiMock;
import dev.parley.mock.internal.Mock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on the calls that a mock has received in this test. A failure shows the most similar call and how it
 * differs.
 */
public final class MockAssert extends AbstractAssert<MockAssert, ApiMock> {
    private final List<CallPattern> named = new ArrayList<>();

    MockAssert(ApiMock mock) {
        super(mock, MockAssert.class);
    }

    /** Asserts that there was at least one matching call. */
    public MockAssert received(ExpectedCall call) {
        return verdict(calls().missOfAny(name(call)));
    }

    /** Asserts that there were exactly this many matching calls. */
    public MockAssert received(int times, ExpectedCall call) {
        if (times < 0) {
            throw new ParleyException("A call cannot come " + times + " times. Give 0 or more.");
        }
        return verdict(calls().missOfCount(times, name(call)));
    }

    /** Asserts that there was no matching call. */
    public MockAssert neverReceived(ExpectedCall call) {
        return received(0, call);
    }

    /** Asserts that there were matching calls in this order. Other calls may come between them. */
    public MockAssert receivedInOrder(ExpectedCall first, ExpectedCall... later) {
        return verdict(calls().missOfOrder(Stream.concat(Stream.of(first), Arrays.stream(later))
                .map(this::name)
                .toList()));
    }

    /**
     * Asserts that every call of an operation in the spec matches an earlier assertion of this chain. Used alone, it
     * asserts that there were no such calls.
     */
    public MockAssert receivedNothingElse() {
        return verdict(calls().missOfOthers(named));
    }

    private CallLog calls() {
        isNotNull();
        return new CallLog((Mock) actual);
    }

    private CallPattern name(ExpectedCall call) {
        CallPattern pattern = call.in(((Mock) actual).checker());
        named.add(pattern);
        return pattern;
    }

    private MockAssert verdict(Optional<String> miss) {
        if (miss.isPresent()) {
            throw failure("%s", miss.get());
        }
        return this;
    }
}
