package dev.parley.analysis.internal.diff.valueset;

import dev.parley.internal.schema.EcmaRegex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression as a finite automaton. It supports ASCII patterns without look-around or back references. Such a
 * pattern treats every non-ASCII character like one of four samples, so a small alphabet represents all of Unicode.
 */
final class RegexAutomaton {
    /** Ordered so that counterexamples use the most readable characters first. */
    static final List<String> ALPHABET = Stream.of(
                    IntStream.rangeClosed('a', 'z'),
                    IntStream.rangeClosed('A', 'Z'),
                    IntStream.rangeClosed('0', '9'),
                    IntStream.rangeClosed('!', '~'),
                    IntStream.of(' ', 0xE9, 0xA0, 0x2028, 0x1F3F0),
                    IntStream.range(0, 128))
            .flatMapToInt(characters -> characters)
            .distinct()
            .mapToObj(Character::toString)
            .toList();

    private static final int MAX_STATES = 4_000;
    private static final int START = 0;
    private static final int MATCHED = 1;
    private static final Pattern UNSUPPORTED_SYNTAX =
            Pattern.compile("[^ -~]|\\\\[pPukbBc0-9]|\\\\x[^0-7]|\\(\\?(?!:|<\\w)");
    private static final Pattern ATOM = Pattern.compile("\\[(?:\\\\.|[^\\]\\\\])*+]|\\\\x\\p{XDigit}{2}|\\\\.|.");
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?:|\\?<\\w+>)?");
    private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{(\\d{1,9})(,?)(\\d{0,9})})\\??");

    /** A transition on any of the characters. If they are null, it is an epsilon transition, perhaps anchored. */
    private record Transition(int to, @Nullable BitSet characters, char anchor) {}

    private final List<List<Transition>> transitions = new ArrayList<>();
    private final Map<String, BitSet> atoms = new HashMap<>();
    private final String pattern;
    private int position;

    private RegexAutomaton(String pattern) {
        this.pattern = pattern;
        BitSet any = new BitSet();
        any.set(0, ALPHABET.size());
        addTransition(newState(), new Transition(START, any, ' '));
        addTransition(newState(), new Transition(MATCHED, any, ' '));
        addEpsilon(parseAlternatives(addEpsilon(START, newState())), MATCHED);
    }

    static Optional<RegexAutomaton> of(String pattern) {
        if (UNSUPPORTED_SYNTAX.matcher(pattern.replace("\\\\", "")).find()) {
            return Optional.empty();
        }
        RegexAutomaton built = new RegexAutomaton(pattern);
        return built.isTooLarge() || built.position < pattern.length() ? Optional.empty() : Optional.of(built);
    }

    BitSet start() {
        BitSet states = new BitSet();
        states.set(START);
        return epsilonClosure(states, "^");
    }

    BitSet next(BitSet states, int character) {
        BitSet next = new BitSet();
        states.stream().forEach(state -> {
            for (Transition transition : transitions.get(state)) {
                if (transition.characters() != null && transition.characters().get(character)) {
                    next.set(transition.to());
                }
            }
        });
        return epsilonClosure(next, "");
    }

    boolean accepts(BitSet states, boolean isEmptyText) {
        return epsilonClosure((BitSet) states.clone(), isEmptyText ? "^$" : "$").get(MATCHED);
    }

    /** Equal for characters that this pattern cannot distinguish. */
    List<Boolean> equivalenceClass(int character) {
        return atoms.values().stream()
                .map(characters -> characters.get(character))
                .toList();
    }

    private BitSet epsilonClosure(BitSet states, String anchors) {
        Deque<Integer> pending = new ArrayDeque<>(states.stream().boxed().toList());
        while (!pending.isEmpty()) {
            for (Transition transition : transitions.get(pending.pop())) {
                if (transition.characters() == null
                        && !states.get(transition.to())
                        && (transition.anchor() == ' ' || anchors.indexOf(transition.anchor()) >= 0)) {
                    states.set(transition.to());
                    pending.push(transition.to());
                }
            }
        }
        if (states.get(MATCHED)) {
            states.clear();
            states.set(MATCHED);
        }
        return states;
    }

    /** Each parse method starts from a given state and returns its end state. */
    private int parseAlternatives(int from) {
        int end = newState();
        while (true) {
            int last = from;
            while (position < pattern.length() && "|)".indexOf(pattern.charAt(position)) < 0 && !isTooLarge()) {
                last = parseRepetition(last);
            }
            addEpsilon(last, end);
            if (!pattern.startsWith("|", position)) {
                return end;
            }
            position++;
        }
    }

    /** A repeated atom is parsed again for each copy. */
    private int parseRepetition(int from) {
        int text = position;
        int entry = newState();
        int exit = parseAtom(entry);
        Matcher quantifier = QUANTIFIER.matcher(pattern).region(Math.min(position, pattern.length()), pattern.length());
        addEpsilon(from, entry);
        if (!quantifier.lookingAt()) {
            return exit;
        }
        char sign = pattern.charAt(position);
        int min = sign == '{' ? Integer.parseInt(quantifier.group(1)) : sign == '+' ? 1 : 0;
        boolean isExact = sign == '{' && quantifier.group(2).isEmpty();
        boolean hasMax = sign == '{' && !quantifier.group(3).isEmpty();
        int max = sign == '?' ? 1 : isExact ? min : hasMax ? Integer.parseInt(quantifier.group(3)) : -1;
        int end = newState();
        if (min == 0) {
            addEpsilon(from, end);
        }
        for (int copies = 1; copies < Math.max(min, max) && !isTooLarge(); copies++) {
            if (copies >= min) {
                addEpsilon(exit, end);
            }
            position = text;
            entry = addEpsilon(exit, newState());
            exit = parseAtom(entry);
        }
        if (max < 0) {
            addEpsilon(exit, entry);
        }
        if (max != 0) {
            addEpsilon(exit, end);
        }
        position = quantifier.end();
        return end;
    }

    private int parseAtom(int from) {
        Matcher group = GROUP.matcher(pattern).region(position, pattern.length());
        if (group.lookingAt()) {
            position = group.end();
            int end = parseAlternatives(from);
            position++;
            return end;
        }
        Matcher atom = ATOM.matcher(pattern).region(position, pattern.length());
        String text = atom.lookingAt() ? atom.group() : pattern.substring(position);
        position += text.length();
        int end = newState();
        boolean isAnchor = text.equals("^") || text.equals("$");
        BitSet characters = isAnchor ? null : atoms.computeIfAbsent(text, RegexAutomaton::matchingCharacters);
        addTransition(from, new Transition(end, characters, isAnchor ? text.charAt(0) : ' '));
        return end;
    }

    /** Uses the validator's regex engine, so that both agree on the meaning of a character class. */
    private static BitSet matchingCharacters(String atom) {
        EcmaRegex regex = EcmaRegex.of("^(?:" + ("{}]".contains(atom) ? "\\" : "") + atom + ")$");
        BitSet characters = new BitSet();
        IntStream.range(0, ALPHABET.size())
                .filter(character -> regex.isFoundIn(ALPHABET.get(character)))
                .forEach(characters::set);
        return characters;
    }

    private boolean isTooLarge() {
        return transitions.size() > MAX_STATES;
    }

    private int newState() {
        transitions.add(new ArrayList<>(2));
        return transitions.size() - 1;
    }

    private int addEpsilon(int from, int to) {
        addTransition(from, new Transition(to, null, ' '));
        return to;
    }

    private void addTransition(int from, Transition transition) {
        transitions.get(from).add(transition);
    }
}
