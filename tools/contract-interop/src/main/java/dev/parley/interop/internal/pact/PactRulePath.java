package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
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
            String key = step.group(2) != null ? step.group(2) : step.group(3) != null ? step.group(3) : step.group(4);
            steps.add(step.group(1) != null ? Wildcard.ANY_INDEX : "*".equals(step.group(4)) ? Wildcard.ANY : key);
            at = step.end();
        }
        boolean isComplete = at == text.length() || text.substring(at).equals(".");
        return isComplete ? Optional.of(new PactRulePath(steps)) : Optional.empty();
    }

    /** Returns the Pact path of a key below {@code path}, or empty if Pact's syntax cannot express the key. */
    public static Optional<String> childPath(String path, String key) {
        if (key.isEmpty() || key.contains("'")) {
            return Optional.empty();
        }
        return Optional.of(key.matches("[A-Za-z_][\\w-]*") ? path + "." + key : path + "['" + key + "']");
    }

    /** Returns the value at this path. A wildcard matches nothing here. */
    JsonNode valueIn(JsonNode root) {
        JsonNode value = root;
        for (Object step : steps) {
            if (!(step instanceof String key)) {
                return MissingNode.getInstance();
            }
            value = value.isArray() && key.matches("\\d{1,9}") ? value.path(Integer.parseInt(key)) : value.path(key);
        }
        return value;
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
            String actual = valuePath.get(i).toString();
            if (step.equals(actual)) {
                exactSteps++;
            } else if (step != Wildcard.ANY && !(step == Wildcard.ANY_INDEX && actual.matches("\\d+"))) {
                return -1;
            }
        }
        return exactSteps;
    }
}
