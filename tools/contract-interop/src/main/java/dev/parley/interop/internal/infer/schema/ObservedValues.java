package dev.parley.interop.internal.infer.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.infer.traffic.TextPatternClassifier;
import dev.parley.interop.internal.infer.traffic.TrafficPrivacyFilter;
import dev.parley.interop.internal.infer.traffic.UnknownValueMarkers;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A summary of all values that were observed at one JSON path. Adding a value can only widen it. */
public final class ObservedValues {
    /** Deeper values get no constraints, so that the spec stays within the nesting limit. */
    private static final int MAX_DEPTH = 40;

    /** Any of boolean, integer, number and string. */
    final Set<String> scalarTypes = new TreeSet<>();

    /** The formats of the strings. The empty string means that a value had no format. */
    final Set<String> formats = new TreeSet<>();

    int count;
    int integerBits;
    boolean hasNull;
    boolean hasUnknownText;
    boolean hasSecret;
    boolean isUnconstrained;
    boolean mayBeAbsent;

    @Nullable
    ObservedValues items;

    private @Nullable ObservedJsonObject object;

    public static ObservedValues of(List<JsonNode> values, TrafficPrivacyFilter sensitiveData) {
        ObservedValues observed = new ObservedValues();
        values.forEach(value -> observed.add(value, sensitiveData, 0));
        return observed;
    }

    /** Makes the matching fields optional, even if every value had them. */
    public ObservedValues withOptional(Predicate<String> names) {
        object().ifPresent(found -> found.fields.forEach((name, field) -> field.mayBeAbsent |= names.test(name)));
        return this;
    }

    Optional<ObservedJsonObject> object() {
        return Optional.ofNullable(object).map(ObservedJsonObject::resolved);
    }

    /** Returns the object at this path or, for an array, the object of its items. */
    Optional<ObservedJsonObject> innermostObject() {
        return object != null || items == null ? object() : items.innermostObject();
    }

    /** Returns the observed JSON types, except null. */
    Set<String> jsonTypes() {
        Set<String> types = new TreeSet<>();
        scalarTypes.forEach(type -> types.add(type.equals("integer") ? "number" : type));
        if (items != null) {
            types.add("array");
        }
        if (object != null) {
            types.add("object");
        }
        return types;
    }

    void add(JsonNode value, TrafficPrivacyFilter sensitiveData, int depth) {
        count++;
        if (depth > MAX_DEPTH) {
            isUnconstrained = true;
        } else if (value.isObject()) {
            object = object == null ? new ObservedJsonObject() : object;
            object.add(value, sensitiveData, depth + 1);
        } else if (value.isArray()) {
            ObservedValues each = items == null ? new ObservedValues() : items;
            items = each;
            value.forEach(item -> each.add(item, sensitiveData, depth + 1));
        } else {
            addScalar(value);
        }
    }

    private void addScalar(JsonNode value) {
        if (value.isNull()) {
            hasNull = true;
        } else if (value.isPojo()) {
            hasUnknownText |= value.equals(UnknownValueMarkers.TEXT);
            hasSecret |= value.equals(UnknownValueMarkers.SECRET);
        } else if (value.isIntegralNumber()) {
            scalarTypes.add("integer");
            integerBits = Math.max(integerBits, value.bigIntegerValue().bitLength());
        } else {
            scalarTypes.add(Json.type(value));
        }
        if (value.isBinary()) {
            formats.add("binary");
        } else if (value.isTextual() && !formats.contains("")) {
            formats.add(TextPatternClassifier.detectFormat(value.textValue()));
        }
    }

    /** Merges another summary into this one. Objects may be recursive by now, so they are queued, not followed. */
    void merge(ObservedValues other, Deque<ObservedJsonObject.MergePair> toMerge) {
        scalarTypes.addAll(other.scalarTypes);
        formats.addAll(other.formats);
        count += other.count;
        integerBits = Math.max(integerBits, other.integerBits);
        hasNull |= other.hasNull;
        hasUnknownText |= other.hasUnknownText;
        hasSecret |= other.hasSecret;
        isUnconstrained |= other.isUnconstrained;
        mayBeAbsent |= other.mayBeAbsent;
        if (other.items != null) {
            items = items == null ? new ObservedValues() : items;
            items.merge(other.items, toMerge);
        }
        if (object == null) {
            object = other.object;
        } else if (other.object != null) {
            toMerge.add(new ObservedJsonObject.MergePair(object, other.object));
        }
    }
}
