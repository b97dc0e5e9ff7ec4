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

/** A path of the spec in segments, without an ending such as {@code .json}. */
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

    /** The variable that is the whole of a segment. */
    Optional<String> variableAt(int index) {
        Matcher variable = VARIABLE.matcher(index < 0 ? "" : segments.get(index));
        return variable.matches() ? Optional.of(variable.group(1)) : Optional.empty();
    }

    /** The variable that ends the path of one resource. */
    Optional<String> idVariable() {
        return variableAt(size() - 1);
    }

    /** The stem of the last segment that is no variable. */
    String noun() {
        return idVariable().isPresent() ? parent().noun() : size() == 0 ? "" : Names.stem(segments.get(size() - 1));
    }

    /** The same for paths that differ only in plurals and in the names of their variables. */
    String key() {
        return spelled(name -> "{}");
    }

    /** The same with values, which tells the rooms of one castle from those of another. */
    String address(Map<String, String> values) {
        return spelled(name -> Percent.encode(values.getOrDefault(name, "")));
    }

    /** The values of the variables, if a real path fits. */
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

    /** Whether this begins with a real path, letter for letter but for its variables. */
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
