package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.Expects;
import dev.parley.mock.StubResponse;
import dev.parley.mock.internal.answer.Chosen;
import dev.parley.mock.internal.server.SentHeaders;
import java.util.OptionalInt;

/** One response of a stub, and the expectations that it creates for the provider. */
final class StubTurn implements StubResponse {
    private final StubRule stub;
    private final StubCheck check;
    private final JsonNode fields;
    private volatile Chosen chosen;

    StubTurn(StubRule stub, StubCheck check, Chosen chosen) {
        this.stub = stub;
        this.check = check;
        this.fields = check.fieldsOf(chosen);
        // The fields of an example were chosen by the spec, not by the test, so they are not expected.
        this.chosen = chosen.example().isPresent() ? chosen : chosen.expecting(Expects.types(fields));
    }

    Chosen chosen() {
        return chosen;
    }

    @Override
    public synchronized StubResponse header(String name, String value) {

        Chosen next = chosen.withHeaders(SentHeaders.plus(chosen.headers(), name, value))
                .expecting(Expects.header(name));
        check.headerName(name, next);
        check.headers(next);
        chosen = next;
        return this;
    }

    @Override
    public synchronized StubResponse exactly(String... names) {
        Expects exact = names.length == 0 ? ExactFields.all(fields) : Expects.NONE;
        for (String name : names) {
            exact = exact.and(ExactFields.named(name, fields, chosen.headers()));
        }
        chosen = chosen.expecting(exact);
        return this;
    }

    @Override
    public StubResponse reads(String... names) {
        stub.read(OptionalInt.of(chosen.status()), names);
        return this;
    }

    @Override
    public StubResponse reads(Class<?> type) {
        stub.read(OptionalInt.of(chosen.status()), type);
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
