package dev.parley.cli.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.drift.DriftMergeResult;
import dev.parley.interop.internal.infer.drift.SpecDrift;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints the result of {@code parley infer}, on standard error if the spec may go to standard output. */
record InferenceReportPrinter(CommandConsole console, boolean isJson, RecordedApiTraffic traffic) {
    void printInferred(JsonNode spec, Optional<Path> file) {
        long operations =
                Json.values(spec.path("paths")).mapToLong(JsonNode::size).sum();
        String schemas = Text.count(spec.at("/components/schemas").size(), "schema");
        String into = file.map(path -> ", into " + path).orElse("");
        String counts = Text.count(operations, "operation") + " and " + schemas;
        finish(outputJson(spec, file), "Inferred " + counts + " from " + formatCallCount() + into + ".");
    }

    void printDrift(List<SpecDrift> drift, int compared) {
        if (!isJson) {
            sections(drift).forEach(console::print);
        }
        long stale = drift.stream().filter(each -> each.kind().isStale()).count();
        boolean mayMerge =
                drift.stream().anyMatch(each -> !each.kind().isStale() && each.kind() != SpecDrift.Kind.BROKEN_RULE);
        String scope = (compared < traffic.samples().size() ? compared + " of " : "")
                + formatCallCount()
                + (traffic.hasResponses() ? "." : ", whose response bodies are not in the files.");
        String advice = (mayMerge ? " --merge adds what is new to the spec." : "")
                + (stale > 0
                        ? " If the traffic covers only some of the API, --partial leaves out the " + stale + " stale."
                        : "");
        String summary = drift.isEmpty() ? "No drift in " : Text.count(drift.size(), "difference") + " in ";
        finish(Json.object().set("drift", toJson(drift)), summary + scope + advice);
    }

    void printMerged(DriftMergeResult merge, List<SpecDrift> stale, Optional<Path> file) {
        List<SpecDrift> merged = merge.found().stream()
                .filter(drift -> !merge.remaining().contains(drift))
                .toList();
        if (!isJson) {
            printSection("Merged", merged);
            printSection("Stale, and kept", stale);
            printSection("Not merged: fix the spec or the service by hand", merge.remaining());
        }
        ObjectNode json = outputJson(merge.tree(), file);
        json.set("merged", toJson(merged));
        json.set("drift", toJson(merge.remaining()).addAll(toJson(stale)));
        String into = file.map(path -> " into " + path).orElse("");
        String rest =
                merge.remaining().isEmpty() ? "." : "; " + merge.remaining().size() + " not merged.";
        finish(json, "Merged " + Text.count(merged.size(), "difference") + " from " + formatCallCount() + into + rest);
    }

    private void printSection(String heading, List<SpecDrift> drift) {
        if (!drift.isEmpty()) {
            console.printToStderr(heading);
            sections(drift)
                    .forEach(section -> console.printToStderr(section.indent(2).stripTrailing()));
        }
    }

    private String formatCallCount() {
        return Text.count(traffic.samples().size(), "call");
    }

    private static ObjectNode outputJson(JsonNode spec, Optional<Path> file) {
        return file.map(path -> Json.object().put("file", path.toString()))
                .orElseGet(() -> Json.object().set("spec", spec));
    }

    private void finish(ObjectNode json, String summary) {
        if (isJson) {
            traffic.assumptions().fullMessages().forEach(json.putArray("assumptions")::add);
            console.print(json);
        } else if (!traffic.assumptions().briefMessages().isEmpty()) {
            console.printToStderr("Assumed");
            traffic.assumptions()
                    .briefMessages()
                    .forEach(sentence -> console.printToStderr("  - " + Text.oneLine(sentence)));
        }
        console.printToStderr(summary);
    }

    private static List<String> sections(List<SpecDrift> drift) {
        Map<SpecDrift.Kind, List<SpecDrift>> byKind =
                drift.stream().collect(Collectors.groupingBy(SpecDrift::kind, TreeMap::new, Collectors.toList()));
        List<String> sections = new ArrayList<>();
        byKind.forEach((kind, all) -> sections.add(
                kind.code() + all.stream().map(each -> "\n  " + line(each)).collect(Collectors.joining())));
        return sections;
    }

    private static String line(SpecDrift drift) {
        return Text.oneLine((drift.operation() + " " + drift.element()).strip() + ": " + drift.message() + "  ("
                + drift.specLocation() + (drift.trafficLocation().isEmpty() ? "" : ", " + drift.trafficLocation())
                + ")");
    }

    private static ArrayNode toJson(List<SpecDrift> drift) {
        ArrayNode list = Json.array();
        drift.forEach(each -> list.addObject()
                .put("code", each.kind().code())
                .put("operation", each.operation())
                .put("where", each.element())
                .put("message", each.message())
                .put("spec", each.specLocation())
                .put("seenAt", each.trafficLocation().isEmpty() ? null : each.trafficLocation()));
        return list;
    }
}
