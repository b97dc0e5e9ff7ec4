package dev.parley.spring;

import dev.parley.http.Request;
import dev.parley.internal.Lazy;
import dev.parley.internal.validation.Codes;
import dev.parley.provider.guard.ContractGuard;
import dev.parley.spring.internal.mockmvc.MockRequests;
import dev.parley.spring.internal.mockmvc.MockResponses;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.ResultMatcher;

/**
 * Holds what goes through MockMvc to the spec, so that the tests you already have check it too and add to coverage.
 *
 * <pre>{@code
 * MockMvc mvc = MockMvcBuilders.webAppContextSetup(context)
 *         .alwaysExpect(MockMvcGuard.of("openapi.yaml"))
 *         .build();
 * }</pre>
 *
 * <p>A request that breaks the spec passes if it is refused with a 4xx. An asynchronous one is checked at its
 * {@code asyncDispatch}. Instances are immutable and thread-safe.
 */
public final class MockMvcGuard implements ResultMatcher {
    private final ContractGuard guard;
    private final Lazy<ContractGuard> withoutErrorPage;

    private MockMvcGuard(ContractGuard guard) {
        this.guard = guard;
        this.withoutErrorPage = new Lazy<>(() -> guard.warnOn(Codes.MISSING_BODY));
    }

    /** Guards by the spec at this class-path resource, file or URL. */
    public static MockMvcGuard of(String spec) {
        return of(ContractGuard.of(spec));
    }

    /** Guards with your own settings, such as paths to exclude. */
    public static MockMvcGuard of(ContractGuard guard) {
        return new MockMvcGuard(guard);
    }

    /**
     * Checks one exchange.
     *
     * @throws AssertionError naming every violation
     */
    @Override
    public void match(MvcResult result) {
        if (result.getRequest().isAsyncStarted()) {
            return;
        }
        Request request = MockRequests.onTheWire(result.getRequest());
        ContractGuard judge = MockResponses.awaitsErrorPage(result.getResponse()) ? withoutErrorPage.get() : guard;
        judge.check(request, MockResponses.onTheWire(result.getResponse(), request.method()));
    }
}
