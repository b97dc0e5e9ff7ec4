package dev.parley.junit5.assertj;

import dev.parley.http.Exchange;
import dev.parley.mock.ApiMock;
import java.util.List;

/**
 * The entry point for Parley's assertions. Its methods can be imported statically together with AssertJ's own.
 *
 * <pre>{@code
 * assertThat(castles)
 *         .received(call("createCastle").withBody(Map.of("name", "Eltz")))
 *         .received(2, call("getCastle").with("id", 42))
 *         .receivedNothingElse();
 * assertThat(new Exchange(request, response)).conformsTo(spec);
 * }</pre>
 */
public final class ContractAssertions {
    private ContractAssertions() {}

    /** Starts assertions on the calls that a mock has received in this test. */
    public static MockAssert assertThat(ApiMock mock) {
        return new MockAssert(mock);
    }

    /** Starts assertions on any exchange. */
    public static ExchangeAssert assertThat(Exchange exchange) {
        return new ExchangeAssert(exchange);
    }

    /** Matches any call of the operation with this id, or this method and path. */
    public static ExpectedCall call(String operation) {
        return new ExpectedCall(operation, List.of());
    }
}
