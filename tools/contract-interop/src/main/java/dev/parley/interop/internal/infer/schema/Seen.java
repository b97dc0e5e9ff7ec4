package dev.parley.interop.internal.infer.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.infer.traffic.Blanks;
import dev.parley.interop.internal.infer.traffic.Privacy;
import dev.parley.interop.internal.infer.traffic.Tokens;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A summary of all values that were observed at one JSON path. Adding a value can only widen it. */
public final class Seen {
    /** Deeper values get no constraints, so that the spec stays within the nesting limit. */
    private static final int DEEPEST = 40;

    /** Any of boolean, integer, number and string. */
    final Set<String> scalars = new TreeSet<>();

    /** The formats of the strings. The empty string means that a value had no format. */
    final Set<String> formats = new TreeSet<>();

    int count;
    int integerBits;
    boolean hasNull;
    boolean hasBlankText;
    boolean hasSecret;
    boolean isOpen;
    boolean mayBeAbsent;

    @Nullable
    Seen items;

    private @Nullable Struct struct;

    public static Seen of(List<JsonNode> values, Privacy privacy) {
        Seen seen = new Seen();
        values.forEach(value -> seen.add(value, privacy, 0));
        return seen;
    }

    /** Makes the matching fields optional, even if every value had them. */
    public Seen withOptional(Predicate<String> names) {
        struct().ifPresent(object -> object.fields.forEach((name, field) -> field.mayBeAbsent |= names.test(name)));
        return this;
    }

    Optional<Struct> struct() {
        return Optional.ofNullable(struct).map(Struct::resolved);
    }

    /** Returns the object at this path or, for an array, the object of its items. */
    Optional<Struct> innermost() {
        return struct != null || items == null ? struct() : items.innermost();
    }

    /** Returns the observed JSON types, except null. */
    Set<String> kinds() {
        Set<String> kinds = new TreeSet<>();
        scalars.forEach(type -> kinds.add(type.equals("integer") ? "number" : type));
        if (items != null) {
            kinds.add("array");
        }
        if (struct != null) {
            kinds.add("object");
        }
        return kinds;
    }

    void add(JsonNode value, Privacy privacy, int depth) {
        count++;
        if (depth > DEEPEST) {
            isOpen = true;
        } else if (value.isObject()) {
            struct = struct == null ? new Struct() : struct;
            struct.add(value, privacy, depth + 1);
        } else if (value.isArray()) {
            Seen each = items == null ? new Seen() : items;
            items = each;
            value.forEach(item -> each.add(item, privacy, depth + 1));
        } else {
            addScalar(value);
        }
    }

    private void addScalar(JsonNode value) {
        if (value.isNull()) {
            hasNull = true;
        } else if (value.isPojo()) {
            hasBlankText |= value.equals(Blanks.TEXT);
            hasSecret |= value.equals(Blanks.SECRET);
        } else if (value.isIntegralNumber()) {
            scalars.add("integer");
            integerBits = Math.max(integerBits, value.bigIntegerValue().bitLength());
        } else {
            scalars.add(Json.type(value));
        }
        if (value.isBinary()) {
            formats.add("binary");
        } else if (value.isTextual() && !formats.contains("")) {
            formats.add(Tokens.format(value.textValue()));
        }
    }

    /**
     * Merges another summary into this one. Objects may be recursive at this point, so they are queued for merging
     * rather than followed.
     */
    void absorb(Seen other, Deque<Struct.Pair> toJoin) {
        scalars.addAll(other.scalars);
        formats.addAll(other.formats);
        count += other.count;
        integerBits = Math.max(integerBits, other.integerBits);
        hasNull |= other.hasNull;
        hasBlankText |= other.hasBlankText;
        hasSecret |= other.hasSecret;
        isOpen |= other.isOpen;
        mayBeAbsent |= other.mayBeAbsent;
        if (other.items != null) {
            items = items == null ? new Seen() : items;
            items.absorb(other.items, toJoin);
        }
        if (struct == null) {
            struct = other.struct;
        } else if (other.struct != null) {
            toJoin.add(new Struct.Pair(struct, other.struct));
        }
    }
}
