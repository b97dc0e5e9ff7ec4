package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.code;
import static dev.parley.reference.internal.page.StyledText.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.ctr.ConvertedCtrFile;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.EnumNames;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import dev.parley.reference.internal.page.StyledText.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the part of the API reference that describes one operation's parameters, request body and responses. */
record OperationSectionBuilder(Endpoint endpoint, SchemaTypeFormatter types) {
    List<PageBlock> build(List<String> consumers) {
        List<PageBlock> blocks = new ArrayList<>(List.of(overview(consumers)));
        blocks.addAll(parameters("Parameters", endpoint.parameters(), true));
        endpoint.requestBody().ifPresent(body -> {
            blocks.add(new PageBlock.Heading(body.required() ? "Request body" : "Request body (optional)"));
            blocks.addAll(MarkdownDescriptionParser.blocks(
                    body.node().text("in").equals("formData") ? "" : body.node().text("description")));
            blocks.addAll(bodies(body.contents(), true));
        });
        blocks.addAll(PageBlock.table(
                "Responses",
                List.of("Status", "Description", "Body"),
                endpoint.declaredResponses().stream().map(this::responseRow).toList()));
        for (DeclaredResponse response : endpoint.declaredResponses()) {
            List<PageBlock> fields = bodies(response.contents(), response.status() < 300 && !response.isDefault());
            if (fields.stream().anyMatch(PageBlock.Table.class::isInstance)) {
                blocks.add(new PageBlock.Heading("Body of " + response.key()));
                blocks.addAll(fields);
            }
            blocks.addAll(parameters("Headers of " + response.key(), response.headers(), false));
        }
        return blocks;
    }

    private PageBlock overview(List<String> consumers) {
        SpecNode limit = endpoint.node().get(ConvertedCtrFile.RATE_LIMIT_EXTENSION);
        Map<String, StyledText> facts = new LinkedHashMap<>();
        facts.put("Id", code(endpoint.id()));
        facts.put("Authentication", AuthenticationSectionBuilder.requirements(endpoint));
        if (limit.has("requests") && limit.has("window")) {
            facts.put("Rate limit", text(limit.text("requests") + " requests in " + limit.text("window")));
        }
        facts.put("Used by", text(String.join(", ", consumers)));
        return new PageBlock.Bullets(facts.entrySet().stream()
                .filter(fact -> !fact.getValue().isEmpty())
                .map(fact -> StyledText.of(Style.STRONG, fact.getKey() + ":")
                        .plus(" ")
                        .plus(fact.getValue()))
                .toList());
    }

    private List<PageBlock> parameters(String heading, List<Parameter> parameters, boolean showsLocation) {
        List<List<StyledText>> rows = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Schema schema = parameter.schema();
            String description = parameter.node().text("description");
            rows.add(List.of(
                    SchemaFieldTable.nameCell(
                            parameter.name(),
                            parameter.required(),
                            parameter.node().flag("deprecated")),
                    text(showsLocation ? EnumNames.of(parameter.location()) : ""),
                    types.format(schema),
                    SchemaConstraintText.describe(
                            description.isBlank() ? schema.node().text("description") : description, schema)));
        }
        return PageBlock.table(heading, List.of("Name", "In", "Type", "Description"), rows);
    }

    private List<StyledText> responseRow(DeclaredResponse response) {
        List<StyledText> bodies = response.contents().stream()
                .map(content -> content.hasSchema()
                        ? types.format(content.schema())
                        : code(content.mediaType().toString()))
                .distinct()
                .toList();
        Style style = response.isDefault() ? Style.NOTE : response.status() < 400 ? Style.GOOD : Style.BAD;
        return List.of(
                StyledText.of(style, response.key()),
                MarkdownDescriptionParser.parseInline(response.node().resolved().text("description")),
                StyledText.join(" or ", bodies));
    }

    /**
     * Media types with the same schema are described together. The fields of a named schema are repeated only if
     * {@code repeatsNamed} is set.
     */
    private List<PageBlock> bodies(List<DeclaredContent> contents, boolean repeatsNamed) {
        Map<JsonNode, List<DeclaredContent>> bySchema = new LinkedHashMap<>();
        contents.forEach(
                content -> bySchema.computeIfAbsent(content.schema().node().value(), none -> new ArrayList<>())
                        .add(content));
        List<PageBlock> blocks = new ArrayList<>();
        for (List<DeclaredContent> same : bySchema.values()) {
            DeclaredContent first = same.get(0);
            StyledText media = StyledText.codeList(
                    same.stream().map(content -> content.mediaType().toString()));
            blocks.add(new PageBlock.Paragraph(
                    first.hasSchema()
                            ? types.format(first.schema()).plus(" as ").plus(media)
                            : media));
            if (repeatsNamed || types.referencedDefinition(first.schema()).isEmpty()) {
                blocks.addAll(SchemaFieldTable.forBody(types, first.schema()));
            }
        }
        return blocks;
    }
}
