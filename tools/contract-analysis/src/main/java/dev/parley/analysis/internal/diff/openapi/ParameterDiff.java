package dev.parley.analysis.internal.diff.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Compares the parameters of one operation. */
record ParameterDiff(ChangeReporter operation, DeprecationDiff deprecationDiff, Endpoint old, Endpoint updated) {

    void run() {
        Map<String, Parameter> added = new LinkedHashMap<>();
        updated.parameters().forEach(parameter -> added.put(key(updated, parameter), parameter));
        for (Parameter before : old.parameters()) {
            ChangeReporter reporter = operation.at(before.toString());
            Parameter after = added.remove(key(old, before));
            if (after != null) {
                reporter.runOrReportUnreadable(after.node(), () -> compare(reporter, before, after));
            } else if (!SecurityDiff.isRequiredCredential(updated, before)) {
                String message = "It is gone, so it has no effect when it is sent.";
                reporter.when(usage -> usage.sends(before))
                        .report(SpecChangeCode.PARAMETER_REMOVED, message, before.node());
            }
        }
        added.values().forEach(this::reportAdded);
    }

    private void reportAdded(Parameter added) {
        ChangeReporter reporter = operation.at(added.toString());
        if (added.required() && !SecurityDiff.isRequiredCredential(old, added)) {
            reporter.when(usage -> !usage.hasParameter(added.location(), added.name()))
                    .report(SpecChangeCode.PARAMETER_REQUIRED, "It is new, and required.", added.node());
        } else {
            reporter.reportHarmless(SpecChangeCode.PARAMETER_ADDED, "It is new.", added.node());
        }
    }

    private void compare(ChangeReporter reporter, Parameter before, Parameter after) {
        ChangeReporter whenSent = reporter.when(usage -> usage.sends(before));
        ChangeReporter whenOmitted =
                reporter.when(usage -> usage.argument(before).isEmpty());
        if (after.required() && !before.required()) {
            whenOmitted.report(SpecChangeCode.PARAMETER_REQUIRED, "It is now required.", after.node());
        } else if (before.required() && !after.required()) {
            reporter.reportHarmless(SpecChangeCode.PARAMETER_OPTIONAL, "It is now optional.", after.node());
        }
        whenSent.reportStyle(ParameterStyleDiff.describeChange(before, after), after.node());
        if (before.allowsEmpty() && !after.allowsEmpty() && !after.schema().allows(TextNode.valueOf(""))) {
            reporter.when(usage ->
                            usage.fixture().request().query(before.name()).contains(""))
                    .report(SpecChangeCode.STYLE_CHANGED, "It may no longer be empty.", after.node());
        }
        if (before.node().flag("allowReserved") && !after.node().flag("allowReserved")) {
            String message = "Reserved characters in it must now be percent-encoded.";
            whenSent.report(SpecChangeCode.STYLE_CHANGED, message, after.node());
        }
        JsonNode oldDefault = before.schema().shape().keyword("default");
        JsonNode newDefault = after.schema().shape().keyword("default");
        boolean bothHaveDefault = !oldDefault.isMissingNode() && !newDefault.isMissingNode();
        if (!before.required()
                && !after.required()
                && bothHaveDefault
                && !Json.text(Json.canonical(oldDefault)).equals(Json.text(Json.canonical(newDefault)))) {
            String change = "from " + Json.abbreviate(oldDefault) + " to " + Json.abbreviate(newDefault);
            whenOmitted.report(
                    SpecChangeCode.PARAMETER_DEFAULT_CHANGED, "Its default changed " + change + ".", after.node());
        }
        deprecationDiff.compare(whenSent, before.node(), after.node());
        SchemaDiff.ofParameter(whenSent, before, after).compareAsRequest(usage -> usage.argument(before));
    }

    /** A path variable is identified by its position, and a header by its case-insensitive name. */
    private static String key(Endpoint endpoint, Parameter parameter) {
        String name = parameter.name();
        String identity = switch (parameter.location()) {
            case PATH ->
                String.valueOf(PathTemplates.variables(endpoint.requestPath()).indexOf(name));
            case HEADER -> name.toLowerCase(Locale.ROOT);
            case QUERYSTRING -> "";
            default -> name;
        };
        return parameter.location() + " " + identity;
    }
}
