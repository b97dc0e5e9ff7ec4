package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Compares the parameters of one operation. */
final class ParameterChanges {
    private final Site operation;
    private final Lifecycle lifecycle;
    private final Endpoint old;
    private final Endpoint now;

    ParameterChanges(Site operation, Lifecycle lifecycle, Endpoint old, Endpoint now) {
        this.operation = operation;
        this.lifecycle = lifecycle;
        this.old = old;
        this.now = now;
    }

    void find() {
        Map<String, Parameter> added = new LinkedHashMap<>();
        now.parameters().forEach(parameter -> added.put(key(now, parameter), parameter));
        for (Parameter before : old.parameters()) {
            Site site = operation.at(before.toString());
            Parameter after = added.remove(key(old, before));
            if (after != null) {
                site.guard(after.node(), () -> compare(site, before, after));
            } else if (!SecurityChanges.alwaysSends(now, before)) {
                site.when(use -> use.sends(before))
                        .report(
                                Code.PARAMETER_REMOVED,
                                "It is gone, so it has no effect when it is sent.",
                                before.node());
            }
        }
        added.values().forEach(this::reportAdded);
    }

    private void reportAdded(Parameter added) {
        Site site = operation.at(added.toString());
        if (added.required() && !SecurityChanges.alwaysSends(old, added)) {
            site.when(use -> !use.has(added.place(), added.name()))
                    .report(Code.PARAMETER_REQUIRED, "It is new, and required.", added.node());
        } else {
            site.note(Code.PARAMETER_ADDED, "It is new.", added.node());
        }
    }

    private void compare(Site site, Parameter before, Parameter after) {
        Site sending = site.when(use -> use.sends(before));
        Site omitting = site.when(use -> use.argument(before).isEmpty());
        if (after.required() && !before.required()) {
            omitting.report(Code.PARAMETER_REQUIRED, "It is now required.", after.node());
        } else if (before.required() && !after.required()) {
            site.note(Code.PARAMETER_OPTIONAL, "It is now optional.", after.node());
        }
        Spelling.change(before, after)
                .ifPresent(change ->
                        sending.report(Code.STYLE_CHANGED, "Its serialization changed " + change + ".", after.node()));
        if (before.allowsEmpty() && !after.allowsEmpty() && !after.schema().admits(TextNode.valueOf(""))) {
            site.when(use -> use.fixture().request().query(before.name()).contains(""))
                    .report(Code.STYLE_CHANGED, "It may no longer be empty.", after.node());
        }
        if (before.node().flag("allowReserved") && !after.node().flag("allowReserved")) {
            sending.report(Code.STYLE_CHANGED, "Reserved characters in it must now be percent-encoded.", after.node());
        }
        JsonNode usual = before.schema().shape().keyword("default");
        JsonNode newUsual = after.schema().shape().keyword("default");
        if (!before.required()
                && !after.required()
                && !usual.isMissingNode()
                && !newUsual.isMissingNode()
                && !Json.text(Json.canonical(usual)).equals(Json.text(Json.canonical(newUsual)))) {
            omitting.report(
                    Code.PARAMETER_DEFAULT_CHANGED,
                    "Its default changed from " + Json.brief(usual) + " to " + Json.brief(newUsual) + ".",
                    after.node());
        }
        lifecycle.compare(sending, before.node(), after.node());
        SchemaChanges.ofParameter(sending, before, after).inRequest(use -> use.argument(before));
    }

    /** A path variable is identified by its position, and a header by its case-insensitive name. */
    private static String key(Endpoint endpoint, Parameter parameter) {
        return parameter.place() + " "
                + switch (parameter.place()) {
                    case PATH -> Integer.toString(Pairing.variables(endpoint).indexOf(parameter.name()));
                    case HEADER -> parameter.name().toLowerCase(Locale.ROOT);
                    case QUERYSTRING -> "";
                    default -> parameter.name();
                };
    }
}
