package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import java.util.List;

/** Serializes a diff for {@code --json} and the registry's API. Scripts depend on these keys. */
public final class ChangeJson {
    private ChangeJson() {}

    public static ObjectNode of(List<Change> changes, Bump bump, Acceptances acceptances) {
        ObjectNode json = Json.object().put("bump", StoredFixture.word(bump));
        changes.stream().map(change -> of(change, acceptances)).forEach(json.putArray("changes")::add);
        return json;
    }

    private static ObjectNode of(Change change, Acceptances acceptances) {
        String accepted = acceptances
                .of(change)
                .map(entry -> " Accepted until " + entry.expires() + ": " + entry.reason())
                .orElse("");
        ObjectNode json = Json.object()
                .put("code", change.code())
                .put("level", StoredFixture.word(change.level()))
                .put("operation", change.operation().orElse(null))
                .put("where", change.where())
                .put("message", (change.message() + " " + change.advice()).strip() + accepted);
        json.set("witness", ((Finding) change).value().orElse(NullNode.instance));
        change.consumers()
                .ifPresentOrElse(
                        names -> names.forEach(json.putArray("consumers")::add), () -> json.putNull("consumers"));
        return json;
    }
}
