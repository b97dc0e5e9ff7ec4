package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A location in a JSON value, such as {@code $.rooms[*]['door code']}. Its text is stored in fixtures, so the format
 * must not change.
 *
 * @param steps each is a {@code String} key, an {@code Integer} index, {@link #ANY_INDEX} or {@link #ANY_KEY}
 */
public record JsonPath(List<Object> steps) {
    public static final JsonPath ROOT = new JsonPath(List.of());
    public static final String ROOT_TEXT = "$";

    /** The wildcard {@code [*]}. No item has this index. */
    public static final int ANY_INDEX = Integer.MAX_VALUE;

    /** The wildcard {@code .*}. It is for reports and for Pact's rules, so {@link #parse} does not accept it. */
    public static final Object ANY_KEY = new Object();

    private static final Pattern STEP =
            Pattern.compile("\\.([\\p{L}\\p{Nd}_-]++)|\\[(\\d{1,9})]|\\[\\*]|\\['((?:[^'\\\\]++|\\\\.)*+)']");

    public static JsonPath of(List<?> steps) {
        return new JsonPath(List.copyOf(steps));
    }

    /** Empty if the text is not a JSON path. */
    public static Optional<JsonPath> parse(String text) {
        List<Object> steps = new ArrayList<>();
        Matcher step = STEP.matcher(text);
        int position = 1;
        while (position < text.length() && step.region(position, text.length()).lookingAt()) {
            if (step.group(1) != null) {
                steps.add(step.group(1));
            } else if (step.group(3) != null) {
                steps.add(step.group(3).replaceAll("\\\\(.)", "$1"));
            } else {
                steps.add(step.group(2) == null ? ANY_INDEX : Integer.parseInt(step.group(2)));
            }
            position = step.end();
        }
        return text.startsWith(ROOT_TEXT) && position == text.length() ? Optional.of(of(steps)) : Optional.empty();
    }

    /** Adds the root to a path that a user may write without it, such as {@code owner.email}. */
    public static String withRoot(String text) {
        return text.startsWith(ROOT_TEXT) ? text : ROOT_TEXT + (text.startsWith("[") ? "" : ".") + text;
    }

    public JsonPath child(Object step) {
        List<Object> longer = new ArrayList<>(steps);
        longer.add(step);
        return of(longer);
    }

    public boolean isRoot() {
        return steps.isEmpty();
    }

    public int length() {
        return steps.size();
    }

    public Object step(int index) {
        return steps.get(index);
    }

    public Object last() {
        return step(length() - 1);
    }

    public JsonPath parent() {
        return prefix(length() - 1);
    }

    public JsonPath prefix(int length) {
        return new JsonPath(steps.subList(0, length));
    }

    public JsonPath withoutFirst() {
        return new JsonPath(steps.subList(1, length()));
    }

    public boolean startsWith(JsonPath other) {
        return length() >= other.length() && prefix(other.length()).equals(other);
    }

    /** Returns the value at this path, or a missing node. A wildcard matches nothing. */
    public JsonNode valueIn(JsonNode root) {
        JsonNode value = root;
        for (Object step : steps) {
            value = memberOf(value, step);
        }
        return value;
    }

    /** Returns the value one step below a container, or a missing node. */
    public static JsonNode memberOf(JsonNode container, Object step) {
        return step instanceof Integer index ? container.path(index) : container.path(step.toString());
    }

    /** Formats this path with another text in place of the root, such as the name of a parameter. */
    public String below(String start) {
        String text = start;
        for (Object step : steps) {
            text = member(text, step);
        }
        return text;
    }

    /** Formats one step after the text of its parent. */
    public static String member(String parent, Object step) {
        if (step instanceof Integer index) {
            return parent + (index == ANY_INDEX ? "[*]" : "[" + index + "]");
        }
        if (!(step instanceof String key)) {
            return parent + ".*";
        }
        boolean isPlain =
                !key.isEmpty() && key.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
        return isPlain
                ? parent + "." + key
                : parent + "['" + key.replace("\\", "\\\\").replace("'", "\\'") + "']";
    }

    @Override
    public String toString() {
        return below(ROOT_TEXT);
    }
}
