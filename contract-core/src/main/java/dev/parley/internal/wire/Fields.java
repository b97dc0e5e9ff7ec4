package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Style;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Reads query, cookie and form fields from {@link Pairs} according to their OpenAPI style, and tracks which pairs were
 * used.
 */
final class Fields {
    private final Pairs pairs;
    private final UnaryOperator<String> decode;
    private final Set<String> declared;
    private final Set<String> used = new HashSet<>();

    /** {@code declared} holds the names of the declared fields, which a free-form object must not consume. */
    Fields(Pairs pairs, UnaryOperator<String> decode, Set<String> declared) {
        this.pairs = pairs;
        this.decode = decode;
        this.declared = declared;
    }

    /** Returns the decoded values of one name, and marks the name as used. */
    List<String> take(String name) {
        used.add(name);
        List<String> texts = new ArrayList<>(1);
        pairs.values(name).forEach(raw -> texts.add(decode.apply(raw)));
        return texts;
    }

    List<String> unused() {
        List<String> names = new ArrayList<>(pairs.names());
        names.removeAll(used);
        return names;
    }

    Reading read(String name, Style style, boolean explode, Shape shape) {
        if (style == Style.DEEP_OBJECT) {
            Reading deep = bracketed(name, shape);
            return deep.value().isMissingNode() ? repeated(name, shape) : deep;
        }
        List<String> raw = pairs.values(name);
        if (explode && raw.isEmpty() && shape.mayBe("object")) {
            return spread(shape);
        }
        if (explode || raw.isEmpty()) {
            return repeated(name, shape);
        }
        used.add(name);
        if (raw.size() > 1) {
            throw new Malformed("the name " + raw.size() + " times, but the spec allows one value");
        }
        return Reading.best(new Delimited(shape, decode).readings(raw.get(0), style.delimiter(), false), shape);
    }

    Reading bracketed(String name, Shape shape) {
        Brackets tree = new Brackets();
        for (String key : pairs.names()) {
            if (isBracketed(key, name) && !declared.contains(key)) {
                tree.add(key.substring(name.length()), take(key));
            }
        }
        return tree.isEmpty() ? Reading.ABSENT : Reading.of(tree.value(shape));
    }

    private static boolean isBracketed(String key, String name) {
        return key.startsWith(name) && key.startsWith("[", name.length()) && key.endsWith("]");
    }

    /** Each occurrence of the name is one item. A repeated scalar becomes an array, which its schema then rejects. */
    Reading repeated(String name, Shape shape) {
        List<String> texts = take(name);
        List<Reading> readings = new ArrayList<>(2);
        if (texts.size() == 1 && Scalars.mayBeScalar(shape)) {
            readings.add(Reading.of(Scalars.read(texts.get(0), shape)));
        }
        if (texts.size() > 1 || (texts.size() == 1 && shape.mayBe("array"))) {
            readings.add(Reading.of(Delimited.array(texts, shape, UnaryOperator.identity())));
        }
        if (texts.size() == 1
                && !Scalars.mayBeScalar(shape)
                && (readings.isEmpty() || texts.get(0).isEmpty())) {
            readings.add(Reading.of(
                    texts.get(0).isEmpty() && shape.mayBe("array") ? Json.array() : TextNode.valueOf(texts.get(0))));
        }
        return Reading.best(readings, shape);
    }

    /**
     * Like {@link #spread}, but reads only the object's named properties, and only from pairs that no other field
     * declares or uses.
     */
    JsonNode spreadUnclaimed(Shape shape) {
        ObjectNode object = Json.object();
        for (String key : shape.propertyNames()) {
            if (!pairs.values(key).isEmpty() && !declared.contains(key) && !used.contains(key)) {
                object.set(key, member(key, shape.property(key)));
            }
        }
        return object.isEmpty() ? MissingNode.getInstance() : object;
    }

    /** Reads an exploded object, in which each property is a separate pair. */
    private Reading spread(Shape shape) {
        Set<String> named = shape.propertyNames();
        boolean takesAny = named.isEmpty() || shape.hasUnnamedProperties();
        ObjectNode object = Json.object();
        for (String key : pairs.names()) {
            if (named.contains(key)
                    || (takesAny
                            && !declared.contains(key)
                            && !used.contains(key)
                            && !declared.contains(Text.before(key, '[')))) {
                object.set(key, member(key, shape.property(key)));
            }
        }
        return object.isEmpty() ? Reading.ABSENT : Reading.of(object);
    }

    /** Like {@link #repeated}, for a field where an object is serialized as JSON. */
    JsonNode member(String name, Shape shape) {
        JsonNode value = repeated(name, shape).value();
        return value.isTextual() && shape.mayBe("object") ? Scalars.read(value.textValue(), shape) : value;
    }
}
