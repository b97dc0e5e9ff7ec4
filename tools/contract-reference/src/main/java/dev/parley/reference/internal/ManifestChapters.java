package dev.parley.reference.internal;

import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.reference.internal.page.Block;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Page;
import dev.parley.reference.internal.page.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the chapters of the API reference that describe a service's manifest. */
final class ManifestChapters {
    private ManifestChapters() {}

    static List<Page.Chapter> of(ManifestSummary manifest, Anchors anchors) {
        Map<String, List<Block>> parts = new LinkedHashMap<>();
        parts.put("Service", service(manifest));
        parts.put(
                "Configuration",
                manifest.configurations().stream()
                        .flatMap(one -> configuration(one).stream())
                        .toList());
        parts.put("Runtime", Block.table("", List.of("Aspect", "Value"), pairs(manifest.runtime())));
        parts.put(
                "Policies",
                Block.table(
                        "",
                        List.of("Policy", "Source", "Result", "Details"),
                        manifest.policies().stream()
                                .map(ManifestChapters::policy)
                                .toList()));
        return parts.entrySet().stream()
                .map(part -> new Page.Chapter(anchors.next("service " + part.getKey()), part.getKey(), part.getValue()))
                .toList();
    }

    private static List<Block> service(ManifestSummary manifest) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", manifest.name());
        facts.put("Version", manifest.version());
        facts.put("Owner", manifest.owner());
        facts.put("Image", manifest.image());
        List<Block> blocks = new ArrayList<>(Block.table("", List.of("About", "This service"), pairs(facts)));
        blocks.addAll(Block.table(
                "Interfaces",
                List.of("Name", "Type", "Port", "Visibility", "Contract"),
                manifest.interfaces().stream()
                        .map(way -> List.of(
                                Line.code(way.name()),
                                Line.text(way.type()),
                                Line.text(way.port()),
                                Line.text(way.visibility()),
                                Line.code(way.contract())))
                        .toList()));
        blocks.addAll(Block.table(
                "Dependencies",
                List.of("Service", "Versions", "Reference"),
                manifest.dependencies().stream()
                        .map(needed -> List.of(
                                Fields.name(needed.name(), needed.required(), false),
                                Line.code(needed.compatibility()),
                                Line.code(needed.ref())))
                        .toList()));
        blocks.addAll(Block.table("Metadata", List.of("Key", "Value"), pairs(manifest.metadata())));
        return blocks;
    }

    private static List<Block> configuration(ManifestSummary.Configuration configuration) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(Line.of(Line.Look.STRONG, configuration.name())
                .plus(" from ")
                .plus(Line.code(configuration.source()))));
        if (!configuration.problem().isEmpty()) {
            blocks.add(new Block.Paragraph(Line.of(Line.Look.BAD, "Unreadable").plus(" " + configuration.problem())));
        }
        blocks.addAll(Block.table(
                "",
                List.of("Setting", "Type", "Default", "Description"),
                configuration.properties().stream()
                        .map(setting -> List.of(
                                Fields.name(setting.name(), setting.required(), false),
                                Line.text(setting.type()),
                                Line.code(setting.defaultValue()),
                                Prose.line(setting.description())))
                        .toList()));
        return blocks;
    }

    private static List<Line> policy(ManifestSummary.Policy policy) {
        return List.of(
                Line.text(policy.name()),
                Line.code(policy.source()),
                Line.of(policy.result().equals("passed") ? Line.Look.GOOD : Line.Look.BAD, policy.result()),
                Line.text(String.join(" ", policy.messages())));
    }

    private static List<List<Line>> pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .filter(pair -> !pair.getValue().isEmpty())
                .map(pair -> List.of(Line.text(pair.getKey()), Line.text(pair.getValue())))
                .toList();
    }
}
