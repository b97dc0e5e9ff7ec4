package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaShape;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts text from a path, query, header, form or XML to the JSON type that its schema expects, and back. */
public final class ScalarCodec {
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]++(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]{1,3})?");

    private static final int INT_DIGITS = 9;

    private ScalarCodec() {}

    /** Text that cannot be converted to the expected type stays a string, which the validator then rejects. */
    public static JsonNode read(String text, SchemaShape shape) {
        JsonNode plain = TextNode.valueOf(text);
        if (shape.schemas().isEmpty() || (shape.types().size() == 1 && shape.mayBe("string"))) {
            return plain;
        }
        JsonNode typed = parseNonString(text, shape);
        if (typed == null) {
            return plain;
        }
        if (!mayBeString(shape)) {
            return shape.mayBe(Json.type(typed)) || (typed.isNumber() && shape.mayBe("integer")) ? typed : plain;
        }
        return !shape.allows(plain) && shape.allows(typed) ? typed : plain;
    }

    /** Whether the shape allows something other than an array or object. */
    static boolean mayBeScalar(SchemaShape shape) {
        boolean mayBeNumber = shape.mayBe("integer") || shape.mayBe("number");
        boolean mayBeContainer = shape.mayBe("array") || shape.mayBe("object");
        return !mayBeContainer || mayBeNumber || shape.mayBe("string") || shape.mayBe("boolean");
    }

    /** Whether the shape allows a string, or names no type. */
    static boolean mayBeString(SchemaShape shape) {
        return shape.mayBe("string") || shape.types().isEmpty();
    }

    /** The inverse of {@link #read}. */
    public static String write(JsonNode value) {
        return value.isNull() ? "" : Json.text(value);
    }

    /** A fast path for a typical id or limit, which avoids the regular expression. */
    private static boolean isSmallInteger(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (i >= INT_DIGITS || text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    private static @Nullable JsonNode parseNonString(String text, SchemaShape shape) {
        if (text.isEmpty()) {
            return NullNode.instance;
        }
        if (text.equals("true") || text.equals("false")) {
            return BooleanNode.valueOf(text.equals("true"));
        }
        if (isSmallInteger(text)) {
            return IntNode.valueOf(Integer.parseInt(text));
        }
        if (text.length() <= InputLimits.NUMBER_DIGITS && NUMBER.matcher(text).matches()) {
            return Json.number(text);
        }
        try {
            return shape.mayBe("object") || shape.mayBe("array") ? Json.parse(text) : null;
        } catch (MalformedTextException e) {
            return null;
        }
    }
}
