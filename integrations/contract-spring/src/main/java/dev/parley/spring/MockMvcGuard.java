package dev.parley.spring;

import dev.parley.http.Request;
import dev.parley.internal.Lazy;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.provider.guard.ContractGuard;
import dev.parley.spring.internal.mockmvc.MockMvcRequestConverter;
import dev.parley.spring.internal.mockmvc.MockMvcResponseConverter;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.ResultMatcher;

/**
 * Validates MockMvc's requests and responses against the spec, so that your existing tests also check the contract and
 * add to coverage.
 *
 * <pre>{@code
 * MockMvc mvc = MockMvcBuilders.webAppContextSetup(context)
 *         .alwaysExpect(MockMvcGuard.of("openapi.yaml"))
 *         .build();
 * }</pre>
 *
 * <p>A request that violates the spec passes if the application rejects it with a 4xx status. An asynchronous request
 * is checked at its {@code asyncDispatch}. Instances are immutable and thread-safe.
 */
public final class MockMvcGuard implements ResultMatcher {
    private final ContractGuard guard;
    private final Lazy<ContractGuard> withoutErrorPage;

    private MockMvcGuard(ContractGuard guard) {
        this.guard = guard;
        this.withoutErrorPage = new Lazy<>(() -> guard.warnOn(ViolationCodes.MISSING_BODY));
    }

    /** Returns a guard for the spec at this class-path resource, file or URL. */
    public static MockMvcGuard of(String spec) {
        return of(ContractGuard.of(spec));
    }

    /** Returns a guard with your own settings, such as paths to exclude. */
    public static MockMvcGuard of(ContractGuard guard) {
        return new MockMvcGuard(guard);
    }

    /**
     * Validates one exchange.
     *
     * @throws AssertionError if there are violations; the message lists all of them
     */
    @Override
    public void match(MvcResult result) {
        if (result.getRequest().isAsyncStarted()) {
            return;
        }
        Request request = MockMvcRequestConverter.convert(result.getRequest());
        ContractGuard selected =
                MockMvcResponseConverter.awaitsErrorPage(result.getResponse()) ? withoutErrorPage.get() : guard;
        selected.check(request, MockMvcResponseConverter.convert(result.getResponse(), request.method()));
    }
}
