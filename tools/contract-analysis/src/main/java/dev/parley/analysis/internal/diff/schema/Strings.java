package dev.parley.analysis.internal.diff.schema;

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
import java.util.stream.IntStream;

/** The strings that match some patterns, do not match others, and have a length within limits. */
record Strings(List<String> matched, List<String> missed, int least, int most) {
    private static final int MOST_VISITS = 20_000;
    private static final int MOST_COUNTED = 2_000;

    /** The result of a search: an example, proof that the set is empty, or neither. */
    record Outcome(Optional<String> example, boolean isEmpty) {}

    private record Position(List<BitSet> states, int length) {}

    static Strings of(Parts parts) {
        return new Strings(parts.texts("pattern"), List.of(), parts.atLeast("minLength"), parts.atMost("maxLength"));
    }

    static Strings matching(String pattern) {
        return new Strings(List.of(pattern), List.of(), 0, Integer.MAX_VALUE);
    }

    Strings and(Strings other) {
        return new Strings(
                Parts.plus(matched, other.matched),
                Parts.plus(missed, other.missed),
                Math.max(least, other.least),
                Math.min(most, other.most));
    }

    Strings missing(String pattern) {
        return and(new Strings(List.of(), List.of(pattern), 0, Integer.MAX_VALUE));
    }

    Strings sized(int atLeast, int atMost) {
        return and(new Strings(List.of(), List.of(), atLeast, atMost));
    }

    /**
     * Ignores a pattern or limit that is too complex. That only makes the set larger, so a result of "empty" is still
     * correct.
     */
    Outcome search() {
        if (least > most || !Collections.disjoint(matched, missed)) {
            return new Outcome(Optional.empty(), true);
        }
        List<Automaton> all = new ArrayList<>();
        matched.forEach(pattern -> Automaton.of(pattern).ifPresent(all::add));
        int wanted = all.size();
        missed.forEach(pattern -> Automaton.of(pattern).ifPresent(all::add));
        return all.isEmpty() ? new Outcome(Optional.empty(), false) : search(all, wanted);
    }

    /**
     * Searches breadth first, so each state is first reached by its shortest text, and lengths above the minimum need
     * not be tracked.
     */
    private Outcome search(List<Automaton> all, int wanted) {
        int counted = Math.max(1, Math.min(least, MOST_COUNTED));
        Collection<Integer> letters = distinctLetters(all);
        Position start = new Position(all.stream().map(Automaton::start).toList(), 0);
        Set<Position> seen = new HashSet<>(List.of(start));
        Deque<Map.Entry<Position, String>> open = new ArrayDeque<>(List.of(Map.entry(start, "")));
        while (!open.isEmpty() && seen.size() < MOST_VISITS) {
            Position position = open.element().getKey();
            String text = open.remove().getValue();
            if (position.length() >= Math.min(least, counted)
                    && IntStream.range(0, all.size())
                            .allMatch(i ->
                                    all.get(i).accepts(position.states().get(i), text.isEmpty()) == (i < wanted))) {
                return new Outcome(Optional.of(text), false);
            }
            for (int letter : text.codePointCount(0, text.length()) < most ? letters : List.<Integer>of()) {
                Position next = new Position(
                        IntStream.range(0, all.size())
                                .mapToObj(i -> all.get(i).next(position.states().get(i), letter))
                                .toList(),
                        Math.min(counted, position.length() + 1));
                if (seen.add(next)) {
                    open.add(Map.entry(next, text + Automaton.ALPHABET.get(letter)));
                }
            }
        }
        return new Outcome(Optional.empty(), open.isEmpty());
    }

    private static Collection<Integer> distinctLetters(List<Automaton> all) {
        Map<Object, Integer> byClass = new LinkedHashMap<>();
        IntStream.range(0, Automaton.ALPHABET.size())
                .forEach(letter -> byClass.putIfAbsent(
                        all.stream().map(automaton -> automaton.classOf(letter)).toList(), letter));
        return byClass.values();
    }
}
