package dev.parley.reference.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.ctr.Ctr;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Builds the part of the API reference that describes one operation's parameters, request body and responses. */
record OperationBlocks(Endpoint endpoint, Types types) {
    List<Block> all(List<String> consumers) {
        List<Block> blocks = new ArrayList<>(List.of(facts(consumers)));
        blocks.addAll(parameters("Parameters", endpoint.parameters(), true));
        endpoint.requestBody().ifPresent(body -> {
            blocks.add(new Block.Heading(body.required() ? "Request body" : "Request body (optional)"));
            blocks.addAll(Prose.blocks(
                    body.node().text("in").equals("formData") ? "" : body.node().text("description")));
            blocks.addAll(bodies(body.contents(), true));
        });
        blocks.addAll(Block.table(
                "Responses",
                List.of("Status", "Description", "Body"),
                endpoint.answers().stream().map(this::summary).toList()));
        for (Answer answer : endpoint.answers()) {
            List<Block> fields = bodies(answer.contents(), answer.status() < 300 && !answer.isDefault());
            if (fields.stream().anyMatch(Block.Table.class::isInstance)) {
                blocks.add(new Block.Heading("Body of " + answer.key()));
                blocks.addAll(fields);
            }
            blocks.addAll(parameters("Headers of " + answer.key(), answer.headers(), false));
        }
        return blocks;
    }

    private Block facts(List<String> consumers) {
        Node limit = endpoint.node().get(Ctr.RATE_LIMIT);
        Map<String, Line> facts = new LinkedHashMap<>();
        facts.put("Id", Line.code(endpoint.id()));
        facts.put("Authentication", Security.of(endpoint));
        facts.put(
                "Rate limit",
                Line.text(
                        limit.has("requests") && limit.has("window")
                                ? limit.text("requests") + " requests in " + limit.text("window")
                                : ""));
        facts.put("Used by", Line.text(String.join(", ", consumers)));
        return new Block.Bullets(facts.entrySet().stream()
                .filter(fact -> !fact.getValue().isEmpty())
                .map(fact ->
                        Line.of(Line.Look.STRONG, fact.getKey() + ":").plus(" ").plus(fact.getValue()))
                .toList());
    }

    private List<Block> parameters(String heading, List<Parameter> parameters, boolean showsPlace) {
        List<List<Line>> rows = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Schema schema = parameter.schema();
            String own = parameter.node().text("description");
            rows.add(List.of(
                    Fields.name(
                            parameter.name(),
                            parameter.required(),
                            parameter.node().flag("deprecated")),
                    Line.text(showsPlace ? parameter.place().name().toLowerCase(Locale.ROOT) : ""),
                    types.of(schema),
                    Constraints.after(own.isBlank() ? schema.node().text("description") : own, schema)));
        }
        return Block.table(heading, List.of("Name", "In", "Type", "Description"), rows);
    }

    private List<Line> summary(Answer answer) {
        List<Line> bodies = answer.contents().stream()
                .map(content -> content.hasSchema()
                        ? types.of(content.schema())
                        : Line.code(content.mediaType().toString()))
                .distinct()
                .toList();
        Line.Look look = answer.isDefault() ? Line.Look.NOTE : answer.status() < 400 ? Line.Look.GOOD : Line.Look.BAD;
        return List.of(
                Line.of(look, answer.key()),
                Prose.line(answer.node().resolved().text("description")),
                Line.join(" or ", bodies));
    }

    /**
     * Media types with the same schema are described together. The fields of a named schema are repeated only if
     * {@code repeatsNamed} is set.
     */
    private List<Block> bodies(List<Content> contents, boolean repeatsNamed) {
        Map<JsonNode, List<Content>> alike = new LinkedHashMap<>();
        contents.forEach(
                content -> alike.computeIfAbsent(content.schema().node().value(), none -> new ArrayList<>())
                        .add(content));
        List<Block> blocks = new ArrayList<>();
        for (List<Content> same : alike.values()) {
            Content first = same.get(0);
            Line media = Line.join(
                    ", ",
                    same.stream()
                            .map(content -> Line.code(content.mediaType().toString()))
                            .toList());
            blocks.add(new Block.Paragraph(
                    first.hasSchema() ? types.of(first.schema()).plus(" as ").plus(media) : media));
            if (repeatsNamed || types.named(first.schema()).isEmpty()) {
                blocks.addAll(Fields.inMessage(types, first.schema()));
            }
        }
        return blocks;
    }
}
