package dev.parley.reference.internal;

import static dev.parley.reference.internal.SchemaFieldTable.nameCell;
import static dev.parley.reference.internal.page.MarkdownDescriptionParser.parseInline;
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
import java.util.stream.Collectors;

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
        List<List<StyledText>> rows =
                endpoint.declaredResponses().stream().map(this::responseRow).toList();
        blocks.addAll(PageBlock.table("Responses", rows, "Status", "Description", "Body"));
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
        List<StyledText> facts = new ArrayList<>();
        addFact(facts, "Id:", code(endpoint.id()));
        addFact(facts, "Authentication:", AuthenticationSectionBuilder.requirements(endpoint));
        if (limit.has("requests") && limit.has("window")) {
            addFact(facts, "Rate limit:", text(limit.text("requests") + " requests in " + limit.text("window")));
        }
        addFact(facts, "Used by:", text(String.join(", ", consumers)));
        return new PageBlock.Bullets(facts);
    }

    private static void addFact(List<StyledText> facts, String label, StyledText value) {
        if (!value.isEmpty()) {
            facts.add(StyledText.of(Style.STRONG, label).plus(" ").plus(value));
        }
    }

    private List<PageBlock> parameters(String heading, List<Parameter> parameters, boolean showsLocation) {
        List<List<StyledText>> rows = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Schema schema = parameter.schema();
            SpecNode node = parameter.node();
            String description = (node.text("description").isBlank() ? schema.node() : node).text("description");
            StyledText name = nameCell(parameter.name(), parameter.required(), node.flag("deprecated"));
            StyledText in = text(showsLocation ? EnumNames.of(parameter.location()) : "");
            rows.add(List.of(name, in, types.format(schema), SchemaConstraintText.describe(description, schema)));
        }
        return PageBlock.table(heading, rows, "Name", "In", "Type", "Description");
    }

    private List<StyledText> responseRow(DeclaredResponse response) {
        List<StyledText> bodies = response.contents().stream()
                .map(body -> body.hasSchema()
                        ? types.format(body.schema())
                        : code(body.mediaType().toString()))
                .distinct()
                .toList();
        Style style = response.isDefault() ? Style.NOTE : response.status() < 400 ? Style.GOOD : Style.BAD;
        StyledText description = parseInline(response.node().resolved().text("description"));
        return List.of(StyledText.of(style, response.key()), description, StyledText.join(" or ", bodies));
    }

    /** Describes media types with one schema together. Repeats a named schema's fields only if {@code repeatsNamed}. */
    private List<PageBlock> bodies(List<DeclaredContent> contents, boolean repeatsNamed) {
        Map<JsonNode, List<DeclaredContent>> bySchema = contents.stream()
                .collect(Collectors.groupingBy(
                        body -> body.schema().node().value(), LinkedHashMap::new, Collectors.toList()));
        List<PageBlock> blocks = new ArrayList<>();
        for (List<DeclaredContent> same : bySchema.values()) {
            Schema schema = same.get(0).schema();
            StyledText media = StyledText.codeList(
                    same.stream().map(body -> body.mediaType().toString()));
            StyledText type = same.get(0).hasSchema() ? types.format(schema).plus(" as ") : StyledText.EMPTY;
            blocks.add(new PageBlock.Paragraph(type.plus(media)));
            if (repeatsNamed || !types.isNamed(schema)) {
                blocks.addAll(SchemaFieldTable.forBody(types, schema));
            }
        }
        return blocks;
    }
}
