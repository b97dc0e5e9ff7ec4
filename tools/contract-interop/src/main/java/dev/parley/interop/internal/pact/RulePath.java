package dev.parley.interop.internal.pact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The path of a Pact matching rule, such as {@code $.rooms[*].id}. A step is a key, an index as a string, or a
 * wildcard.
 */
record RulePath(List<Object> steps) {
    enum Wildcard {
        ANY,
        ANY_INDEX
    }

    private static final Pattern STEP = Pattern.compile("\\.?\\[(?:(\\*)|(\\d++)|'([^']*+)')]|\\.([^.\\[]++)");

    static Optional<RulePath> parse(String text) {
        List<Object> steps = new ArrayList<>();
        Matcher step = STEP.matcher(text);
        int at = text.startsWith("$") ? 1 : 0;
        while (at < text.length() && step.region(at, text.length()).lookingAt()) {
            if (step.group(4) != null) {
                steps.add(step.group(4).equals("*") ? Wildcard.ANY : step.group(4));
            } else {
                steps.add(
                        step.group(1) != null
                                ? Wildcard.ANY_INDEX
                                : step.group(2) != null ? step.group(2) : step.group(3));
            }
            at = step.end();
        }
        return at == text.length() || text.substring(at).equals(".")
                ? Optional.of(new RulePath(steps))
                : Optional.empty();
    }

    /** Returns the Pact path of a key below {@code path}, or empty if Pact's syntax cannot express the key. */
    static Optional<String> member(String path, String key) {
        if (key.isEmpty() || key.contains("'")) {
            return Optional.empty();
        }
        return Optional.of(key.matches("[A-Za-z_][\\w-]*") ? path + "." + key : path + "['" + key + "']");
    }

    /**
     * Returns how many steps match the value's path exactly rather than by wildcard. Returns -1 if this path matches
     * neither the value nor one of its parents.
     */
    int weight(List<Object> place) {
        if (steps.size() > place.size()) {
            return -1;
        }
        int named = 0;
        for (int i = 0; i < steps.size(); i++) {
            Object step = steps.get(i);
            if (step.equals(place.get(i).toString())) {
                named++;
            } else if (step != Wildcard.ANY
                    && !(step == Wildcard.ANY_INDEX && place.get(i).toString().matches("\\d+"))) {
                return -1;
            }
        }
        return named;
    }
}
