package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.mock.StubResponse;
import dev.parley.mock.internal.response.ResponseOverride;
import dev.parley.mock.internal.server.HeaderSyntaxCheck;
import java.util.OptionalInt;

/** One response of a stub, and the expectations that it creates for the provider. */
final class StubResponseImpl implements StubResponse {
    private final StubImpl stub;
    private final StubValidator validator;
    private final JsonNode fields;
    private volatile ResponseOverride override;

    StubResponseImpl(StubImpl stub, StubValidator validator, ResponseOverride override) {
        this.stub = stub;
        this.validator = validator;
        this.fields = validator.validateBody(override);
        // The fields of an example were chosen by the spec, not by the test, so they are not expected.
        this.override = override.example().isPresent()
                ? override
                : override.expecting(ResponseExpectations.sameTypesAs(fields));
    }

    ResponseOverride override() {
        return override;
    }

    @Override
    public synchronized StubResponse header(String name, String value) {

        Headers headers = HeaderSyntaxCheck.checkAndAdd(override.headers(), name, value);
        ResponseOverride next = override.withHeaders(headers).expecting(ResponseExpectations.header(name));
        validator.warnIfHeaderMisspelled(name, next);
        validator.validateHeaders(next);
        override = next;
        return this;
    }

    @Override
    public synchronized StubResponse exactly(String... names) {
        ResponseExpectations exact = names.length == 0 ? ExactValueExpectations.all(fields) : ResponseExpectations.NONE;
        for (String name : names) {
            exact = exact.and(ExactValueExpectations.named(name, fields, override.headers(), validator.project()));
        }
        override = override.expecting(exact);
        return this;
    }

    @Override
    public StubResponse reads(String... names) {
        stub.declareReads(OptionalInt.of(override.status()), names);
        return this;
    }

    @Override
    public StubResponse reads(Class<?> type) {
        stub.declareReads(OptionalInt.of(override.status()), type);
        return this;
    }

    @Override
    public StubResponse thenRespond(int status) {
        return stub.respond(status);
    }

    @Override
    public StubResponse thenRespond(int status, Object body) {
        return stub.respond(status, body);
    }

    @Override
    public StubResponse thenRespondWithExample(String name) {
        return stub.respondWithExample(name);
    }
}
