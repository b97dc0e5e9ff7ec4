package dev.parley.cli.internal.diff;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.internal.json.Json;

/** A diff as {@code --json} prints it. Scripts rely on these keys. */
final class DiffJson {
    private DiffJson() {}

    static ObjectNode of(Verdict verdict) {
        ObjectNode json = Json.object().put("bump", Verdict.word(verdict.diff().bump()));
        ArrayNode changes = json.putArray("changes");
        for (Change change : verdict.diff().changes()) {
            ObjectNode entry = changes.addObject()
                    .put("code", change.code())
                    .put("level", Verdict.word(change.level()))
                    .put("operation", change.operation().orElse(null))
                    .put("where", change.where())
                    .put(
                            "message",
                            (change.message() + " " + change.advice()).strip()
                                    + verdict.acceptance(change)
                                            .map(text -> " Accepted " + text)
                                            .orElse(""));
            entry.set("witness", ((Finding) change).value().orElse(NullNode.instance));
            change.consumers()
                    .ifPresentOrElse(
                            names -> names.forEach(entry.putArray("consumers")::add), () -> entry.putNull("consumers"));
        }
        return json;
    }
}
