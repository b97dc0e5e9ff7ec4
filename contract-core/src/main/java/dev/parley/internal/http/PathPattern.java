package dev.parley.internal.http;

import dev.parley.internal.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A pattern for URL paths. {@code *} stays within a segment, {@code {name}} is at least one character of a segment,
 * and {@code /castles/**} also matches {@code /castles}. Matching never backtracks, so no path can make it slow.
 */
public final class PathPattern {
    // A pattern is an array of code points and of these wildcards.
    private static final int ONE_IN_SEGMENT = -1;
    private static final int ANY_IN_SEGMENT = -2;
    private static final int ANY = -3;
    private static final Pattern TOKEN = Pattern.compile("\\{[^{}/]*}|\\*\\*|.", Pattern.DOTALL);

    private final List<int[]> variants;

    private PathPattern(Stream<String> variants) {
        this.variants = variants.map(PathPattern::parse).toList();
    }

    /** Here {@code **} is any text, even within a segment. */
    public static PathPattern ofGlob(String text) {
        return new PathPattern(
                text.endsWith("/**") ? Stream.of(text, text.substring(0, text.length() - 3)) : Stream.of(text));
    }

    /** As in Spring: {@code **} or {@code {*name}} is any number of segments, but only if it is a whole segment. */
    public static PathPattern ofAntStyle(String text) {
        List<String> variants = List.of("");
        for (String segment : Text.split(text.replaceAll("\\{\\*[^}]*}", "**"), "/")) {
            List<String> options =
                    segment.equals("**") ? List.of("/**", "") : List.of("/" + segment.replaceAll("\\*+", "*"));
            variants = variants.stream()
                    .flatMap(start -> options.stream().map(start::concat))
                    .distinct()
                    .toList();
        }
        return new PathPattern(
                variants.stream().filter(variant -> !variant.isEmpty()).map(variant -> variant.substring(1)));
    }

    /** Whether a path is included, as all are if there is no such pattern, and not excluded. */
    public static boolean selects(List<PathPattern> included, List<PathPattern> excluded, String path) {
        return (included.isEmpty() || anyMatches(included, path)) && !anyMatches(excluded, path);
    }

    public static boolean anyMatches(List<PathPattern> patterns, String path) {
        return !patterns.isEmpty()
                && patterns.stream()
                        .anyMatch(pattern -> pattern.overlaps(path.codePoints().toArray()));
    }

    /** Whether any path matches both this pattern and a path template. */
    public boolean overlaps(String template) {
        return overlaps(parse(template));
    }

    private boolean overlaps(int[] other) {
        return variants.stream().anyMatch(variant -> overlap(variant, other));
    }

    /** In round {@code i}, {@code row[j]} tells whether some text leads to both {@code one[i]} and {@code other[j]}. */
    private static boolean overlap(int[] one, int[] other) {
        BitSet row = BitSet.valueOf(new long[] {1});
        for (int i = 0; ; i++) {
            boolean oneRepeats = i < one.length && one[i] <= ANY_IN_SEGMENT;
            BitSet next = new BitSet();
            for (int j = row.nextSetBit(0); j >= 0; j = row.nextSetBit(j + 1)) {
                boolean otherRepeats = j < other.length && other[j] <= ANY_IN_SEGMENT;
                boolean agree =
                        i < one.length && j < other.length && (allows(one[i], other[j]) || allows(other[j], one[i]));
                if (otherRepeats || (agree && oneRepeats)) {
                    row.set(j + 1);
                }
                if (oneRepeats || agree) {
                    next.set(oneRepeats || otherRepeats ? j : j + 1);
                }
            }
            if (i == one.length) {
                return row.get(other.length);
            }
            row = next;
        }
    }

    private static boolean allows(int symbol, int other) {
        return symbol == other || symbol == ANY || (symbol < 0 && other != '/');
    }

    private static int[] parse(String text) {
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .flatMapToInt(token -> switch (token) {
                    case "**" -> IntStream.of(ANY);
                    case "*" -> IntStream.of(ANY_IN_SEGMENT);
                    default ->
                        token.matches("\\{.*}") ? IntStream.of(ONE_IN_SEGMENT, ANY_IN_SEGMENT) : token.codePoints();
                })
                .toArray();
    }
}
