package dev.parley.provider.internal.guard;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides from include and exclude patterns which paths a guard checks. */
public final class GuardPathFilter {
    /** Matches any single character, so that a path variable cannot be empty. */
    private static final char ANY_CHARACTER = '\0';

    private final List<List<String>> included;
    private final List<List<String>> excluded;

    public GuardPathFilter(List<String> included, List<String> excluded) {
        this.included = included.stream().map(GuardPathFilter::segments).toList();
        this.excluded = excluded.stream().map(GuardPathFilter::segments).toList();
    }

    public boolean includes(String path) {
        if (included.isEmpty() && excluded.isEmpty()) {
            return true;
        }
        List<String> given = Text.split(path, "/");
        return (included.isEmpty() || anyMatches(included, given)) && !anyMatches(excluded, given);
    }

    /** Whether a pattern can match a path of the spec. Any prefix of a base path may be the context path. */
    public static boolean canMatch(String pattern, OpenApiSpec spec) {
        List<String> wanted = segments(pattern);
        return spec.operations().stream()
                .flatMap(GuardPathFilter::pathTemplates)
                .anyMatch(template -> matches(
                        wanted.size(),
                        template.size(),
                        patternIndex -> wanted.get(patternIndex).equals("**"),
                        (patternIndex, inputIndex) -> template.get(inputIndex).contains("{")
                                || matches(
                                        wanted.get(patternIndex), PercentEncoding.decode(template.get(inputIndex)))));
    }

    private static Stream<List<String>> pathTemplates(Endpoint endpoint) {
        Stream<String> tails = endpoint.basePaths().stream()
                .flatMap(base -> IntStream.range(0, base.length())
                        .filter(patternIndex -> base.charAt(patternIndex) == '/')
                        .mapToObj(base::substring));
        return Stream.concat(Stream.of(""), tails).map(base -> Text.split(base + endpoint.requestPath(), "/"));
    }

    private static List<String> segments(String pattern) {
        if (!pattern.startsWith("/") && !pattern.startsWith("**")) {
            throw new ParleyException(
                    "The path pattern \"" + pattern + "\" can match nothing. Start it with a slash, as in /health/**.");
        }
        // Spring writes the rest of a path as {*name}.
        return Text.split(
                pattern.replaceAll("\\{\\*[^}]*\\}", "**").replaceAll("\\{[^}]*\\}", ANY_CHARACTER + "*"), "/");
    }

    private static boolean anyMatches(List<List<String>> patterns, List<String> path) {
        for (List<String> pattern : patterns) {
            if (matches(
                    pattern.size(),
                    path.size(),
                    patternIndex -> pattern.get(patternIndex).equals("**"),
                    (patternIndex, inputIndex) -> matches(pattern.get(patternIndex), path.get(inputIndex)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(String pattern, String segment) {
        return matches(
                pattern.length(),
                segment.length(),
                patternIndex -> pattern.charAt(patternIndex) == '*',
                (patternIndex, inputIndex) -> pattern.charAt(patternIndex) == ANY_CHARACTER
                        || pattern.charAt(patternIndex) == segment.charAt(inputIndex));
    }

    /**
     * Backtracks only to the last wildcard, so that no path can make it slow. A regular expression would not guarantee
     * that.
     */
    private static boolean matches(
            int patternSize, int size, IntPredicate isWildcard, BiPredicate<Integer, Integer> elementMatches) {
        int patternIndex = 0;
        int inputIndex = 0;
        int wildcard = -1;
        int resume = 0;
        while (inputIndex < size) {
            if (patternIndex < patternSize && isWildcard.test(patternIndex)) {
                wildcard = patternIndex++;
                resume = inputIndex;
            } else if (patternIndex < patternSize && elementMatches.test(patternIndex, inputIndex)) {
                patternIndex++;
                inputIndex++;
            } else if (wildcard >= 0) {
                patternIndex = wildcard + 1;
                inputIndex = ++resume;
            } else {
                return false;
            }
        }
        return IntStream.range(patternIndex, patternSize).allMatch(isWildcard);
    }
}
