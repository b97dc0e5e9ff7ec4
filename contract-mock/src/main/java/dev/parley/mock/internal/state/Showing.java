package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Issued;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.wire.Body;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds the response that returns one resource. */
record Showing(Resources resources, Visit visit) {
    /** Builds the response to a read. The provider must return the fields that the test wrote. */
    Result read(Held held) {
        Reply reply = reply(held, false);
        Expects expects = view(reply)
                .filter(view -> visit.request().method().equals("GET")
                        && Shapes.mayBeObject(view.layout().shape()))
                .map(view -> Expects.types(
                        view.written(held, reply.body().orElseThrow().value())))
                .orElse(Expects.NONE);
        return Result.of(response(reply, held), expects);
    }

    Result changed(Held held) {
        return Result.of(reply(held, false).toResponse(), Expects.NONE);
    }

    Result deleted(Held held) {
        return Result.of(reply(held, false).toResponse(), Expects.NONE);
    }

    /** @param path the path of the new resource, if it differs from the request's path */
    Result created(Held held, boolean isChosen, Optional<String> path) {
        Reply reply = reply(held, true);
        Optional<List<String>> idPath = view(reply)
                .flatMap(View::idPath)
                .filter(keys -> Json.text(new Layout(keys, shapeOf(reply))
                                .in(reply.body().orElseThrow().value()))
                        .equals(held.key()));
        if (Shapes.success(visit.endpoint(), true).isEmpty()) {
            idPath = visit.site().form().idField().map(List::of);
        }
        Response response =
                located(response(reply, held), path.orElse(visit.request().path()), idPath.isEmpty() && !isChosen);
        boolean isInLocation =
                path.isPresent() && response.headers().first("Location").isPresent();
        String place = idPath.map(keys -> JsonPath.of(JsonPath.ROOT, keys)).orElse(isInLocation ? Issued.LOCATION : "");
        Expects expects = idPath.filter(keys -> !isChosen && reply.body().isPresent())
                .map(keys -> new Layout(keys, shapeOf(reply)))
                .map(at ->
                        Expects.types(at.around(at.in(reply.body().orElseThrow().value()))))
                .orElse(Expects.NONE);
        return Result.of(response, expects).issuing(List.of(new Issued(held.key(), place, "", isChosen)));
    }

    private Reply reply(Held held, boolean isCreation) {
        Integer status = Shapes.success(visit.endpoint(), isCreation).orElse(null);
        if (status == null) {
            return new Reply(200, Headers.of(), Optional.empty(), false);
        }
        Reply usual = resources.usual(visit.endpoint(), Optional.of(visit.call()), status, visit.accept());
        return view(usual)
                .map(view -> usual.withValue(body(view, held, usual.body().orElseThrow())))
                .orElse(usual);
    }

    private JsonNode body(View view, Held held, Body usual) {
        JsonNode shown = view.show(held, usual.value());
        if (view.layout().path().isEmpty()) {
            return shown;
        }
        Schema schema = usual.content().schema();
        new Envelope(Optional.empty()).fill((ObjectNode) shown, schema.shape());
        return resources.fitting.mended(shown, schema);
    }

    private Optional<View> view(Reply reply) {
        return reply.body()
                .filter(body -> body.kind() == Body.Kind.WHOLE
                        && (body.content().hasSchema() || body.mediaType().isJson()))
                .filter(body -> body.value().isContainerNode()
                        || !body.content().hasSchema()
                        || visit.endpoint().method().equals("POST")
                        || shapeOf(reply).types().isEmpty())
                .map(body -> View.of(visit.site().form(), shapeOf(reply), resources.fitting));
    }

    private static Shape shapeOf(Reply reply) {
        return reply.body().orElseThrow().content().schema().shape();
    }

    /** If an operation declares only error responses, its client still needs to receive the resource. */
    private Response response(Reply reply, Held held) {
        if (Shapes.success(visit.endpoint(), false).isPresent()) {
            return reply.toResponse();
        }
        JsonNode shown = visit.site()
                .form()
                .shape()
                .map(shape -> Fitting.visible(held.value(), shape))
                .orElse(held.value());
        return reply.toResponse().withBody("application/json", Json.compact(shown));
    }

    /** RFC 9110 section 15.3.2. The header is also sent if the client could not learn the id in any other way. */
    private Response located(Response response, String path, boolean isOnlyClue) {
        Optional<Shape> declared = visit.endpoint().answer(response.status()).stream()
                .flatMap(answer -> answer.headers().stream())
                .filter(header -> header.name().equalsIgnoreCase("Location"))
                .map(header -> header.schema().shape())
                .findFirst();
        if ((declared.isEmpty() && response.status() != 201 && !isOnlyClue)
                || visit.site().kind().home.onOne.isEmpty()) {
            return response;
        }
        return Stream.of(path, visit.absolute(path))
                .filter(link -> declared.map(shape -> shape.admits(TextNode.valueOf(link))
                                && (!shape.hasFormat("url") || !link.startsWith("/")))
                        .orElse(true))
                .findFirst()
                .map(link -> response.withHeader("Location", link))
                .orElse(response);
    }
}
