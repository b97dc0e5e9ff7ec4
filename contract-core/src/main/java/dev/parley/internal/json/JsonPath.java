package dev.parley.internal.json;

import java.util.List;
import java.util.stream.Stream;

/** Formats JSON paths, such as {@code $.rooms[0]['door code']}. */
public final class JsonPath {
    public static final String ROOT = "$";

    private JsonPath() {}

    /** Appends {@code steps} to the path {@code start}. A step is an {@code Integer} index or a {@code String} key. */
    public static String of(String start, List<?> steps) {
        String path = start;
        for (Object step : steps) {
            path = step instanceof Integer index ? path + "[" + index + "]" : member(path, step.toString());
        }
        return path;
    }

    public static List<Object> append(List<Object> steps, Object step) {
        return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }

    public static String member(String parent, String key) {
        boolean plain =
                !key.isEmpty() && key.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '-');
        return plain
                ? parent + "." + key
                : parent + "['" + key.replace("\\", "\\\\").replace("'", "\\'") + "']";
    }
}
