package dev.parley.mock.internal.stub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.text.Text;
import dev.parley.mock.StubResponse;
import dev.parley.mock.internal.answer.Chosen;
import java.util.regex.Pattern;

/** One answer of a stub, and what it makes the test expect of the provider. */
final class StubTurn implements StubResponse {
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
    private static final Pattern FIELD_VALUE = Pattern.compile("[\\t\\x20-\\x7e\\x80-\\xff]*");

    private final StubRule stub;
    private final StubCheck check;
    private final JsonNode fields;
    private volatile Chosen chosen;

    StubTurn(StubRule stub, StubCheck check, Chosen chosen) {
        this.stub = stub;
        this.check = check;
        this.fields = check.fieldsOf(chosen);
        // An example is the spec's choice of fields, and not the test's.
        this.chosen = chosen.example().isPresent() ? chosen : chosen.expecting(Expects.types(fields));
    }

    Chosen chosen() {
        return chosen;
    }

    @Override
    public synchronized StubResponse header(String name, String value) {
        if (!TOKEN.matcher(name).matches() || !FIELD_VALUE.matcher(value).matches()) {
            throw new ParleyException("The header \"" + Text.printable(name)
                    + "\" cannot be sent: its name or value has a character that HTTP does not allow.");
        }
        Chosen next = chosen.withHeaders(chosen.headers().plus(name, value)).expecting(Expects.header(name));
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
