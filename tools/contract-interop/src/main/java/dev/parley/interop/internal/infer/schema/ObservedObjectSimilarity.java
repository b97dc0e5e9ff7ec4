package dev.parley.interop.internal.infer.schema;

import java.util.Set;
import java.util.regex.Pattern;

/** Decides whether two observed objects should share a schema, and whether an object is a map. */
final class ObservedObjectSimilarity {
    private static final int MAX_DEPTH = 3;
    private static final int MIN_KEYS_WITH_SIMILAR_VALUES = 5;
    private static final int MIN_CHANGING_KEYS = 12;
    private static final Pattern CODE_KEY =
            Pattern.compile("[A-Z]{2,3}|[a-z]{2}[-_][A-Z]{2}|en|de|fr|es|it|nl|pt|pl|ja|zh|ko|ru|sv|da|fi|cs|tr|ar");

    private ObservedObjectSimilarity() {}

    /** Merging makes a field optional if either object lacks it, so requests must have the same required fields. */
    static boolean haveSameSchema(ObservedJsonObject one, ObservedJsonObject other) {
        SchemaNameCandidate first = one.nameCandidates.get(0);
        SchemaNameCandidate second = other.nameCandidates.get(0);
        boolean isSameSubject = one.nameCandidates.stream()
                .anyMatch(candidate -> candidate.subject().equals(second.subject()));
        long shared = countShared(one.fields.keySet(), other.fields.keySet());
        double overlap = overlap(one.fields.keySet(), other.fields.keySet());
        boolean isSimilar = isSameSubject
                ? overlap >= 0.7
                : shared >= 3 && overlap >= 0.75 && !first.isEnvelope() && !second.isEnvelope();
        if (isSimilar && (one.isRequest() || other.isRequest())) {
            isSimilar = Set.copyOf(one.requiredFields()).equals(Set.copyOf(other.requiredFields()))
                    && (overlap == 1 || one.isRequest() == other.isRequest());
        }
        return isSimilar && areCompatible(one, other, MAX_DEPTH);
    }

    /** Returns the fraction of all names that are in both sets. */
    static double overlap(Set<String> one, Set<String> other) {
        long shared = countShared(one, other);
        return shared == 0 ? 0 : (double) shared / (one.size() + other.size() - shared);
    }

    private static long countShared(Set<String> one, Set<String> other) {
        return one.stream().filter(other::contains).count();
    }

    private static boolean areCompatible(ObservedJsonObject one, ObservedJsonObject other, int depth) {
        return one.fields.entrySet().stream().allMatch(field -> {
            ObservedValues counterpart = other.fields.get(field.getKey());
            return counterpart == null || areCompatible(field.getValue(), counterpart, depth);
        });
    }

    private static boolean areCompatible(ObservedValues one, ObservedValues other, int depth) {
        if (depth == 0 || one.jsonTypes().isEmpty() || other.jsonTypes().isEmpty()) {
            return true;
        }
        if (!one.jsonTypes().equals(other.jsonTypes())
                || (one.items != null && other.items != null && !areCompatible(one.items, other.items, depth))) {
            return false;
        }
        ObservedJsonObject first = one.object().orElse(null);
        ObservedJsonObject second = other.object().orElse(null);
        if (first == null || second == null || first.fields.isEmpty() || second.fields.isEmpty()) {
            return true;
        }
        return overlap(first.fields.keySet(), second.fields.keySet()) >= 0.5 && areCompatible(first, second, depth - 1);
    }

    /**
     * An object whose keys are words is also a map if its values are similar and its keys are codes, are numerous, keep
     * changing, or appear among ids.
     */
    static boolean isMap(ObservedJsonObject object) {
        int keys = object.fields.size();
        ObservedValues first = object.fields.values().stream()
                .filter(field -> !field.jsonTypes().isEmpty())
                .findFirst()
                .orElse(null);
        if (first == null || !object.children().stream().allMatch(child -> areCompatible(first, child, MAX_DEPTH))) {
            return false;
        }
        int values =
                object.fields.values().stream().mapToInt(field -> field.count).sum();
        boolean hasCodeKeys = keys >= 2 && object.fields.keySet().stream().allMatch(CODE_KEY.asMatchPredicate());
        int fieldsPerValue = first.object().map(value -> value.fields.size()).orElse(0);
        boolean keysChange = keys >= MIN_CHANGING_KEYS && object.instances.size() >= 3 && values * 2 <= keys * 3;
        return hasCodeKeys
                || (keys >= MIN_KEYS_WITH_SIMILAR_VALUES && fieldsPerValue >= 3)
                || (keysChange && object.requiredFields().isEmpty())
                || object.mapValues.count > 2 * values;
    }
}
