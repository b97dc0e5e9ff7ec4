package dev.parley.mock.internal.state;

import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A path of the spec as a list of segments, without a suffix such as {@code .json}. */
record PathForm(List<String> segments) {
    private static final Pattern ENDING = Pattern.compile("(\\.json|\\.\\{[^{}]*}|\\{\\.[^{}]*})$");
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");

    static PathForm of(String path) {
        List<String> segments = new ArrayList<>(Text.split(ENDING.matcher(path).replaceFirst(""), "/"));
        segments.removeIf(String::isEmpty);
        return new PathForm(List.copyOf(segments));
    }

    int size() {
        return segments.size();
    }

    PathForm first(int count) {
        return new PathForm(segments.subList(0, count));
    }

    PathForm parent() {
        return first(Math.max(0, size() - 1));
    }

    /** Returns the variable's name if the whole segment is one variable. */
    Optional<String> variableAt(int index) {
        Matcher variable = VARIABLE.matcher(index < 0 ? "" : segments.get(index));
        return variable.matches() ? Optional.of(variable.group(1)) : Optional.empty();
    }

    /** Returns the variable at the end of an item path. */
    Optional<String> idVariable() {
        return variableAt(size() - 1);
    }

    /** Returns the stem of the last segment that is not a variable. */
    String noun() {
        return idVariable().isPresent() ? parent().noun() : size() == 0 ? "" : Names.stem(segments.get(size() - 1));
    }

    /** Returns a key that is equal for paths that differ only in plurals and variable names. */
    String key() {
        return spelled(name -> "{}");
    }

    /** Like {@link #key}, but with the variables' values, so that the rooms of two castles have different addresses. */
    String address(Map<String, String> values) {
        return spelled(name -> Percent.encode(values.getOrDefault(name, "")));
    }

    /** Returns the values of the variables, if a concrete path matches. */
    Optional<Map<String, String>> match(PathForm real) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < size() && size() == real.size(); i++) {
            String segment = real.segments.get(i);
            if (variableAt(i).isPresent() && real.variableAt(i).isEmpty()) {
                values.put(variableAt(i).orElseThrow(), Percent.decode(segment));
            } else if (real.variableAt(i).isPresent() || !Names.stem(segment).equals(Names.stem(segments.get(i)))) {
                return Optional.empty();
            }
        }
        return size() == real.size() ? Optional.of(values) : Optional.empty();
    }

    /** Whether this template begins with a concrete path. Segments without variables must match exactly. */
    boolean beginsWith(PathForm real) {
        return size() >= real.size()
                && IntStream.range(0, real.size())
                        .allMatch(i -> segments.get(i).contains("{")
                                || Percent.decode(segments.get(i)).equals(Percent.decode(real.segments.get(i))));
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments);
    }

    private String spelled(UnaryOperator<String> value) {
        StringBuilder out = new StringBuilder();
        for (String segment : segments) {
            out.append('/')
                    .append(
                            segment.contains("{")
                                    ? VARIABLE.matcher(segment)
                                            .replaceAll(found -> Matcher.quoteReplacement(value.apply(found.group(1))))
                                    : Names.stem(segment));
        }
        return out.toString();
    }
}
