package dev.parley.reference.internal;

import dev.parley.ParleyException;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Checker;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Page;
import dev.parley.reference.internal.page.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds the chapters of the API reference for one spec: overview, authentication, operations by tag, schemas and
 * consumers.
 */
final class SpecChapters {
    private final OpenApi spec;
    private final Node root;
    private final String prefix;
    private final Anchors anchors;
    private final Types types;
    private final Examples examples;
    private final Users usage;
    private final int place;

    SpecChapters(Subject subject, int place, Optional<String> address, Anchors anchors) {
        this.place = place;
        this.spec = subject.specs().get(place);
        this.root = spec.documents().root();
        this.prefix = subject.specs().size() == 1 ? "" : spec.title() + ": ";
        this.anchors = anchors;
        this.types = new Types(spec, anchors);
        Checker checker = Checker.of(spec, subject.settings());
        this.examples = new Examples(checker, subject.fixtures(), address);
        this.usage = new Users(checker, subject.consumers());
    }

    List<Page.Chapter> all() {
        List<Page.Chapter> chapters = new ArrayList<>();
        chapters.add(chapter("Overview", overview(), List.of()));
        chapters.add(chapter("Authentication", Security.schemes(spec), List.of()));
        Map<Endpoint, Page.Entry> entries = new HashMap<>();
        byTag().forEach((tag, endpoints) -> {
            endpoints.forEach(endpoint -> entries.put(endpoint, entry(endpoint)));
            chapters.add(chapter(
                    tag, describeTag(tag), endpoints.stream().map(entries::get).toList()));
        });
        chapters.add(chapter("Schemas", List.of(), types.entries()));
        chapters.add(chapter("Who uses what", usage.table(entries), List.of()));
        return chapters;
    }

    private Page.Chapter chapter(String title, List<Block> blocks, List<Page.Entry> entries) {
        return new Page.Chapter(anchors.next("part " + prefix + title), Line.shown(prefix + title), blocks, entries);
    }

    private List<Block> overview() {
        Node info = root.get("info");
        List<Block> blocks = new ArrayList<>(Prose.blocks(info.text("summary") + "\n\n" + info.text("description")));
        List<List<Line>> facts = new ArrayList<>();
        Servers.of(spec, root.get("servers"))
                .forEach((url, description) -> facts.add(List.of(
                        Line.text("Server"), Line.join(" ", List.of(Line.code(url), Prose.line(description))))));
        addFact(facts, "Owner", info.text("x-owner"));
        addFact(
                facts,
                "Declared consumers",
                Json.values(info.get("x-consumers").value()).map(Json::text).collect(Collectors.joining(", ")));
        addFact(facts, "Contract", info.text("x-contract-id"));
        addFact(
                facts,
                "Contact",
                Stream.of("name", "email", "url")
                        .map(info.get("contact")::text)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")));
        addFact(facts, "Licence", info.get("license").text("name"));
        addFact(facts, "Operations", Integer.toString(spec.operations().size()));
        blocks.addAll(Block.table("", List.of("About", "This API"), facts));
        return blocks;
    }

    private static void addFact(List<List<Line>> facts, String label, String value) {
        if (!value.isBlank()) {
            facts.add(List.of(Line.text(label), Line.text(value)));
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

    private List<Block> describeTag(String name) {
        return root.get("tags").items().stream()
                .filter(tag -> tag.text("name").equals(name))
                .flatMap(tag -> Prose.blocks(tag.text("description")).stream())
                .toList();
    }

    /** An error in the spec affects only the operations that use the broken part. */
    private Page.Entry entry(Endpoint endpoint) {
        List<Block> blocks = new ArrayList<>(Prose.blocks(endpoint.node().text("description")));
        List<String> statuses = List.of();
        List<Page.Example> shown = List.of();
        try {
            blocks.addAll(new OperationBlocks(endpoint, types).all(usage.consumersOf(endpoint)));
            statuses = endpoint.answers().stream()
                    .map(Answer::key)
                    .filter(key -> key.matches("[2-5]\\d\\d"))
                    .toList();
            shown = examples.of(endpoint);
        } catch (ParleyException e) {
            blocks.add(Types.problem(e));
        }
        String title = endpoint.summary().isBlank()
                ? endpoint.id()
                : endpoint.summary().strip();
        return new Page.Entry(
                anchors.next("op " + endpoint.id()),
                Line.shown(title),
                blocks,
                Optional.of(new Page.Call(
                        place,
                        Line.shown(endpoint.method()),
                        Line.shown(endpoint.path()),
                        endpoint.isDeprecated(),
                        statuses,
                        shown)));
    }
}
