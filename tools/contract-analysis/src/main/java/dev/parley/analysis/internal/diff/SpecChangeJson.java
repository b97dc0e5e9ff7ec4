package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import java.util.List;

/** Serializes a diff for {@code --json} and the registry's API. Scripts depend on these keys. */
public final class SpecChangeJson {
    private SpecChangeJson() {}

    public static ObjectNode of(List<Change> changes, Bump bump, AcceptedChanges acceptedChanges) {
        ObjectNode json = Json.object().put("bump", EnumNames.of(bump));
        changes.stream().map(change -> of(change, acceptedChanges)).forEach(json.putArray("changes")::add);
        return json;
    }

    private static ObjectNode of(Change change, AcceptedChanges acceptedChanges) {
        String accepted = acceptedChanges
                .entryFor(change)
                .map(entry -> " Accepted until " + entry.expires() + ": " + entry.reason())
                .orElse("");
        ObjectNode json = Json.object()
                .put("code", change.code())
                .put("level", EnumNames.of(change.level()))
                .put("operation", change.operation().orElse(null))
                .put("where", change.where())
                .put("message", (change.message() + " " + change.advice()).strip() + accepted);
        json.set("witness", ((DetectedChange) change).witnessValue().orElse(NullNode.instance));
        change.consumers()
                .ifPresentOrElse(
                        names -> names.forEach(json.putArray("consumers")::add), () -> json.putNull("consumers"));
        return json;
    }
}
