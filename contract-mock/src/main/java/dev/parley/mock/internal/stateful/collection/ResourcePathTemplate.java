package dev.parley.mock.internal.stateful.collection;

import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.PercentEncoding;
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
public record ResourcePathTemplate(List<String> segments) {
    private static final Pattern FORMAT_SUFFIX = Pattern.compile("(\\.json|\\.\\{[^{}]*}|\\{\\.[^{}]*})$");

    public static ResourcePathTemplate of(String path) {
        List<String> segments =
                new ArrayList<>(Text.split(FORMAT_SUFFIX.matcher(path).replaceFirst(""), "/"));
        segments.removeIf(String::isEmpty);
        return new ResourcePathTemplate(List.copyOf(segments));
    }

    public static ResourcePathTemplate of(Endpoint endpoint) {
        return of(endpoint.requestPath());
    }

    public int size() {
        return segments.size();
    }

    public ResourcePathTemplate prefix(int count) {
        return new ResourcePathTemplate(segments.subList(0, count));
    }

    ResourcePathTemplate parent() {
        return prefix(Math.max(0, size() - 1));
    }

    /** Returns the variable's name if the whole segment is one variable. */
    public Optional<String> variableAt(int index) {
        Matcher variable = PathTemplates.VARIABLE.matcher(index < 0 ? "" : segments.get(index));
        return variable.matches() ? Optional.of(variable.group(1)) : Optional.empty();
    }

    /** Returns the variable at the end of an item path. */
    Optional<String> idVariable() {
        return variableAt(size() - 1);
    }

    /** Returns the stem of the last segment that is not a variable. */
    public String noun() {
        return idVariable().isPresent()
                ? parent().noun()
                : size() == 0 ? "" : FuzzyNameMatcher.stem(segments.get(size() - 1));
    }

    /** Returns a key that is equal for paths that differ only in plurals and variable names. */
    String key() {
        return format(name -> "{}");
    }

    /** Like {@link #key}, but with the variables' values, so that the rooms of two castles have different addresses. */
    public String address(Map<String, String> values) {
        return format(name -> PercentEncoding.encode(values.getOrDefault(name, "")));
    }

    /** Returns the values of the variables, if a concrete path matches. */
    public Optional<Map<String, String>> match(ResourcePathTemplate concrete) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < size() && size() == concrete.size(); i++) {
            String segment = concrete.segments.get(i);
            if (variableAt(i).isPresent() && concrete.variableAt(i).isEmpty()) {
                values.put(variableAt(i).orElseThrow(), PercentEncoding.decode(segment));
            } else if (concrete.variableAt(i).isPresent()
                    || !FuzzyNameMatcher.stem(segment).equals(FuzzyNameMatcher.stem(segments.get(i)))) {
                return Optional.empty();
            }
        }
        return size() == concrete.size() ? Optional.of(values) : Optional.empty();
    }

    /** Whether this template begins with a concrete path. Segments without variables must match exactly. */
    public boolean beginsWith(ResourcePathTemplate concrete) {
        return size() >= concrete.size()
                && IntStream.range(0, concrete.size())
                        .allMatch(i -> segments.get(i).contains("{")
                                || PercentEncoding.decode(segments.get(i))
                                        .equals(PercentEncoding.decode(concrete.segments.get(i))));
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments);
    }

    private String format(UnaryOperator<String> value) {
        StringBuilder out = new StringBuilder();
        for (String segment : segments) {
            Matcher variables = PathTemplates.VARIABLE.matcher(segment);
            String formatted = segment.contains("{")
                    ? variables.replaceAll(found -> Matcher.quoteReplacement(value.apply(found.group(1))))
                    : FuzzyNameMatcher.stem(segment);
            out.append('/').append(formatted);
        }
        return out.toString();
    }
}
