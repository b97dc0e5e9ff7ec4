package dev.parley.reference.internal;

import static dev.parley.reference.internal.SchemaFieldTable.nameCell;
import static dev.parley.reference.internal.page.MarkdownDescriptionParser.parseInline;
import static dev.parley.reference.internal.page.PageBlock.table;
import static dev.parley.reference.internal.page.StyledText.code;
import static dev.parley.reference.internal.page.StyledText.text;

import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.reference.internal.page.ApiReferencePage.Chapter;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import dev.parley.reference.internal.page.StyledText.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Builds the chapters of the API reference that describe a service's manifest. */
final class ManifestChapterBuilder {
    private ManifestChapterBuilder() {}

    static List<Chapter> of(ManifestSummary manifest, AnchorIdGenerator anchors) {
        List<PageBlock> settings = new ArrayList<>();
        manifest.configurations().forEach(configuration -> addConfiguration(configuration, settings));
        List<List<StyledText>> policies = manifest.policies().stream()
                .map(ManifestChapterBuilder::policyRow)
                .toList();
        BiFunction<String, List<PageBlock>, Chapter> chapter =
                (title, blocks) -> new Chapter(anchors.next("service " + title), title, blocks, List.of());
        return List.of(
                chapter.apply("Service", service(manifest)),
                chapter.apply("Configuration", settings),
                chapter.apply("Runtime", table("", keyValueRows(manifest.runtime()), "Aspect", "Value")),
                chapter.apply("Policies", table("", policies, "Policy", "Source", "Result", "Details")));
    }

    private static List<PageBlock> service(ManifestSummary manifest) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", manifest.name());
        facts.put("Version", manifest.version());
        facts.put("Owner", manifest.owner());
        facts.put("Image", manifest.image());
        List<List<StyledText>> interfaces = manifest.interfaces().stream()
                .map(one -> List.of(
                        code(one.name()),
                        text(one.type()),
                        text(one.port()),
                        text(one.visibility()),
                        code(one.contract())))
                .toList();
        List<List<StyledText>> dependencies = manifest.dependencies().stream()
                .map(one -> List.of(
                        nameCell(one.name(), one.required(), false), code(one.compatibility()), code(one.ref())))
                .toList();
        List<PageBlock> blocks = new ArrayList<>(table("", keyValueRows(facts), "About", "This service"));
        blocks.addAll(table("Interfaces", interfaces, "Name", "Type", "Port", "Visibility", "Contract"));
        blocks.addAll(table("Dependencies", dependencies, "Service", "Versions", "Reference"));
        blocks.addAll(table("Metadata", keyValueRows(manifest.metadata()), "Key", "Value"));
        return blocks;
    }

    private static void addConfiguration(ManifestSummary.Configuration configuration, List<PageBlock> blocks) {
        StyledText name = StyledText.of(Style.STRONG, configuration.name());
        blocks.add(new PageBlock.Paragraph(name.plus(" from ").plus(code(configuration.source()))));
        if (!configuration.problem().isEmpty()) {
            blocks.add(PageBlock.problem("Unreadable", configuration.problem()));
        }
        List<List<StyledText>> settings = configuration.properties().stream()
                .map(setting -> List.of(
                        nameCell(setting.name(), setting.required(), false),
                        text(setting.type()),
                        code(setting.defaultValue()),
                        parseInline(setting.description())))
                .toList();
        blocks.addAll(table("", settings, "Setting", "Type", "Default", "Description"));
    }

    private static List<StyledText> policyRow(ManifestSummary.Policy policy) {
        StyledText result = StyledText.of(policy.result().equals("passed") ? Style.GOOD : Style.BAD, policy.result());
        return List.of(text(policy.name()), code(policy.source()), result, text(String.join(" ", policy.messages())));
    }

    private static List<List<StyledText>> keyValueRows(Map<String, String> values) {
        return values.entrySet().stream()
                .filter(pair -> !pair.getValue().isEmpty())
                .map(pair -> List.of(text(pair.getKey()), text(pair.getValue())))
                .toList();
    }
}
