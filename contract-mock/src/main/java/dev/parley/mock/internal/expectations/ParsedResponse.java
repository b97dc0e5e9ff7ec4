package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import java.util.List;
import java.util.Optional;

/** An exchange whose response body is parsed to an object or array. */
public record ParsedResponse(RecordedInteraction interaction, DecodedBody body) {

    public static Optional<ParsedResponse> of(RecordedInteraction interaction) {
        Response response = interaction.response();
        if (!response.hasBody()) {
            return Optional.empty();
        }
        Endpoint endpoint = interaction.request().endpoint().orElseThrow();
        try {
            return BodyCodec.read(endpoint.responseContents(response.status()), response.headers(), response.body())
                    .filter(body -> body.value().isContainerNode())
                    .map(body -> new ParsedResponse(interaction, body));
        } catch (MalformedTextException | InputLimitException allowedByALoweredRule) {
            return Optional.empty();
        }
    }

    public String operation() {
        return interaction.request().endpoint().orElseThrow().id();
    }

    public int status() {
        return interaction.response().status();
    }

    public JsonNode value() {
        return body.value();
    }

    public BodySchemaLookup schema() {
        return BodySchemaLookup.of(body.content(), body.mediaType());
    }

    RecordedInteraction expecting(String source, List<ResponseExpectations.ReadField> fields) {
        return interaction.expecting(ResponseExpectations.fromReadFields(source, fields));
    }

    /** Returns the response with this value as its body. */
    public Response responseWith(JsonNode value) {
        Headers headers = interaction.response().headers().without("Content-Encoding");
        return BodyCodec.write(body.content(), body.mediaType(), value)
                .addTo(Response.of(status()).withHeaders(headers));
    }
}
