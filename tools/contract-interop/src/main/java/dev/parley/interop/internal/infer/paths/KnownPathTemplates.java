package dev.parley.interop.internal.infer.paths;

import static dev.parley.interop.internal.infer.traffic.TextPatternClassifier.isWord;

import dev.parley.internal.http.PathTemplates;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Marks the path segments whose template is already known, so that it is not guessed. */
final class KnownPathTemplates {
    private KnownPathTemplates() {}

    /**
     * Applies the user's templates to every path that matches one completely. If several match, the one with the fewest
     * variables wins. Returns the templates that no path matches.
     */
    static Set<String> applyUserTemplates(List<SegmentedCallPath> calls, List<String> templates) {
        Set<String> unused = new LinkedHashSet<>(templates);
        for (SegmentedCallPath call : calls) {
            List<String> matching = templates.stream()
                    .filter(template -> matchesWholePath(call, template))
                    .toList();
            matching.stream()
                    .min(Comparator.comparingInt(KnownPathTemplates::countVariables))
                    .ifPresent(best -> Collections.copy(call.knownTemplates(), SegmentedCallPath.segmentsOf(best)));
            matching.forEach(unused::remove);
        }
        return unused;
    }

    private static boolean matchesWholePath(SegmentedCallPath call, String template) {
        List<String> segments = SegmentedCallPath.segmentsOf(template);
        return segments.size() == call.size() && call.matchingPrefixLength(segments, text -> true) == segments.size();
    }

    private static int countVariables(String template) {
        return PathTemplates.variables(template).size();
    }

    /** Gives each new path the prefix of the spec's path that it has the most in common with. */
    static void applySpecTemplates(
            List<SegmentedCallPath> calls, List<String> templates, Predicate<TrafficSample> wordsAreLiteral) {
        List<List<String>> known =
                templates.stream().map(SegmentedCallPath::segmentsOf).toList();
        for (SegmentedCallPath call : calls) {
            boolean isStrict = wordsAreLiteral.test(call.sample());
            Predicate<String> mayVary = text -> !isWord(text) || (!isStrict && !EnglishWordForms.isActionOrView(text));
            ToIntFunction<List<String>> shared = template -> call.matchingPrefixLength(template, mayVary);
            known.stream()
                    .max(Comparator.comparingInt(shared)
                            .thenComparingInt(template -> -template.size())
                            .thenComparingInt(template -> -countVariables(template.toString())))
                    .ifPresent(
                            best -> Collections.copy(call.knownTemplates(), best.subList(0, shared.applyAsInt(best))));
        }
    }

    /** Marks a segment as a variable if it differs between the fixtures of one operation. */
    static void markDifferingSegments(List<SegmentedCallPath> calls) {
        Map<String, List<SegmentedCallPath>> byOperation = calls.stream()
                .filter(call -> !call.sample().hints().operationId().isEmpty())
                .collect(Collectors.groupingBy(call -> call.sample().hints().operationId() + " " + call.size()));
        byOperation
                .values()
                .forEach(same -> IntStream.range(0, same.get(0).size()).forEach(i -> markIfDiffers(same, i)));
    }

    private static void markIfDiffers(List<SegmentedCallPath> calls, int index) {
        String first = calls.get(0).decodedSegment(index);
        boolean differs = calls.stream()
                .map(call -> call.decodedSegment(index))
                .anyMatch(text -> isWord(text) && !text.equals(first));
        for (SegmentedCallPath call : calls) {
            String text = call.decodedSegment(index);
            if (differs && call.knownTemplates().get(index).isEmpty() && !text.isEmpty() && isWord(text)) {
                call.knownTemplates().set(index, "{}");
            }
        }
    }
}
