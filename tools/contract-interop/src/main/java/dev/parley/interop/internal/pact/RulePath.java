package dev.parley.interop.internal.pact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A path of a matching rule, such as {@code $.rooms[*].id}. A step is a key, an index as text, or a wildcard. */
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

    /** How Pact spells a key below a path; empty for the keys that it cannot spell. */
    static Optional<String> member(String path, String key) {
        if (key.isEmpty() || key.contains("'")) {
            return Optional.empty();
        }
        return Optional.of(key.matches("[A-Za-z_][\\w-]*") ? path + "." + key : path + "['" + key + "']");
    }

    /** How many of its steps name those of a place rather than use a wildcard; -1 unless it leads there or above. */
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
