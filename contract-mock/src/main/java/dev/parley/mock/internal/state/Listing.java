package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.generation.Reply;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.wire.Body;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the response that lists a collection. */
record Listing(Resources resources, Visit visit) {
    /** Empty if the response type that the client accepts cannot contain the list. */
    Optional<Result> of(List<Held> contents) {
        Form form = visit.site().form();
        int status = Shapes.success(visit.endpoint(), false).orElseThrow();
        Reply usual = resources.usual(visit.endpoint(), Optional.of(visit.call()), status, visit.accept());
        return usual.body()
                .filter(body -> body.kind() == Body.Kind.WHOLE)
                .flatMap(body -> Layout.ofMany(
                        body.content().schema().shape(), visit.site().kind().noun(), form.fields()))
                .flatMap(layout -> answer(usual, layout, page(contents, layout)));
    }

    private Page page(List<Held> contents, Layout layout) {
        Paging paging = new Paging(visit);
        Set<String> fields = new LinkedHashSet<>(visit.site().form().fields());
        if (fields.isEmpty()) {
            contents.forEach(held -> held.value().fieldNames().forEachRemaining(fields::add));
        }
        return Page.of(
                visit,
                paging,
                new Filters(paging.others(), fields).apply(contents),
                layout.shape().keyword("maxItems").asInt(Integer.MAX_VALUE));
    }

    private Optional<Result> answer(Reply usual, Layout layout, Page page) {
        Schema schema = usual.body().orElseThrow().content().schema();
        // An optional list that must not be empty is omitted instead.
        boolean isOptional = layout.path().size() == 1
                && !Shapes.requires(schema.shape(), layout.path().get(0));
        if (page.items().size() < layout.shape().keyword("minItems").asInt()
                && !(isOptional && page.items().isEmpty())) {
            if (page.items().isEmpty() && Shapes.declares(visit.endpoint(), 404)) {
                throw new Declined(Declined.Reason.MISSING, visit.site().path() + " has no such resources.");
            }
            return Optional.empty();
        }
        View view = View.of(visit.site().form(), layout.shape().item(0), resources.fitting);
        JsonNode sample = layout.in(usual.body().orElseThrow().value()).path(0);
        ArrayNode items = Json.array();
        page.items().forEach(held -> items.add(view.show(held, sample)));
        Expects expects = items.isEmpty() || !visit.request().method().equals("GET")
                ? Expects.NONE
                : Expects.types(layout.around(needed(view, page, items)));
        Envelope envelope = new Envelope(Optional.of(page));
        JsonNode body = layout.around(items);
        if (body instanceof ObjectNode object) {
            envelope.fill(object, schema.shape());
        }
        List<Parameter> declared =
                visit.endpoint().answer(usual.status()).map(Answer::headers).orElse(List.of());
        Reply reply = new Reply(usual.status(), envelope.fill(usual.headers(), declared), usual.body(), false)
                .withValue(resources.fitting.mended(body, schema));
        return Optional.of(Result.of(reply.toResponse(), expects).issuing(envelope.cursor()));
    }

    /**
     * The provider's list must not be empty, and must contain the seeded fields, as for a stub. It may also contain
     * other resources.
     */
    private static ArrayNode needed(View view, Page page, ArrayNode items) {
        ArrayNode needed = Json.array().add(items.get(0).isObject() ? Json.object() : items.get(0));
        for (int i = 0; i < items.size(); i++) {
            if (page.items().get(i).isSeeded()) {
                needed.add(view.written(page.items().get(i), items.get(i)));
            }
        }
        return needed;
    }
}
