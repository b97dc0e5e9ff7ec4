package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.singleLine;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.reference.internal.page.ApiReferencePage.Chapter;
import dev.parley.reference.internal.page.ApiReferencePage.Entry;
import dev.parley.reference.internal.page.ApiReferencePage.Example;
import dev.parley.reference.internal.page.ApiReferencePage.Operation;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the reference's chapters for one spec: overview, authentication, operations, schemas and consumers. */
final class SpecChapterBuilder {
    private final OpenApiSpec spec;
    private final SpecNode root;
    private final String prefix;
    private final AnchorIdGenerator anchors;
    private final SchemaTypeFormatter types;
    private final OperationExampleBuilder exampleBuilder;
    private final ConsumerUsageTable usage;
    private final int specIndex;

    SpecChapterBuilder(ApiReferenceInput source, int specIndex, Optional<String> baseUrl, AnchorIdGenerator anchors) {
        this.specIndex = specIndex;
        this.spec = source.specs().get(specIndex);
        this.root = spec.documents().root();
        this.prefix = source.specs().size() == 1 ? "" : spec.title() + ": ";
        this.anchors = anchors;
        this.types = new SchemaTypeFormatter(spec, anchors);
        OpenApiValidator validator = OpenApiValidator.of(spec, source.project());
        this.exampleBuilder = new OperationExampleBuilder(validator, source.fixtures(), baseUrl);
        this.usage = new ConsumerUsageTable(validator, source.consumers());
    }

    List<Chapter> build() {
        List<Chapter> chapters = new ArrayList<>();
        chapters.add(chapter("Overview", overview(), List.of()));
        chapters.add(chapter("Authentication", AuthenticationSectionBuilder.schemes(spec), List.of()));
        Map<Endpoint, Entry> entries = new HashMap<>();
        byTag().forEach((tag, endpoints) -> {
            endpoints.forEach(endpoint -> entries.put(endpoint, entry(endpoint)));
            List<Entry> own = endpoints.stream().map(entries::get).toList();
            chapters.add(chapter(tag, describeTag(tag), own));
        });
        chapters.add(chapter("Schemas", List.of(), types.entries()));
        chapters.add(chapter("Who uses what", usage.table(entries), List.of()));
        return chapters;
    }

    private Chapter chapter(String title, List<PageBlock> blocks, List<Entry> entries) {
        return new Chapter(anchors.next("part " + prefix + title), singleLine(prefix + title), blocks, entries);
    }

    private List<PageBlock> overview() {
        SpecNode info = root.get("info");
        List<PageBlock> blocks = new ArrayList<>(
                MarkdownDescriptionParser.blocks(info.text("summary") + "\n\n" + info.text("description")));
        List<List<StyledText>> facts = new ArrayList<>();
        SpecServerUrls.of(spec, root.get("servers")).forEach((url, description) -> {
            List<StyledText> server = List.of(StyledText.code(url), MarkdownDescriptionParser.parseInline(description));
            facts.add(List.of(StyledText.text("Server"), StyledText.join(" ", server)));
        });
        Stream<String> consumers = Json.values(info.get("x-consumers").value()).map(Json::text);
        Stream<String> contact = Stream.of("name", "email", "url").map(info.get("contact")::text);
        addFact(facts, "Owner", info.text("x-owner"));
        addFact(facts, "Declared consumers", consumers.collect(Collectors.joining(", ")));
        addFact(facts, "Contract", info.text("x-contract-id"));
        addFact(facts, "Contact", contact.filter(part -> !part.isEmpty()).collect(Collectors.joining(", ")));
        addFact(facts, "Licence", info.get("license").text("name"));
        addFact(facts, "Operations", Integer.toString(spec.operations().size()));
        blocks.addAll(PageBlock.table("", facts, "About", "This API"));
        return blocks;
    }

    private static void addFact(List<List<StyledText>> facts, String label, String value) {
        if (!value.isBlank()) {
            facts.add(List.of(StyledText.text(label), StyledText.text(value)));
        }
    }

    /** Groups each operation under its first tag. The tags are in the order that the spec declares. */
    private Map<String, List<Endpoint>> byTag() {
        Map<String, List<Endpoint>> groups = new LinkedHashMap<>();
        root.get("tags").items().forEach(tag -> groups.put(tag.text("name"), new ArrayList<>()));
        for (Endpoint endpoint : spec.operations()) {
            String tag = endpoint.node().value().path("tags").path(0).asText();
            groups.computeIfAbsent(tag.isBlank() ? "Operations" : tag, none -> new ArrayList<>())
                    .add(endpoint);
        }
        groups.values().removeIf(List::isEmpty);
        return groups;
    }

    private List<PageBlock> describeTag(String name) {
        return root.get("tags").items().stream()
                .filter(tag -> tag.text("name").equals(name))
                .flatMap(tag -> MarkdownDescriptionParser.blocks(tag.text("description")).stream())
                .toList();
    }

    /** An error in the spec affects only the operations that use the broken part. */
    private Entry entry(Endpoint endpoint) {
        List<PageBlock> blocks =
                new ArrayList<>(MarkdownDescriptionParser.blocks(endpoint.node().text("description")));
        List<String> statuses = List.of();
        List<Example> examples = List.of();
        try {
            blocks.addAll(new OperationSectionBuilder(endpoint, types).build(usage.consumersOf(endpoint)));
            statuses = endpoint.declaredResponses().stream()
                    .map(DeclaredResponse::key)
                    .filter(key -> key.matches("[2-5]\\d\\d"))
                    .toList();
            examples = exampleBuilder.of(endpoint);
        } catch (ParleyException e) {
            blocks.add(PageBlock.problem("Incomplete", e.getMessage()));
        }
        String summary = endpoint.summary().strip();
        String title = singleLine(summary.isEmpty() ? endpoint.id() : summary);
        String method = singleLine(endpoint.method());
        String path = singleLine(endpoint.path());
        Operation operation = new Operation(specIndex, method, path, endpoint.isDeprecated(), statuses, examples);
        return new Entry(anchors.next("op " + endpoint.id()), title, blocks, Optional.of(operation));
    }
}
