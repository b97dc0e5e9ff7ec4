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

/** Assertions on the calls that a mock has got in this test. A miss shows the nearest call, and how it differs. */
public final class MockAssert extends AbstractAssert<MockAssert, ApiMock> {
    private final List<CallPattern> named = new ArrayList<>();

    MockAssert(ApiMock mock) {
        super(mock, MockAssert.class);
    }

    /** There was such a call, once or more. */
    public MockAssert received(ExpectedCall call) {
        return verdict(calls().missOfAny(name(call)));
    }

    /** There were exactly so many such calls. */
    public MockAssert received(int times, ExpectedCall call) {
        if (times < 0) {
            throw new ParleyException("A call cannot come " + times + " times. Give 0 or more.");
        }
        return verdict(calls().missOfCount(times, name(call)));
    }

    /** There was no such call. */
    public MockAssert neverReceived(ExpectedCall call) {
        return received(0, call);
    }

    /** There were such calls in this order, with any others between them. */
    public MockAssert receivedInOrder(ExpectedCall first, ExpectedCall... later) {
        return verdict(calls().missOfOrder(Stream.concat(Stream.of(first), Arrays.stream(later))
                .map(this::name)
                .toList()));
    }

    /** Each call of one of the spec's operations fits an earlier assertion of this chain. Alone, it says that there was none. */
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
