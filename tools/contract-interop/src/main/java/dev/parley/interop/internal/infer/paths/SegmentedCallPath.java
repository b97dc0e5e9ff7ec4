package dev.parley.interop.internal.infer.paths;

import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.traffic.TextPatternClassifier;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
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
record SegmentedCallPath(TrafficSample sample, List<String> segments, List<String> knownTemplates) {

    static SegmentedCallPath of(TrafficSample sample, String base) {
        List<String> segments = segmentsOf(sample.request().path().substring(base.length()));
        List<String> hinted = sample.hints().pathVariables();
        int extra = hinted.size() - segments.size();
        List<String> known =
                extra > 0 ? hinted.subList(extra, hinted.size()) : Collections.nCopies(segments.size(), "");
        return new SegmentedCallPath(sample, segments, new ArrayList<>(known));
    }

    static List<String> segmentsOf(String path) {
        return Text.split(path.startsWith("/") ? path.substring(1) : path, "/");
    }

    String path() {
        return "/" + String.join("/", segments);
    }

    int size() {
        return segments.size();
    }

    String decodedSegment(int index) {
        return PercentEncoding.decode(segments.get(index));
    }

    /** Counts the leading segments that match the template. A variable matches only what {@code mayVary} allows. */
    int matchingPrefixLength(List<String> template, Predicate<String> mayVary) {
        int length = 0;
        while (length < Math.min(template.size(), segments.size())
                && segmentMatches(template.get(length), decodedSegment(length), mayVary)) {
            length++;
        }
        return length;
    }

    private static boolean segmentMatches(String template, String text, Predicate<String> mayVary) {
        if (!template.contains("{")) {
            return PercentEncoding.decode(template).equals(text);
        }
        String regex = Stream.of(PathTemplates.VARIABLE.split(template, -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".+"));
        return mayVary.test(text)
                && Pattern.compile(regex, Pattern.DOTALL).matcher(text).matches();
    }

    /** Returns the method and the rest of the path after a segment. Each segment that is not a word becomes a star. */
    String signatureAfter(int index) {
        return IntStream.range(index + 1, segments.size())
                .mapToObj(this::decodedSegment)
                .map(text -> TextPatternClassifier.isWord(text) ? text : "*")
                .collect(Collectors.joining("/", sample.method() + " ", ""));
    }
}
