package dev.parley.internal.generation;

import dev.parley.internal.Limits;
import dev.parley.internal.generation.Piece.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Generates a string that probably matches all the given patterns. It creates one slot for each character, restricts
 * the slots with lookaheads and the other patterns, and then fills them. The caller must check the result.
 */
final class PatternSampler {
    private static final Cache<String, Piece> PARSED = new Cache<>(2_000);
    private static final int USUAL_LENGTH = 8;
    private static final int STEPS = 4 * Limits.MEGABYTE;

    private record Lookahead(int start, Piece piece) {}

    private final Dice dice;
    private final Map<String, List<List<Piece>>> groups = new HashMap<>();
    private final Deque<Lookahead> lookaheads = new ArrayDeque<>();
    private List<List<Piece>> slots = new ArrayList<>();
    private int steps;

    private PatternSampler(Dice dice) {
        this.dice = dice;
    }

    /** Later rounds try other lengths and less common characters. Returns null if this round fails. */
    static @Nullable String sample(List<String> patterns, int least, int most, Dice dice, int round) {
        List<Piece> pieces = new ArrayList<>();
        patterns.forEach(pattern -> pieces.add(PARSED.get(pattern, PatternParser::parse)));
        Collections.rotate(pieces, round);
        Piece main = pieces.get(0);
        int low = Math.max(Math.max(least, main.shortest()), Math.min(1, most));
        int high = Math.max(low, Math.min(most, main.longest()));
        if (low > Math.min(most, Limits.MEGABYTE)) {
            return null;
        }
        int length = round < 10
                ? Math.max(low, Math.min(high, USUAL_LENGTH + dice.below(4)))
                : dice.between(low, Math.min(high, low + round / 2));
        PatternSampler sampler = new PatternSampler(dice);
        sampler.lay(main, length);
        sampler.padTo(
                round % 3 == 2 || pieces.size() > 1 ? Math.min(most, low + dice.below(USUAL_LENGTH)) : least,
                round % 2 == 0);
        for (Piece other : pieces.subList(1, pieces.size())) {
            int last = Math.max(0, sampler.slots.size() - other.shortest());
            sampler.lookaheads.add(new Lookahead(dice.pick(List.of(0, last, dice.between(0, last))), other));
        }
        if (round % 5 == 4) {
            sampler.followFirstLookahead();
        }
        sampler.narrow();
        return Characters.fill(sampler.slots, dice, round);
    }

    /** A pattern without anchors allows any text around its match. */
    private void padTo(int length, boolean atEnd) {
        while (slots.size() < length) {
            slots.add(atEnd || length > 1_000 ? slots.size() : 0, new ArrayList<>());
        }
    }

    /** If a lookahead is more specific than the pattern after it, a match of the lookahead is the better guess. */
    private void followFirstLookahead() {
        Lookahead first = lookaheads.peekFirst();
        if (first != null && first.start() <= slots.size()) {
            lookaheads.clear();
            slots = new ArrayList<>(slots.subList(0, first.start()));
            lay(first.piece(), first.piece().shortest() + dice.below(USUAL_LENGTH));
        }
    }

    private void narrow() {
        List<List<Piece>> main = slots;
        while (!lookaheads.isEmpty() && steps < STEPS) {
            Lookahead next = lookaheads.removeFirst();
            int room = Math.max(0, main.size() - next.start());
            slots = new ArrayList<>(Collections.nCopies(next.start(), List.of()));
            lay(next.piece(), dice.flip() ? room : dice.between(0, room));
            for (int i = next.start(); i < slots.size(); i++) {
                if (i == main.size()) {
                    main.add(new ArrayList<>());
                }
                if (i < main.size()) {
                    main.get(i).addAll(List.copyOf(slots.get(i)));
                }
            }
        }
        slots = main;
    }

    /** Adds the slots for a node, as close to {@code length} slots as the node allows. */
    private void lay(Piece piece, int length) {
        if (++steps > STEPS) {
            return;
        }
        int start = slots.size();
        switch (piece.kind()) {
            case CHARACTER, LITERAL -> slots.add(new ArrayList<>(List.of(piece)));
            case SEQUENCE -> layAll(piece.parts(), length);
            case CHOICE -> lay(option(piece, length), length);
            case REPEAT ->
                layAll(Collections.nCopies(count(piece, length), piece.parts().get(0)), length);
            case GROUP -> {
                lay(piece.parts().get(0), length);
                groups.put(piece.text(), new ArrayList<>(slots.subList(start, slots.size())));
            }
            case BACK_REFERENCE -> slots.addAll(groups.getOrDefault(piece.text(), List.of()));
            case LOOKAHEAD -> lookaheads.add(new Lookahead(start, piece.parts().get(0)));
        }
    }

    private void layAll(List<Piece> parts, int length) {
        long restShortest = 0;
        long restLongest = 0;
        for (Piece part : parts) {
            restShortest += part.shortest();
            restLongest += part.longest();
        }
        int end = slots.size() + length;
        for (Piece part : parts) {
            restShortest -= part.shortest();
            restLongest -= part.longest();
            int room = end - slots.size();
            int low = (int) Math.min(part.longest(), Math.max(part.shortest(), room - restLongest));
            int high = (int) Math.max(low, Math.min(part.longest(), room - restShortest));
            lay(part, dice.between(low, high));
        }
    }

    private Piece option(Piece choice, int length) {
        List<Piece> fitting = choice.parts().stream()
                .filter(part -> part.shortest() <= length && length <= part.longest())
                .toList();
        return dice.pick(fitting.isEmpty() || dice.below(8) == 0 ? choice.parts() : fitting);
    }

    private int count(Piece repeat, int length) {
        Piece body = repeat.parts().get(0);
        int low = Math.max(repeat.fewest(), body.longest() == 0 ? 0 : (length + body.longest() - 1) / body.longest());
        int high = Math.min(repeat.most(), length / Math.max(1, body.shortest()));
        if (body.kind() == Kind.CHARACTER || low >= high) {
            return Math.min(low, Math.min(repeat.most(), Limits.MEGABYTE));
        }
        return dice.between(low, Math.min(high, low + 2));
    }
}
