package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.stream.Collectors;

/** Places and words the ways in which a manifest does not fit a schema. */
public final class Misfits {
    private Misfits() {}

    /** The place of a mismatch below the value that was checked. */
    public static Node node(Node checked, Mismatch mismatch) {
        Node node = checked;
        for (Object step : mismatch.path()) {
            List<Node> items = node.items();
            node = step instanceof Integer index && index < items.size() ? items.get(index) : node.get(step.toString());
        }
        return node;
    }

    /** Such as {@code interfaces[0].port}. */
    static String place(Mismatch mismatch) {
        return mismatch.path().isEmpty()
                ? "The top level"
                : JsonPath.of("", mismatch.path()).replaceFirst("^\\.", "");
    }

    /** A sentence for each, or empty text if there are none. */
    public static String sentences(List<Mismatch> mismatches) {
        return mismatches.stream().map(mismatch -> sentence(mismatch, true)).collect(Collectors.joining(" "));
    }

    /** A value is quoted only if it is a scalar and no setting, since a setting may be a secret. */
    public static String sentence(Mismatch mismatch, boolean mayQuote) {
        JsonNode value = mismatch.value();
        if (value.isMissingNode()) {
            return place(mismatch) + " is missing. Add it.";
        }
        if (mismatch.keyword().equals("additionalProperties")) {
            String nearest = Text.after(mismatch.expected(), '(');
            return place(mismatch) + " is not a known field" + (nearest.isEmpty() ? "" : " (" + nearest)
                    + ". Correct it, or remove it.";
        }
        boolean quotes = mayQuote && value.isValueNode() && !mismatch.path().contains("values");
        String found = quotes
                ? Json.brief(value)
                : mismatch.keyword().equals("type") ? Json.withArticle(Json.type(value)) : "";
        return place(mismatch) + ": expected " + mismatch.expected() + (found.isEmpty() ? "" : ", got " + found) + ".";
    }
}
