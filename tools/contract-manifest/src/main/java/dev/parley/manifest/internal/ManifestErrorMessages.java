package dev.parley.manifest.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.text.Text;
import java.util.List;

/** Finds the location of a schema violation in a manifest, and formats its message. */
public final class ManifestErrorMessages {
    private ManifestErrorMessages() {}

    /** Returns a path such as {@code interfaces[0].port}. */
    static String location(SchemaMismatch mismatch) {
        JsonPath path = mismatch.path();
        return path.isRoot() ? "The top level" : path.below("").replaceFirst("^\\.", "");
    }

    /** Returns one sentence for each violation, or an empty string if there are none. */
    public static String describeAll(List<SchemaMismatch> mismatches) {
        return mismatches.stream().map(mismatch -> describe(mismatch, true)).collect(joining(" "));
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
        boolean quotes =
                mayQuote && value.isValueNode() && !mismatch.path().steps().contains("values");
        String type = mismatch.keyword().equals("type") ? ", got " + Json.withArticle(Json.type(value)) : "";
        String found = quotes ? ", got " + Json.abbreviate(value) : type;
        return location(mismatch) + ": expected " + mismatch.expected() + found + ".";
    }
}
