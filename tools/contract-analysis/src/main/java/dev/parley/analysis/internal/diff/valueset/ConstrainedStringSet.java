package dev.parley.analysis.internal.diff.valueset;

import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.EcmaRegex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The strings that match some patterns, do not match others, and have a length within limits. */
public record ConstrainedStringSet(List<String> mustMatch, List<String> mustNotMatch, int minLength, int maxLength) {
    private static final int MAX_VISITS = 20_000;
    private static final int MAX_TRACKED_LENGTH = 2_000;

    /** The result of a search: an example, proof that the set is empty, or neither. */
    public record SearchResult(Optional<String> example, boolean isEmpty) {}

    private record SearchState(List<BitSet> states, int length) {}

    public static ConstrainedStringSet of(AllOfSchemas parts) {
        return new ConstrainedStringSet(
                parts.texts("pattern"), List.of(), parts.lowerLimit("minLength"), parts.upperLimit("maxLength"));
    }

    public static ConstrainedStringSet matching(String pattern) {
        return new ConstrainedStringSet(List.of(pattern), List.of(), 0, Integer.MAX_VALUE);
    }

    public ConstrainedStringSet intersect(ConstrainedStringSet other) {
        return new ConstrainedStringSet(
                AllOfSchemas.union(mustMatch, other.mustMatch),
                AllOfSchemas.union(mustNotMatch, other.mustNotMatch),
                Math.max(minLength, other.minLength),
                Math.min(maxLength, other.maxLength));
    }

    public ConstrainedStringSet notMatching(String pattern) {
        return intersect(new ConstrainedStringSet(List.of(), List.of(pattern), 0, Integer.MAX_VALUE));
    }

    /** Whether a search proves that there is no such string. */
    public boolean isEmpty() {
        return search().isEmpty();
    }

    /** Ignores the limits on the length. */
    public boolean patternsAllow(String text) {
        Predicate<String> matches = pattern -> EcmaRegex.of(pattern).isFoundIn(text);
        return mustMatch.stream().allMatch(matches) && mustNotMatch.stream().noneMatch(matches);
    }

    public ConstrainedStringSet withLength(int atLeast, int atMost) {
        return intersect(new ConstrainedStringSet(List.of(), List.of(), atLeast, atMost));
    }

    /** Ignores a pattern or limit that is too complex. That only enlarges the set, so "empty" is still correct. */
    public SearchResult search() {
        if (minLength > maxLength || !Collections.disjoint(mustMatch, mustNotMatch)) {
            return new SearchResult(Optional.empty(), true);
        }
        List<RegexAutomaton> automata = new ArrayList<>();
        mustMatch.forEach(pattern -> RegexAutomaton.of(pattern).ifPresent(automata::add));
        int mustMatchCount = automata.size();
        mustNotMatch.forEach(pattern -> RegexAutomaton.of(pattern).ifPresent(automata::add));
        return automata.isEmpty() ? new SearchResult(Optional.empty(), false) : search(automata, mustMatchCount);
    }

    /** Breadth first, each state is reached by its shortest text, so lengths above the minimum need no tracking. */
    private SearchResult search(List<RegexAutomaton> automata, int mustMatchCount) {
        int trackedLength = Math.max(1, Math.min(minLength, MAX_TRACKED_LENGTH));
        Collection<Integer> characters = distinctCharacters(automata);
        SearchState start =
                new SearchState(automata.stream().map(RegexAutomaton::start).toList(), 0);
        Set<SearchState> seen = new HashSet<>(List.of(start));
        Deque<Map.Entry<SearchState, String>> pending = new ArrayDeque<>(List.of(Map.entry(start, "")));
        while (!pending.isEmpty() && seen.size() < MAX_VISITS) {
            SearchState state = pending.element().getKey();
            String text = pending.remove().getValue();
            List<BitSet> states = state.states();
            IntPredicate agrees = i -> automata.get(i).accepts(states.get(i), text.isEmpty()) == (i < mustMatchCount);
            if (state.length() >= Math.min(minLength, trackedLength)
                    && IntStream.range(0, automata.size()).allMatch(agrees)) {
                return new SearchResult(Optional.of(text), false);
            }
            for (int character : text.codePointCount(0, text.length()) < maxLength ? characters : List.<Integer>of()) {
                List<BitSet> nextStates = IntStream.range(0, automata.size())
                        .mapToObj(i -> automata.get(i).next(states.get(i), character))
                        .toList();
                SearchState next = new SearchState(nextStates, Math.min(trackedLength, state.length() + 1));
                if (seen.add(next)) {
                    pending.add(Map.entry(next, text + RegexAutomaton.ALPHABET.get(character)));
                }
            }
        }
        return new SearchResult(Optional.empty(), pending.isEmpty());
    }

    private static Collection<Integer> distinctCharacters(List<RegexAutomaton> automata) {
        Map<Object, Integer> byClass = new LinkedHashMap<>();
        for (int character = 0; character < RegexAutomaton.ALPHABET.size(); character++) {
            List<Boolean> matches = new ArrayList<>();
            for (RegexAutomaton automaton : automata) {
                matches.addAll(automaton.equivalenceClass(character));
            }
            byClass.putIfAbsent(matches, character);
        }
        return byClass.values();
    }
}
