package dev.parley.interop.internal.pact;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.JsonPath;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The paths of Pact's matching rules, such as {@code $.rooms[*].id}. Pact's syntax differs from Parley's: it has no
 * escapes, an index is the same as a key of digits, and {@code .*} matches any key or index.
 */
public final class PactPathSyntax {
    private static final Pattern STEP = Pattern.compile("\\.?\\[(?:(\\*)|(\\d++)|'([^']*+)')]|\\.([^.\\[]++)");

    private PactPathSyntax() {}

    static Optional<JsonPath> parse(String text) {
        JsonPath path = JsonPath.ROOT;
        Matcher step = STEP.matcher(text);
        int at = text.startsWith("$") ? 1 : 0;
        for (; at < text.length() && step.region(at, text.length()).lookingAt(); at = step.end()) {
            String key = step.group(2) != null ? step.group(2) : step.group(3) != null ? step.group(3) : step.group(4);
            boolean isAnyKey = "*".equals(step.group(4));
            path = path.child(step.group(1) != null ? JsonPath.ANY_INDEX : isAnyKey ? JsonPath.ANY_KEY : key);
        }
        return at == text.length() || text.substring(at).equals(".") ? Optional.of(path) : Optional.empty();
    }

    /** Returns the Pact path of a key below {@code path}, or empty if Pact's syntax cannot express the key. */
    public static Optional<String> childPath(String path, String key) {
        if (key.isEmpty() || key.contains("'")) {
            return Optional.empty();
        }
        return Optional.of(key.matches("[A-Za-z_][\\w-]*") ? path + "." + key : path + "['" + key + "']");
    }

    /** Returns the value at a path that {@link #parse} returned. A wildcard matches nothing here. */
    static JsonNode valueAt(JsonPath path, JsonNode root) {
        JsonNode value = root;
        for (Object step : path.steps()) {
            if (!(step instanceof String key)) {
                return MissingNode.getInstance();
            }
            value = value.isArray() && key.matches("\\d{1,9}") ? value.path(Integer.parseInt(key)) : value.path(key);
        }
        return value;
    }

    /**
     * Returns how many steps of a rule match the value's path exactly rather than by wildcard. Returns -1 if the rule
     * matches neither the value nor one of its parents.
     */
    static int specificity(JsonPath rule, JsonPath value) {
        if (rule.length() > value.length()) {
            return -1;
        }
        int exactSteps = 0;
        for (int i = 0; i < rule.length(); i++) {
            Object step = rule.step(i);
            String actual = value.step(i).toString();
            if (step.equals(actual)) {
                exactSteps++;
            } else if (!step.equals(JsonPath.ANY_KEY) && !(step.equals(JsonPath.ANY_INDEX) && actual.matches("\\d+"))) {
                return -1;
            }
        }
        return exactSteps;
    }
}
