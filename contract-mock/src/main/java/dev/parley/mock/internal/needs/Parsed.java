package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.mock.internal.answer.Composer;
import java.util.Optional;

/** An exchange whose response body is parsed to an object or array. */
public record Parsed(Interaction interaction, Body body) {

    public static Optional<Parsed> of(Interaction interaction) {
        Response response = interaction.response();
        if (!response.hasBody()) {
            return Optional.empty();
        }
        Endpoint endpoint = interaction.request().endpoint().orElseThrow();
        try {
            return Bodies.read(Composer.contents(endpoint, response.status()), response.headers(), response.body())
                    .filter(body -> body.value().isContainerNode())
                    .map(body -> new Parsed(interaction, body));
        } catch (Malformed | LimitExceeded allowedByALoweredRule) {
            return Optional.empty();
        }
    }

    public String operation() {
        return interaction.request().endpoint().orElseThrow().id();
    }

    public int status() {
        return interaction.response().status();
    }

    public Layout layout() {
        return Layout.of(body.content(), body.mediaType());
    }

    /** Returns the response with this value as its body. */
    public Response responseWith(JsonNode value) {
        Headers headers = interaction.response().headers().without("Content-Encoding");
        return Bodies.write(body.content(), body.mediaType(), value)
                .addTo(Response.of(status()).withHeaders(headers));
    }
}
