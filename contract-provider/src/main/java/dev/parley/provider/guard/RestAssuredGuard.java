package dev.parley.provider.guard;

import dev.parley.provider.internal.guard.RestAssuredConverter;
import io.restassured.filter.FilterContext;
import io.restassured.filter.OrderedFilter;
import io.restassured.response.Response;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;

/**
 * A REST Assured filter that checks each exchange as {@link ContractGuard} does, and adds it to coverage.
 *
 * <pre>{@code
 * RestAssured.filters(RestAssuredGuard.of("openapi.yaml"));
 * }</pre>
 */
public final class RestAssuredGuard implements OrderedFilter {
    private final ContractGuard guard;

    private RestAssuredGuard(ContractGuard guard) {
        this.guard = guard;
    }

    /** Creates a filter for this spec: a class-path resource, a file or a URL. */
    public static RestAssuredGuard of(String spec) {
        return of(ContractGuard.of(spec));
    }

    /** Creates a filter with this guard's settings. */
    public static RestAssuredGuard of(ContractGuard guard) {
        return new RestAssuredGuard(guard);
    }

    @Override
    public Response filter(
            FilterableRequestSpecification request, FilterableResponseSpecification expected, FilterContext context) {
        Response response = context.next(request, expected);
        if (guard.validator().includes(RestAssuredConverter.target(request))) {
            guard.validator().check(RestAssuredConverter.convert(request), RestAssuredConverter.convert(response));
        }
        return response;
    }

    /** Runs last, so that it sees the changes that other filters made to the request. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
