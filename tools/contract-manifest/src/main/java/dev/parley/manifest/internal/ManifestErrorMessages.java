package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/** Finds the location of a schema violation in a manifest, and formats its message. */
public final class ManifestErrorMessages {
    private ManifestErrorMessages() {}

    /** Returns the node of a violation inside the value that was validated. */
    public static SpecNode locate(SpecNode checked, SchemaMismatch mismatch) {
        SpecNode node = checked;
        for (Object step : mismatch.path()) {
            List<SpecNode> items = node.items();
            node = step instanceof Integer index && index < items.size() ? items.get(index) : node.get(step.toString());
        }
        return node;
    }

    /** Returns a path such as {@code interfaces[0].port}. */
    static String location(SchemaMismatch mismatch) {
        return mismatch.path().isEmpty()
                ? "The top level"
                : JsonPath.of("", mismatch.path()).replaceFirst("^\\.", "");
    }

    /** Returns one sentence for each violation, or an empty string if there are none. */
    public static String describeAll(List<SchemaMismatch> mismatches) {
        return mismatches.stream().map(mismatch -> describe(mismatch, true)).collect(Collectors.joining(" "));
    }

    /** Shows the value only if it is a scalar and not a configuration value, which may be a secret. */
    public static String describe(SchemaMismatch mismatch, boolean mayQuote) {
        JsonNode value = mismatch.value();
        if (value.isMissingNode()) {
            return location(mismatch) + " is missing. Add it.";
        }
        if (mismatch.keyword().equals("additionalProperties")) {
            String nearest = Text.after(mismatch.expected(), '(');
            return location(mismatch) + " is not a known field" + (nearest.isEmpty() ? "" : " (" + nearest)
                    + ". Correct it, or remove it.";
        }
        boolean quotes = mayQuote && value.isValueNode() && !mismatch.path().contains("values");
        String found = quotes
                ? Json.abbreviate(value)
                : mismatch.keyword().equals("type") ? Json.withArticle(Json.type(value)) : "";
        return location(mismatch) + ": expected " + mismatch.expected() + (found.isEmpty() ? "" : ", got " + found)
                + ".";
    }
}
