package dev.parley.interop.internal.infer.paths;

import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A call's path after the base path, split into segments.
 *
 * @param knownTemplates for each segment, its template if that is known, such as {@code {id}} or {@code me}; otherwise
 *     an empty string
 */
record Walk(Sample sample, List<String> pieces, List<String> pins) {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");

    static Walk of(Sample sample, String base) {
        List<String> pieces = piecesOf(sample.request().path().substring(base.length()));
        List<String> hinted = sample.hints().pathVariables();
        return new Walk(
                sample,
                pieces,
                new ArrayList<>(
                        hinted.size() <= pieces.size()
                                ? Collections.nCopies(pieces.size(), "")
                                : hinted.subList(hinted.size() - pieces.size(), hinted.size())));
    }

    static List<String> piecesOf(String path) {
        return Text.split(path.startsWith("/") ? path.substring(1) : path, "/");
    }

    static String anonymous(String template) {
        return VARIABLE.matcher(template).replaceAll("{}");
    }

    static List<String> variablesOf(String template) {
        return VARIABLE.matcher(template)
                .results()
                .map(variable -> variable.group(1))
                .toList();
    }

    String path() {
        return "/" + String.join("/", pieces);
    }

    String text(int index) {
        return Percent.decode(pieces.get(index));
    }

    /**
     * Returns how many leading segments match the template. A variable matches only the text that {@code mayVary}
     * allows.
     */
    int fit(List<String> template, Predicate<String> mayVary) {
        int fit = 0;
        while (fit < Math.min(template.size(), pieces.size()) && fits(template.get(fit), text(fit), mayVary)) {
            fit++;
        }
        return fit;
    }

    private static boolean fits(String template, String text, Predicate<String> mayVary) {
        if (!template.contains("{")) {
            return Percent.decode(template).equals(text);
        }
        String regex =
                Stream.of(VARIABLE.split(template, -1)).map(Pattern::quote).collect(Collectors.joining(".+"));
        return mayVary.test(text)
                && Pattern.compile(regex, Pattern.DOTALL).matcher(text).matches();
    }

    /** Returns the method and the rest of the path after a segment. Each segment that is not a word becomes a star. */
    String callAfter(int index) {
        return IntStream.range(index + 1, pieces.size())
                .mapToObj(this::text)
                .map(text -> Tokens.isWord(text) ? text : "*")
                .collect(Collectors.joining("/", sample.request().method() + " ", ""));
    }
}
