package dev.parley.internal.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.ParameterStyle;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Reads query, cookie and form fields according to their OpenAPI style, and tracks which pairs were used. */
final class StyledFieldReader {
    private final NameValuePairs pairs;
    private final UnaryOperator<String> decode;
    private final Set<String> declared;
    private final Set<String> used = new HashSet<>();

    /** {@code declared} holds the names of the declared fields, which a free-form object must not consume. */
    StyledFieldReader(NameValuePairs pairs, UnaryOperator<String> decode, Set<String> declared) {
        this.pairs = pairs;
        this.decode = decode;
        this.declared = declared;
    }

    /** Returns the decoded values of one name, and marks the name as used. */
    List<String> consume(String name) {
        used.add(name);
        List<String> texts = new ArrayList<>(1);
        pairs.values(name).forEach(raw -> texts.add(decode.apply(raw)));
        return texts;
    }

    List<String> unusedNames() {
        List<String> names = new ArrayList<>(pairs.names());
        names.removeAll(used);
        return names;
    }

    DecodedValue read(String name, ParameterStyle style, boolean explode, SchemaShape shape) {
        if (style == ParameterStyle.DEEP_OBJECT) {
            DecodedValue deep = readDeepObject(name, shape);
            return deep.value().isMissingNode() ? readRepeated(name, shape) : deep;
        }
        List<String> raw = pairs.values(name);
        if (explode && raw.isEmpty() && shape.mayBe("object")) {
            return readExploded(shape);
        }
        if (explode || raw.isEmpty()) {
            return readRepeated(name, shape);
        }
        used.add(name);
        rejectRepeated(raw);
        return new DelimitedValueParser(shape, decode).parse(raw.get(0), style.delimiter(), false);
    }

    static void rejectRepeated(List<String> values) {
        if (values.size() > 1) {
            throw new MalformedTextException("the name " + values.size() + " times, but the spec allows one value");
        }
    }

    DecodedValue readDeepObject(String name, SchemaShape shape) {
        DeepObjectTree tree = new DeepObjectTree();
        for (String key : pairs.names()) {
            if (isBracketed(key, name) && !declared.contains(key)) {
                tree.add(key.substring(name.length()), consume(key));
            }
        }
        return tree.isEmpty() ? DecodedValue.ABSENT : DecodedValue.of(tree.toJson(shape));
    }

    private static boolean isBracketed(String key, String name) {
        return key.startsWith(name) && key.startsWith("[", name.length()) && key.endsWith("]");
    }

    /** Each occurrence of the name is one item. A repeated scalar becomes an array, which its schema then rejects. */
    private DecodedValue readRepeated(String name, SchemaShape shape) {
        List<String> texts = consume(name);
        List<DecodedValue> candidates = new ArrayList<>(2);
        boolean isSingle = texts.size() == 1;
        if (isSingle && ScalarCodec.mayBeScalar(shape)) {
            candidates.add(DecodedValue.of(ScalarCodec.read(texts.get(0), shape)));
        }
        if (texts.size() > 1 || (isSingle && shape.mayBe("array"))) {
            candidates.add(DecodedValue.of(DelimitedValueParser.array(texts, shape, UnaryOperator.identity())));
        }
        if (isSingle
                && !ScalarCodec.mayBeScalar(shape)
                && (candidates.isEmpty() || texts.get(0).isEmpty())) {
            candidates.add(DecodedValue.of(
                    texts.get(0).isEmpty() && shape.mayBe("array") ? Json.array() : TextNode.valueOf(texts.get(0))));
        }
        return DecodedValue.firstValid(candidates, shape);
    }

    /** Like {@link #readExploded}, but reads only named properties, from pairs that no other field declares or uses. */
    JsonNode readExplodedFromUnused(SchemaShape shape) {
        ObjectNode object = Json.object();
        for (String key : shape.propertyNames()) {
            if (!pairs.values(key).isEmpty() && !declared.contains(key) && !used.contains(key)) {
                object.set(key, readMember(key, shape.property(key)));
            }
        }
        return object.isEmpty() ? MissingNode.getInstance() : object;
    }

    /** Reads an exploded object, in which each property is a separate pair. */
    private DecodedValue readExploded(SchemaShape shape) {
        Set<String> named = shape.propertyNames();
        boolean takesAny = named.isEmpty() || shape.hasAdditionalProperties();
        ObjectNode object = Json.object();
        for (String key : pairs.names()) {
            boolean isTaken = declared.contains(key) || used.contains(key) || declared.contains(Text.before(key, '['));
            if (named.contains(key) || (takesAny && !isTaken)) {
                object.set(key, readMember(key, shape.property(key)));
            }
        }
        return object.isEmpty() ? DecodedValue.ABSENT : DecodedValue.of(object);
    }

    /** Like {@link #readRepeated}, for a field where an object is serialized as JSON. */
    JsonNode readMember(String name, SchemaShape shape) {
        JsonNode value = readRepeated(name, shape).value();
        return value.isTextual() && shape.mayBe("object") ? ScalarCodec.read(value.textValue(), shape) : value;
    }
}
