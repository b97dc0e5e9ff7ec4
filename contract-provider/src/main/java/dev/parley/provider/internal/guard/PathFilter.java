package dev.parley.provider.internal.guard;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides from include and exclude patterns which paths a guard checks. */
final class PathFilter {
    /** Matches any single character, so that a path variable cannot be empty. */
    private static final char ANY = '\0';

    private final List<List<String>> included;
    private final List<List<String>> excluded;

    PathFilter(List<String> included, List<String> excluded) {
        this.included = included.stream().map(PathFilter::segments).toList();
        this.excluded = excluded.stream().map(PathFilter::segments).toList();
    }

    boolean covers(String path) {
        if (included.isEmpty() && excluded.isEmpty()) {
            return true;
        }
        List<String> given = Text.split(path, "/");
        return (included.isEmpty() || anyMatches(included, given)) && !anyMatches(excluded, given);
    }

    /** Whether a pattern can match a path of the spec. Any prefix of a base path may be the context path. */
    static boolean canMatch(String pattern, OpenApi spec) {
        List<String> wanted = segments(pattern);
        return spec.operations().stream()
                .flatMap(PathFilter::templates)
                .anyMatch(template -> matches(
                        wanted.size(),
                        template.size(),
                        at -> wanted.get(at).equals("**"),
                        (at, of) -> template.get(of).contains("{")
                                || matches(wanted.get(at), Percent.decode(template.get(of)))));
    }

    private static Stream<List<String>> templates(Endpoint endpoint) {
        Stream<String> tails = endpoint.basePaths().stream()
                .flatMap(base -> IntStream.range(0, base.length())
                        .filter(at -> base.charAt(at) == '/')
                        .mapToObj(base::substring));
        return Stream.concat(Stream.of(""), tails).map(base -> Text.split(base + endpoint.wirePath(), "/"));
    }

    private static List<String> segments(String pattern) {
        if (!pattern.startsWith("/") && !pattern.startsWith("**")) {
            throw new ParleyException(
                    "The path pattern \"" + pattern + "\" can match nothing. Start it with a slash, as in /health/**.");
        }
        // Spring writes the rest of a path as {*name}.
        return Text.split(pattern.replaceAll("\\{\\*[^}]*\\}", "**").replaceAll("\\{[^}]*\\}", ANY + "*"), "/");
    }

    private static boolean anyMatches(List<List<String>> patterns, List<String> path) {
        for (List<String> pattern : patterns) {
            if (matches(
                    pattern.size(),
                    path.size(),
                    at -> pattern.get(at).equals("**"),
                    (at, of) -> matches(pattern.get(at), path.get(of)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(String pattern, String segment) {
        return matches(
                pattern.length(),
                segment.length(),
                at -> pattern.charAt(at) == '*',
                (at, of) -> pattern.charAt(at) == ANY || pattern.charAt(at) == segment.charAt(of));
    }

    /**
     * Backtracks only to the last wildcard, so that no path can make it slow. A regular expression would not guarantee
     * that.
     */
    private static boolean matches(
            int patternSize, int size, IntPredicate isWildcard, BiPredicate<Integer, Integer> fits) {
        int at = 0;
        int of = 0;
        int wildcard = -1;
        int resume = 0;
        while (of < size) {
            if (at < patternSize && isWildcard.test(at)) {
                wildcard = at++;
                resume = of;
            } else if (at < patternSize && fits.test(at, of)) {
                at++;
                of++;
            } else if (wildcard >= 0) {
                at = wildcard + 1;
                of = ++resume;
            } else {
                return false;
            }
        }
        return IntStream.range(at, patternSize).allMatch(isWildcard);
    }
}
