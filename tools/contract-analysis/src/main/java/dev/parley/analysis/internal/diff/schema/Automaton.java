package dev.parley.analysis.internal.diff.schema;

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
final class Automaton {
    /** Ordered so that counterexamples use the most readable characters first. */
    static final List<String> ALPHABET = Stream.of(
                    IntStream.rangeClosed('a', 'z'),
                    IntStream.rangeClosed('A', 'Z'),
                    IntStream.rangeClosed('0', '9'),
                    IntStream.rangeClosed('!', '~'),
                    IntStream.of(' ', 0xE9, 0xA0, 0x2028, 0x1F3F0),
                    IntStream.range(0, 128))
            .flatMapToInt(letters -> letters)
            .distinct()
            .mapToObj(Character::toString)
            .toList();

    private static final int MOST_STATES = 4_000;
    private static final int START = 0;
    private static final int FOUND = 1;
    private static final Pattern BEYOND = Pattern.compile("[^ -~]|\\\\[pPukbBc0-9]|\\\\x[^0-7]|\\(\\?(?!:|<\\w)");
    private static final Pattern ATOM = Pattern.compile("\\[(?:\\\\.|[^\\]\\\\])*+]|\\\\x\\p{XDigit}{2}|\\\\.|.");
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?:|\\?<\\w+>)?");
    private static final Pattern REPEAT = Pattern.compile("(?:[*+?]|\\{(\\d{1,9})(,?)(\\d{0,9})})\\??");

    /**
     * A transition on any of the characters. If they are null, it is an epsilon transition, which an anchor may
     * restrict.
     */
    private record Move(int to, @Nullable BitSet letters, char anchor) {}

    private final List<List<Move>> moves = new ArrayList<>();
    private final Map<String, BitSet> atoms = new HashMap<>();
    private final String pattern;
    private int at;

    private Automaton(String pattern) {
        this.pattern = pattern;
        BitSet any = new BitSet();
        any.set(0, ALPHABET.size());
        link(state(), new Move(START, any, ' '));
        link(state(), new Move(FOUND, any, ' '));
        free(alternatives(free(START, state())), FOUND);
    }

    static Optional<Automaton> of(String pattern) {
        if (BEYOND.matcher(pattern.replace("\\\\", "")).find()) {
            return Optional.empty();
        }
        Automaton built = new Automaton(pattern);
        return built.isTooLarge() || built.at < pattern.length() ? Optional.empty() : Optional.of(built);
    }

    BitSet start() {
        BitSet states = new BitSet();
        states.set(START);
        return closed(states, "^");
    }

    BitSet next(BitSet states, int letter) {
        BitSet next = new BitSet();
        states.stream().forEach(state -> {
            for (Move move : moves.get(state)) {
                if (move.letters() != null && move.letters().get(letter)) {
                    next.set(move.to());
                }
            }
        });
        return closed(next, "");
    }

    boolean accepts(BitSet states, boolean isEmptyText) {
        return closed((BitSet) states.clone(), isEmptyText ? "^$" : "$").get(FOUND);
    }

    /** Equal for characters that this pattern cannot distinguish. */
    List<Boolean> classOf(int letter) {
        return atoms.values().stream().map(letters -> letters.get(letter)).toList();
    }

    private BitSet closed(BitSet states, String anchors) {
        Deque<Integer> open = new ArrayDeque<>(states.stream().boxed().toList());
        while (!open.isEmpty()) {
            for (Move move : moves.get(open.pop())) {
                if (move.letters() == null
                        && !states.get(move.to())
                        && (move.anchor() == ' ' || anchors.indexOf(move.anchor()) >= 0)) {
                    states.set(move.to());
                    open.push(move.to());
                }
            }
        }
        if (states.get(FOUND)) {
            states.clear();
            states.set(FOUND);
        }
        return states;
    }

    /** Each parse method starts from a given state and returns its end state. */
    private int alternatives(int from) {
        int end = state();
        while (true) {
            int last = from;
            while (at < pattern.length() && "|)".indexOf(pattern.charAt(at)) < 0 && !isTooLarge()) {
                last = repeated(last);
            }
            free(last, end);
            if (!pattern.startsWith("|", at)) {
                return end;
            }
            at++;
        }
    }

    /** A repeated atom is parsed again for each copy. */
    private int repeated(int from) {
        int text = at;
        int entry = state();
        int exit = atom(entry);
        Matcher repeat = REPEAT.matcher(pattern).region(Math.min(at, pattern.length()), pattern.length());
        free(from, entry);
        if (!repeat.lookingAt()) {
            return exit;
        }
        char sign = pattern.charAt(at);
        int least = sign == '{' ? Integer.parseInt(repeat.group(1)) : sign == '+' ? 1 : 0;
        int most = sign == '?'
                ? 1
                : sign != '{'
                        ? -1
                        : repeat.group(2).isEmpty()
                                ? least
                                : repeat.group(3).isEmpty() ? -1 : Integer.parseInt(repeat.group(3));
        int end = state();
        if (least == 0) {
            free(from, end);
        }
        for (int copies = 1; copies < Math.max(least, most) && !isTooLarge(); copies++) {
            if (copies >= least) {
                free(exit, end);
            }
            at = text;
            entry = free(exit, state());
            exit = atom(entry);
        }
        if (most < 0) {
            free(exit, entry);
        }
        if (most != 0) {
            free(exit, end);
        }
        at = repeat.end();
        return end;
    }

    private int atom(int from) {
        Matcher group = GROUP.matcher(pattern).region(at, pattern.length());
        if (group.lookingAt()) {
            at = group.end();
            int end = alternatives(from);
            at++;
            return end;
        }
        Matcher atom = ATOM.matcher(pattern).region(at, pattern.length());
        String text = atom.lookingAt() ? atom.group() : pattern.substring(at);
        at += text.length();
        int end = state();
        boolean isAnchor = text.equals("^") || text.equals("$");
        link(
                from,
                isAnchor
                        ? new Move(end, null, text.charAt(0))
                        : new Move(end, atoms.computeIfAbsent(text, Automaton::letters), ' '));
        return end;
    }

    /** Uses the validator's regex engine, so that both agree on the meaning of a character class. */
    private static BitSet letters(String atom) {
        EcmaRegex regex = EcmaRegex.of("^(?:" + ("{}]".contains(atom) ? "\\" : "") + atom + ")$");
        BitSet letters = new BitSet();
        IntStream.range(0, ALPHABET.size())
                .filter(letter -> regex.isFoundIn(ALPHABET.get(letter)))
                .forEach(letters::set);
        return letters;
    }

    private boolean isTooLarge() {
        return moves.size() > MOST_STATES;
    }

    private int state() {
        moves.add(new ArrayList<>(2));
        return moves.size() - 1;
    }

    private int free(int from, int to) {
        link(from, new Move(to, null, ' '));
        return to;
    }

    private void link(int from, Move move) {
        moves.get(from).add(move);
    }
}
