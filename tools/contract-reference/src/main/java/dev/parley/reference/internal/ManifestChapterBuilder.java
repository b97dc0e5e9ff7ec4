package dev.parley.reference.internal;

import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.reference.internal.page.ApiReferencePage;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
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
                                StyledText.code(declared.name()),
                                StyledText.text(declared.type()),
                                StyledText.text(declared.port()),
                                StyledText.text(declared.visibility()),
                                StyledText.code(declared.contract())))
                        .toList()));
        blocks.addAll(PageBlock.table(
                "Dependencies",
                List.of("Service", "Versions", "Reference"),
                manifest.dependencies().stream()
                        .map(dependency -> List.of(
                                SchemaFieldTable.nameCell(dependency.name(), dependency.required(), false),
                                StyledText.code(dependency.compatibility()),
                                StyledText.code(dependency.ref())))
                        .toList()));
        blocks.addAll(PageBlock.table("Metadata", List.of("Key", "Value"), keyValueRows(manifest.metadata())));
        return blocks;
    }

    private static List<PageBlock> configuration(ManifestSummary.Configuration configuration) {
        List<PageBlock> blocks = new ArrayList<>();
        blocks.add(new PageBlock.Paragraph(StyledText.of(StyledText.Style.STRONG, configuration.name())
                .plus(" from ")
                .plus(StyledText.code(configuration.source()))));
        if (!configuration.problem().isEmpty()) {
            blocks.add(new PageBlock.Paragraph(
                    StyledText.of(StyledText.Style.BAD, "Unreadable").plus(" " + configuration.problem())));
        }
        blocks.addAll(PageBlock.table(
                "",
                List.of("Setting", "Type", "Default", "Description"),
                configuration.properties().stream()
                        .map(setting -> List.of(
                                SchemaFieldTable.nameCell(setting.name(), setting.required(), false),
                                StyledText.text(setting.type()),
                                StyledText.code(setting.defaultValue()),
                                MarkdownDescriptionParser.parseInline(setting.description())))
                        .toList()));
        return blocks;
    }

    private static List<StyledText> policyRow(ManifestSummary.Policy policy) {
        return List.of(
                StyledText.text(policy.name()),
                StyledText.code(policy.source()),
                StyledText.of(
                        policy.result().equals("passed") ? StyledText.Style.GOOD : StyledText.Style.BAD,
                        policy.result()),
                StyledText.text(String.join(" ", policy.messages())));
    }

    private static List<List<StyledText>> keyValueRows(Map<String, String> values) {
        return values.entrySet().stream()
                .filter(pair -> !pair.getValue().isEmpty())
                .map(pair -> List.of(StyledText.text(pair.getKey()), StyledText.text(pair.getValue())))
                .toList();
    }
}
