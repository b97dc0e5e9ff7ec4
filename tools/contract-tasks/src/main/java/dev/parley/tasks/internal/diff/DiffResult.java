package dev.parley.tasks.internal.diff;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The changes between two versions, most severe first, and the changed branches of the dependency tree, if any. */
public record DiffResult(List<Change> changes, Bump bump, String tree, List<String> warnings, DiffPolicy policy) {
    private static final int MAX_WITNESS_LENGTH = 400;

    public boolean passed() {
        return changes.stream().noneMatch(policy::fails);
    }

    public List<Change> changes(Level level) {
        return changes.stream().filter(change -> change.level() == level).toList();
    }

    /** Such as "2 breaking, 0 risky and 5 safe changes. Version bump: major." */
    public String summary() {
        long accepted =
                changes.stream().flatMap(change -> acceptance(change).stream()).count();
        String counts = changes(Level.BREAKING).size() + " breaking, "
                + changes(Level.RISKY).size() + " risky and "
                + Text.count(changes(Level.SAFE).size(), "safe change")
                + (accepted == 0 ? "" : " (" + accepted + " accepted)");
        return (changes.isEmpty() ? "No change in meaning" : counts) + ". Version bump: " + EnumNames.of(bump) + ".";
    }

    /** The JSON of {@code --json}, the REST API and the MCP server. Scripts depend on these keys. */
    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("bump", EnumNames.of(bump));
        changes.stream().map(this::toJson).forEach(json.putArray("changes")::add);
        return json;
    }

    /** Adds what the command line reports through its exit status and standard error. */
    public ObjectNode toJsonWithVerdict() {
        ObjectNode json = toJson().put("passed", passed());
        warnings.forEach(json.putArray("warnings")::add);
        return json;
    }

    /** Returns the details of a change other than its message, by label. */
    public Map<String, String> details(Change change) {
        Map<String, String> details = new LinkedHashMap<>();
        change.witness().ifPresent(witness -> details.put("witness", Text.shorten(witness, MAX_WITNESS_LENGTH)));
        if (change.level() != Level.SAFE) {
            change.consumers().ifPresent(names -> addConsumers(change, details));
            details.put("advice", change.advice());
        }
        acceptance(change).ifPresent(acceptance -> details.put("accepted", acceptance));
        return details;
    }

    /** The consumers that a change is known to break. */
    public static List<String> brokenConsumers(Change change) {
        List<String> names = new ArrayList<>(change.consumers().orElse(List.of()));
        names.removeAll(DetectedChange.possiblyAffectedBy(change));
        return names;
    }

    private static void addConsumers(Change change, Map<String, String> details) {
        List<String> certain = brokenConsumers(change);
        List<String> uncertain = DetectedChange.possiblyAffectedBy(change);
        if (!certain.isEmpty() || uncertain.isEmpty()) {
            details.put("breaks", certain.isEmpty() ? "no known consumer" : String.join(", ", certain));
        }
        if (!uncertain.isEmpty()) {
            String why =
                    "a fixture does not declare which fields of this response are read. Declare that in its `expects`, or accept the change.";
            details.put("may break", String.join(", ", uncertain) + ": " + why);
        }
    }

    /** Such as "getCastle, response 200 body $.name". */
    public static String location(Change change) {
        return change.operation().map(id -> id + ", ").orElse("") + change.where();
    }

    private Optional<String> acceptance(Change change) {
        return policy.accepted().entryFor(change).map(entry -> "until " + entry.expires() + ": " + entry.reason());
    }

    private ObjectNode toJson(Change change) {
        String accepted = acceptance(change).map(text -> " Accepted " + text).orElse("");
        ObjectNode json = Json.object()
                .put("code", change.code())
                .put("level", EnumNames.of(change.level()))
                .put("operation", change.operation().orElse(null))
                .put("where", change.where())
                .put("message", (change.message() + " " + change.advice()).strip() + accepted);
        json.set("witness", ((DetectedChange) change).witnessValue().orElse(NullNode.instance));
        json.putNull("consumers");
        change.consumers().ifPresent(names -> names.forEach(json.putArray("consumers")::add));
        return json;
    }
}
