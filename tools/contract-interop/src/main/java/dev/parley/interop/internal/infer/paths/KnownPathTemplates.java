package dev.parley.interop.internal.infer.paths;

import dev.parley.internal.http.PathTemplates;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.TextPatternClassifier;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Marks the path segments whose template is already known, so that it is not guessed. */
final class KnownPathTemplates {
    private KnownPathTemplates() {}

    /**
     * Applies the user's templates to every path that matches one completely. If several match, the one with the fewest
     * variables wins. Returns the templates that no path matches.
     */
    static Set<String> applyUserTemplates(List<SegmentedCallPath> callPaths, List<String> templates) {
        Set<String> unused = new LinkedHashSet<>(templates);
        for (SegmentedCallPath callPath : callPaths) {
            templates.stream()
                    .filter(template -> matchesWholePath(callPath, template))
                    .min(Comparator.comparingInt(
                            template -> PathTemplates.variables(template).size()))
                    .ifPresent(template ->
                            Collections.copy(callPath.knownTemplates(), SegmentedCallPath.segmentsOf(template)));
            unused.removeIf(template -> matchesWholePath(callPath, template));
        }
        return unused;
    }

    private static boolean matchesWholePath(SegmentedCallPath callPath, String template) {
        List<String> segments = SegmentedCallPath.segmentsOf(template);
        return segments.size() == callPath.segments().size()
                && callPath.matchingPrefixLength(segments, text -> true) == segments.size();
    }

    /** Gives each new path the prefix of the spec's path that it has the most in common with. */
    static void applySpecTemplates(
            List<SegmentedCallPath> calls, List<String> templates, Predicate<TrafficSample> wordsAreLiteral) {
        List<List<String>> known =
                templates.stream().map(SegmentedCallPath::segmentsOf).toList();
        for (SegmentedCallPath call : calls) {
            boolean isStrict = wordsAreLiteral.test(call.sample());
            Predicate<String> mayVary = text ->
                    !TextPatternClassifier.isWord(text) || (!isStrict && !EnglishWordForms.isActionOrView(text));
            known.stream()
                    .max(Comparator.comparingInt(
                                    (List<String> template) -> call.matchingPrefixLength(template, mayVary))
                            .thenComparingInt(template -> -template.size())
                            .thenComparingInt(template -> -PathTemplates.variables(template.toString())
                                    .size()))
                    .ifPresent(template -> Collections.copy(
                            call.knownTemplates(), template.subList(0, call.matchingPrefixLength(template, mayVary))));
        }
    }

    /** Marks a segment as a variable if it differs between the fixtures of one operation. */
    static void markDifferingSegments(List<SegmentedCallPath> calls) {
        Map<String, SegmentedCallPath> firsts = new HashMap<>();
        Map<String, Set<Integer>> differences = new HashMap<>();
        List<SegmentedCallPath> withOperationId = calls.stream()
                .filter(call -> !call.sample().hints().operationId().isEmpty())
                .toList();
        for (SegmentedCallPath call : withOperationId) {
            SegmentedCallPath first = firsts.computeIfAbsent(key(call), key -> call);
            IntStream.range(0, call.segments().size())
                    .filter(i -> !call.decodedSegment(i).equals(first.decodedSegment(i))
                            && TextPatternClassifier.isWord(call.decodedSegment(i)))
                    .forEach(differences.computeIfAbsent(key(call), key -> new HashSet<>())::add);
        }
        for (SegmentedCallPath call : withOperationId) {
            differences.getOrDefault(key(call), Set.of()).stream()
                    .filter(i -> call.knownTemplates().get(i).isEmpty()
                            && !call.decodedSegment(i).isEmpty()
                            && TextPatternClassifier.isWord(call.decodedSegment(i)))
                    .forEach(i -> call.knownTemplates().set(i, "{}"));
        }
    }

    private static String key(SegmentedCallPath call) {
        return call.sample().hints().operationId() + " " + call.segments().size();
    }
}
