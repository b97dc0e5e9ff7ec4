package dev.parley.interop.internal.infer.paths;

import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Tokens;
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
final class Pins {
    private Pins() {}

    /**
     * Applies the user's templates to every path that matches one completely. If several match, the one with the fewest
     * variables wins. Returns the templates that no path matches.
     */
    static Set<String> given(List<Walk> walks, List<String> templates) {
        Set<String> unused = new LinkedHashSet<>(templates);
        for (Walk walk : walks) {
            templates.stream()
                    .filter(template -> fitsWholly(walk, template))
                    .min(Comparator.comparingInt(
                            template -> Walk.variablesOf(template).size()))
                    .ifPresent(template -> Collections.copy(walk.pins(), Walk.piecesOf(template)));
            unused.removeIf(template -> fitsWholly(walk, template));
        }
        return unused;
    }

    private static boolean fitsWholly(Walk walk, String template) {
        List<String> pieces = Walk.piecesOf(template);
        return pieces.size() == walk.pieces().size() && walk.fit(pieces, text -> true) == pieces.size();
    }

    /** Gives each new path the prefix of the spec's path that it has the most in common with. */
    static void documented(List<Walk> walks, List<String> templates, Predicate<Sample> hasNoWordAsVariable) {
        List<List<String>> known = templates.stream().map(Walk::piecesOf).toList();
        for (Walk walk : walks) {
            boolean isStrict = hasNoWordAsVariable.test(walk.sample());
            Predicate<String> mayVary = text -> !Tokens.isWord(text) || (!isStrict && !Nouns.isKeyword(text));
            known.stream()
                    .max(Comparator.comparingInt((List<String> template) -> walk.fit(template, mayVary))
                            .thenComparingInt(template -> -template.size())
                            .thenComparingInt(template ->
                                    -Walk.variablesOf(template.toString()).size()))
                    .ifPresent(template ->
                            Collections.copy(walk.pins(), template.subList(0, walk.fit(template, mayVary))));
        }
    }

    /** Marks a segment as a variable if it differs between the fixtures of one operation. */
    static void differing(List<Walk> walks) {
        Map<String, Walk> firsts = new HashMap<>();
        Map<String, Set<Integer>> differences = new HashMap<>();
        List<Walk> named = walks.stream()
                .filter(walk -> !walk.sample().hints().operationId().isEmpty())
                .toList();
        for (Walk walk : named) {
            Walk first = firsts.computeIfAbsent(key(walk), key -> walk);
            IntStream.range(0, walk.pieces().size())
                    .filter(i -> !walk.text(i).equals(first.text(i)) && Tokens.isWord(walk.text(i)))
                    .forEach(differences.computeIfAbsent(key(walk), key -> new HashSet<>())::add);
        }
        for (Walk walk : named) {
            differences.getOrDefault(key(walk), Set.of()).stream()
                    .filter(i -> walk.pins().get(i).isEmpty() && !walk.text(i).isEmpty() && Tokens.isWord(walk.text(i)))
                    .forEach(i -> walk.pins().set(i, "{}"));
        }
    }

    private static String key(Walk walk) {
        return walk.sample().hints().operationId() + " " + walk.pieces().size();
    }
}
