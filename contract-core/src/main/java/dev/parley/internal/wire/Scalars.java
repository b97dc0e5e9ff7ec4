package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Shape;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts text from a path, query, header, form or XML to the JSON type that its schema expects, and back. */
public final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]++(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]{1,3})?");

    private static final int INT_DIGITS = 9;

    private Scalars() {}

    /** Text that cannot be converted to the expected type stays a string, which the validator then rejects. */
    public static JsonNode read(String text, Shape shape) {
        JsonNode plain = TextNode.valueOf(text);
        if (shape.schemas().isEmpty() || (shape.types().size() == 1 && shape.mayBe("string"))) {
            return plain;
        }
        JsonNode typed = typed(text, shape);
        if (typed == null) {
            return plain;
        }
        if (!shape.types().isEmpty() && !shape.mayBe("string")) {
            return shape.mayBe(Json.type(typed)) || (typed.isNumber() && shape.mayBe("integer")) ? typed : plain;
        }
        return !shape.admits(plain) && shape.admits(typed) ? typed : plain;
    }

    /** Whether the shape allows something other than an array or object. */
    static boolean mayBeScalar(Shape shape) {
        return shape.mayBe("string")
                || shape.mayBe("integer")
                || shape.mayBe("number")
                || shape.mayBe("boolean")
                || !(shape.mayBe("array") || shape.mayBe("object"));
    }

    /** The inverse of {@link #read}. */
    public static String write(JsonNode value) {
        return value.isNull() ? "" : Json.text(value);
    }

    /** A fast path for a typical id or limit, which avoids the regular expression. */
    private static boolean isSmallCount(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (i >= INT_DIGITS || text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static @Nullable JsonNode typed(String text, Shape shape) {
        if (text.isEmpty()) {
            return NullNode.instance;
        }
        if (text.equals("true") || text.equals("false")) {
            return BooleanNode.valueOf(text.equals("true"));
        }
        if (isSmallCount(text)) {
            return IntNode.valueOf(Integer.parseInt(text));
        }
        if (text.length() <= Limits.NUMBER_DIGITS && NUMBER.matcher(text).matches()) {
            return Json.number(text);
        }
        try {
            return shape.mayBe("object") || shape.mayBe("array") ? Json.parse(text) : null;
        } catch (Malformed e) {
            return null;
        }
    }
}
