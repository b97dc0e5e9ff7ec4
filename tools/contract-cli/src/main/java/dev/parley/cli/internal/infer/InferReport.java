package dev.parley.cli.internal.infer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.drift.Drift;
import dev.parley.interop.internal.infer.drift.Merge;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints the result of {@code parley infer}. When the spec may go to standard output, all other output goes to standard
 * error.
 */
record InferReport(Terminal terminal, boolean isJson, Traffic traffic) {
    void inferred(JsonNode spec, Optional<Path> file) {
        long operations =
                Json.values(spec.path("paths")).mapToLong(JsonNode::size).sum();
        finish(
                written(spec, file),
                "Inferred " + Text.count(operations, "operation") + " and "
                        + Text.count(spec.at("/components/schemas").size(), "schema") + " from " + calls()
                        + file.map(path -> ", into " + path).orElse("") + ".");
    }

    void compared(List<Drift> drift, int compared) {
        if (!isJson) {
            sections(drift).forEach(terminal::print);
        }
        long stale = drift.stream().filter(each -> each.kind().isStale()).count();
        boolean mayMerge =
                drift.stream().anyMatch(each -> !each.kind().isStale() && each.kind() != Drift.Kind.BROKEN_RULE);
        String scope = (compared < traffic.samples().size() ? compared + " of " : "")
                + calls()
                + (traffic.hasAnswers() ? "." : ", whose response bodies are not in the files.");
        String advice = (mayMerge ? " --merge adds what is new to the spec." : "")
                + (stale > 0
                        ? " If the traffic covers only some of the API, --partial leaves out the " + stale + " stale."
                        : "");
        finish(
                Json.object().set("drift", json(drift)),
                drift.isEmpty()
                        ? "No drift in " + scope
                        : Text.count(drift.size(), "difference") + " in " + scope + advice);
    }

    void merged(Merge merge, List<Drift> stale, Optional<Path> file) {
        List<Drift> merged = merge.found().stream()
                .filter(drift -> !merge.left().contains(drift))
                .toList();
        if (!isJson) {
            tell("Merged", merged);
            tell("Stale, and kept", stale);
            tell("Not merged: fix the spec or the service by hand", merge.left());
        }
        ObjectNode json = written(merge.tree(), file);
        json.set("merged", json(merged));
        json.set(
                "drift",
                json(Stream.concat(merge.left().stream(), stale.stream()).toList()));
        finish(
                json,
                "Merged " + Text.count(merged.size(), "difference") + " from " + calls()
                        + file.map(path -> " into " + path).orElse("")
                        + (merge.left().isEmpty() ? "." : "; " + merge.left().size() + " not merged."));
    }

    private void tell(String heading, List<Drift> drift) {
        if (!drift.isEmpty()) {
            terminal.tell(heading);
            sections(drift).forEach(section -> terminal.tell(section.indent(2).stripTrailing()));
        }
    }

    private String calls() {
        return Text.count(traffic.samples().size(), "call");
    }

    private static ObjectNode written(JsonNode spec, Optional<Path> file) {
        return file.map(path -> Json.object().put("file", path.toString()))
                .orElseGet(() -> Json.object().set("spec", spec));
    }

    private void finish(ObjectNode json, String summary) {
        if (isJson) {
            traffic.assumptions().whole().forEach(json.putArray("assumptions")::add);
            terminal.print(json);
        } else if (!traffic.assumptions().brief().isEmpty()) {
            terminal.tell("Assumed");
            traffic.assumptions().brief().forEach(sentence -> terminal.tell("  - " + Table.oneLine(sentence)));
        }
        terminal.tell(summary);
    }

    private static List<String> sections(List<Drift> drift) {
        Map<Drift.Kind, List<Drift>> byKind =
                drift.stream().collect(Collectors.groupingBy(Drift::kind, TreeMap::new, Collectors.toList()));
        List<String> sections = new ArrayList<>();
        byKind.forEach((kind, all) -> sections.add(
                kind.code() + all.stream().map(each -> "\n  " + line(each)).collect(Collectors.joining())));
        return sections;
    }

    private static String line(Drift drift) {
        return Table.oneLine((drift.operation() + " " + drift.where()).strip() + ": " + drift.message() + "  ("
                + drift.spec() + (drift.seenAt().isEmpty() ? "" : ", " + drift.seenAt()) + ")");
    }

    private static ArrayNode json(List<Drift> drift) {
        ArrayNode list = Json.array();
        drift.forEach(each -> list.addObject()
                .put("code", each.kind().code())
                .put("operation", each.operation())
                .put("where", each.where())
                .put("message", each.message())
                .put("spec", each.spec())
                .put("seenAt", each.seenAt().isEmpty() ? null : each.seenAt()));
        return list;
    }
}
