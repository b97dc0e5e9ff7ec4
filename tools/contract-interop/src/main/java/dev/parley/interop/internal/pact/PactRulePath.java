package dev.parley.interop.internal.pact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The path of a matching rule, such as {@code $.rooms[*].id}. A step is a key, an index as text, or a wildcard. */
public record PactRulePath(List<Object> steps) {
    enum Wildcard {
        ANY,
        ANY_INDEX
    }

    private static final Pattern STEP = Pattern.compile("\\.?\\[(?:(\\*)|(\\d++)|'([^']*+)')]|\\.([^.\\[]++)");

    static Optional<PactRulePath> parse(String text) {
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
                ? Optional.of(new PactRulePath(steps))
                : Optional.empty();
    }

    /** Returns the Pact path of a key below {@code path}, or empty if Pact's syntax cannot express the key. */
    public static Optional<String> childPath(String path, String key) {
        if (key.isEmpty() || key.contains("'")) {
            return Optional.empty();
        }
        return Optional.of(key.matches("[A-Za-z_][\\w-]*") ? path + "." + key : path + "['" + key + "']");
    }

    /**
     * Returns how many steps match the value's path exactly rather than by wildcard. Returns -1 if this path matches
     * neither the value nor one of its parents.
     */
    int specificity(List<Object> valuePath) {
        if (steps.size() > valuePath.size()) {
            return -1;
        }
        int exactSteps = 0;
        for (int i = 0; i < steps.size(); i++) {
            Object step = steps.get(i);
            if (step.equals(valuePath.get(i).toString())) {
                exactSteps++;
            } else if (step != Wildcard.ANY
                    && !(step == Wildcard.ANY_INDEX
                            && valuePath.get(i).toString().matches("\\d+"))) {
                return -1;
            }
        }
        return exactSteps;
    }
}
