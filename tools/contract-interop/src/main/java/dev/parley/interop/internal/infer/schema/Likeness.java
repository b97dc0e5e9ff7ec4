package dev.parley.interop.internal.infer.schema;

import java.util.Set;
import java.util.regex.Pattern;

/** Decides whether two observed objects should share a schema, and whether an object is a map. */
final class Likeness {
    private static final int COMPARED_DEPTH = 3;
    private static final int MANY_ALIKE = 5;
    private static final int MANY_KEYS = 12;
    private static final Pattern CODE =
            Pattern.compile("[A-Z]{2,3}|[a-z]{2}[-_][A-Z]{2}|en|de|fr|es|it|nl|pt|pl|ja|zh|ko|ru|sv|da|fi|cs|tr|ar");

    private Likeness() {}

    /**
     * Merging makes a field optional if either object does not have it, so request objects must have the same required
     * fields.
     */
    static boolean areOne(Struct one, Struct other) {
        Label mine = one.labels.get(0);
        Label theirs = other.labels.get(0);
        boolean isSameSubject =
                one.labels.stream().anyMatch(label -> label.subject().equals(theirs.subject()));
        long shared = shared(one.fields.keySet(), other.fields.keySet());
        double overlap = overlap(one.fields.keySet(), other.fields.keySet());
        boolean isClose = isSameSubject
                ? overlap >= 0.7
                : shared >= 3 && overlap >= 0.75 && !mine.isEnvelope() && !theirs.isEnvelope();
        if (isClose && (one.isRequest() || other.isRequest())) {
            isClose = Set.copyOf(one.required()).equals(Set.copyOf(other.required()))
                    && (overlap == 1 || one.isRequest() == other.isRequest());
        }
        return isClose && agree(one, other, COMPARED_DEPTH);
    }

    /** Returns the fraction of all names that are in both sets. */
    static double overlap(Set<String> one, Set<String> other) {
        long shared = shared(one, other);
        return shared == 0 ? 0 : (double) shared / (one.size() + other.size() - shared);
    }

    private static long shared(Set<String> one, Set<String> other) {
        return one.stream().filter(other::contains).count();
    }

    private static boolean agree(Struct one, Struct other, int depth) {
        return one.fields.entrySet().stream().allMatch(field -> {
            Seen counterpart = other.fields.get(field.getKey());
            return counterpart == null || agree(field.getValue(), counterpart, depth);
        });
    }

    private static boolean agree(Seen one, Seen other, int depth) {
        if (depth == 0 || one.kinds().isEmpty() || other.kinds().isEmpty()) {
            return true;
        }
        if (!one.kinds().equals(other.kinds())
                || (one.items != null && other.items != null && !agree(one.items, other.items, depth))) {
            return false;
        }
        Struct mine = one.struct().filter(struct -> !struct.fields.isEmpty()).orElse(null);
        Struct theirs =
                other.struct().filter(struct -> !struct.fields.isEmpty()).orElse(null);
        return mine == null
                || theirs == null
                || (overlap(mine.fields.keySet(), theirs.fields.keySet()) >= 0.5 && agree(mine, theirs, depth - 1));
    }

    /**
     * An object whose keys are words is also a map if its values are similar and its keys are codes, are numerous, keep
     * changing, or appear among ids.
     */
    static boolean isMap(Struct struct) {
        int keys = struct.fields.size();
        Seen first = struct.fields.values().stream()
                .filter(field -> !field.kinds().isEmpty())
                .findFirst()
                .orElse(null);
        if (first == null || !struct.places().stream().allMatch(place -> agree(first, place, COMPARED_DEPTH))) {
            return false;
        }
        int values =
                struct.fields.values().stream().mapToInt(field -> field.count).sum();
        return (keys >= 2 && struct.fields.keySet().stream().allMatch(CODE.asMatchPredicate()))
                || (keys >= MANY_ALIKE
                        && first.struct()
                                .filter(value -> value.fields.size() >= 3)
                                .isPresent())
                || (keys >= MANY_KEYS
                        && struct.instances.size() >= 3
                        && values * 2 <= keys * 3
                        && struct.required().isEmpty())
                || struct.others.count > 2 * values;
    }
}
