package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.code;
import static dev.parley.reference.internal.page.StyledText.text;

import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.reference.internal.page.ApiReferencePage;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import dev.parley.reference.internal.page.StyledText.Style;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the chapters of the API reference that describe a service's manifest. */
final class ManifestChapterBuilder {
    private ManifestChapterBuilder() {}

    static List<ApiReferencePage.Chapter> of(ManifestSummary manifest, AnchorIdGenerator anchors) {
        Map<String, List<PageBlock>> parts = new LinkedHashMap<>();
        parts.put("Service", service(manifest));
        parts.put(
                "Configuration",
                manifest.configurations().stream()
                        .flatMap(one -> configuration(one).stream())
                        .toList());
        parts.put("Runtime", PageBlock.table("", List.of("Aspect", "Value"), keyValueRows(manifest.runtime())));
        parts.put(
                "Policies",
                PageBlock.table(
                        "",
                        List.of("Policy", "Source", "Result", "Details"),
                        manifest.policies().stream()
                                .map(ManifestChapterBuilder::policyRow)
                                .toList()));
        return parts.entrySet().stream()
                .map(part -> new ApiReferencePage.Chapter(
                        anchors.next("service " + part.getKey()), part.getKey(), part.getValue()))
                .toList();
    }

    private static List<PageBlock> service(ManifestSummary manifest) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", manifest.name());
        facts.put("Version", manifest.version());
        facts.put("Owner", manifest.owner());
        facts.put("Image", manifest.image());
        List<PageBlock> blocks =
                new ArrayList<>(PageBlock.table("", List.of("About", "This service"), keyValueRows(facts)));
        blocks.addAll(PageBlock.table(
                "Interfaces",
                List.of("Name", "Type", "Port", "Visibility", "Contract"),
                manifest.interfaces().stream()
                        .map(declared -> List.of(
                                code(declared.name()),
                                text(declared.type()),
                                text(declared.port()),
                                text(declared.visibility()),
                                code(declared.contract())))
                        .toList()));
        blocks.addAll(PageBlock.table(
                "Dependencies",
                List.of("Service", "Versions", "Reference"),
                manifest.dependencies().stream()
                        .map(dependency -> List.of(
                                SchemaFieldTable.nameCell(dependency.name(), dependency.required(), false),
                                code(dependency.compatibility()),
                                code(dependency.ref())))
                        .toList()));
        blocks.addAll(PageBlock.table("Metadata", List.of("Key", "Value"), keyValueRows(manifest.metadata())));
        return blocks;
    }

    private static List<PageBlock> configuration(ManifestSummary.Configuration configuration) {
        List<PageBlock> blocks = new ArrayList<>();
        blocks.add(new PageBlock.Paragraph(
                StyledText.of(Style.STRONG, configuration.name()).plus(" from ").plus(code(configuration.source()))));
        if (!configuration.problem().isEmpty()) {
            blocks.add(new PageBlock.Paragraph(
                    StyledText.of(Style.BAD, "Unreadable").plus(" " + configuration.problem())));
        }
        blocks.addAll(PageBlock.table(
                "",
                List.of("Setting", "Type", "Default", "Description"),
                configuration.properties().stream()
                        .map(setting -> List.of(
                                SchemaFieldTable.nameCell(setting.name(), setting.required(), false),
                                text(setting.type()),
                                code(setting.defaultValue()),
                                MarkdownDescriptionParser.parseInline(setting.description())))
                        .toList()));
        return blocks;
    }

    private static List<StyledText> policyRow(ManifestSummary.Policy policy) {
        return List.of(
                text(policy.name()),
                code(policy.source()),
                StyledText.of(policy.result().equals("passed") ? Style.GOOD : Style.BAD, policy.result()),
                text(String.join(" ", policy.messages())));
    }

    private static List<List<StyledText>> keyValueRows(Map<String, String> values) {
        return values.entrySet().stream()
                .filter(pair -> !pair.getValue().isEmpty())
                .map(pair -> List.of(text(pair.getKey()), text(pair.getValue())))
                .toList();
    }
}
