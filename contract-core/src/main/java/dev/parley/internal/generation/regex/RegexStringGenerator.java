package dev.parley.internal.generation.regex;

import dev.parley.internal.BoundedCache;
import dev.parley.internal.InputLimits;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.regex.RegexNode.Kind;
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
public final class RegexStringGenerator {
    private static final BoundedCache<String, RegexNode> PARSED = new BoundedCache<>(2_000);
    private static final int PREFERRED_LENGTH = 8;
    private static final int MAX_STEPS = 4 * InputLimits.MEGABYTE;

    private record Lookahead(int start, RegexNode node) {}

    private final SeededRandom random;
    private final Map<String, List<List<RegexNode>>> groups = new HashMap<>();
    private final Deque<Lookahead> lookaheads = new ArrayDeque<>();
    private List<List<RegexNode>> slots = new ArrayList<>();
    private int steps;

    private RegexStringGenerator(SeededRandom random) {
        this.random = random;
    }

    /** Later rounds try other lengths and less common characters. Returns null if this round fails. */
    public static @Nullable String generate(
            List<String> patterns, int minLength, int maxLength, SeededRandom random, int round) {
        List<RegexNode> nodes = new ArrayList<>();
        patterns.forEach(pattern -> nodes.add(PARSED.get(pattern, RegexParser::parse)));
        Collections.rotate(nodes, round);
        RegexNode main = nodes.get(0);
        int low = Math.max(Math.max(minLength, main.minLength()), Math.min(1, maxLength));
        int high = Math.max(low, Math.min(maxLength, main.maxLength()));
        if (low > Math.min(maxLength, InputLimits.MEGABYTE)) {
            return null;
        }
        int length = round < 10
                ? Math.max(low, Math.min(high, PREFERRED_LENGTH + random.nextInt(4)))
                : random.between(low, Math.min(high, low + round / 2));
        RegexStringGenerator generator = new RegexStringGenerator(random);
        generator.addSlots(main, length);
        boolean isPadded = round % 3 == 2 || nodes.size() > 1;
        int paddedLength = isPadded ? Math.min(maxLength, low + random.nextInt(PREFERRED_LENGTH)) : minLength;
        generator.padTo(paddedLength, round % 2 == 0);
        for (RegexNode other : nodes.subList(1, nodes.size())) {
            int last = Math.max(0, generator.slots.size() - other.minLength());
            generator.lookaheads.add(new Lookahead(random.pick(List.of(0, last, random.between(0, last))), other));
        }
        if (round % 5 == 4) {
            generator.followFirstLookahead();
        }
        generator.applyLookaheads();
        return RegexCharacterPicker.fill(generator.slots, random, round);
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
            addSlots(first.node(), first.node().minLength() + random.nextInt(PREFERRED_LENGTH));
        }
    }

    private void applyLookaheads() {
        List<List<RegexNode>> main = slots;
        while (!lookaheads.isEmpty() && steps < MAX_STEPS) {
            Lookahead next = lookaheads.removeFirst();
            int remaining = Math.max(0, main.size() - next.start());
            slots = new ArrayList<>(Collections.nCopies(next.start(), List.of()));
            addSlots(next.node(), random.nextBoolean() ? remaining : random.between(0, remaining));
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
    private void addSlots(RegexNode node, int length) {
        if (++steps > MAX_STEPS) {
            return;
        }
        int start = slots.size();
        switch (node.kind()) {
            case CHARACTER, LITERAL -> slots.add(new ArrayList<>(List.of(node)));
            case SEQUENCE -> addSlotsForAll(node.parts(), length);
            case CHOICE -> addSlots(pickAlternative(node, length), length);
            case REPEAT -> addSlotsForAll(Collections.nCopies(pickRepeatCount(node, length), node.body()), length);
            case GROUP -> {
                addSlots(node.body(), length);
                groups.put(node.text(), new ArrayList<>(slots.subList(start, slots.size())));
            }
            case BACK_REFERENCE -> slots.addAll(groups.getOrDefault(node.text(), List.of()));
            case LOOKAHEAD -> lookaheads.add(new Lookahead(start, node.body()));
        }
    }

    private void addSlotsForAll(List<RegexNode> parts, int length) {
        long restShortest = 0;
        long restLongest = 0;
        for (RegexNode part : parts) {
            restShortest += part.minLength();
            restLongest += part.maxLength();
        }
        int end = slots.size() + length;
        for (RegexNode part : parts) {
            restShortest -= part.minLength();
            restLongest -= part.maxLength();
            int remaining = end - slots.size();
            int low = (int) Math.min(part.maxLength(), Math.max(part.minLength(), remaining - restLongest));
            int high = (int) Math.max(low, Math.min(part.maxLength(), remaining - restShortest));
            addSlots(part, random.between(low, high));
        }
    }

    private RegexNode pickAlternative(RegexNode choice, int length) {
        List<RegexNode> suitable = choice.parts().stream()
                .filter(part -> part.minLength() <= length && length <= part.maxLength())
                .toList();
        return random.pick(suitable.isEmpty() || random.nextInt(8) == 0 ? choice.parts() : suitable);
    }

    private int pickRepeatCount(RegexNode repeat, int length) {
        RegexNode body = repeat.body();
        int low = Math.max(
                repeat.minRepeats(), body.maxLength() == 0 ? 0 : (length + body.maxLength() - 1) / body.maxLength());
        int high = Math.min(repeat.maxRepeats(), length / Math.max(1, body.minLength()));
        if (body.kind() == Kind.CHARACTER || low >= high) {
            return Math.min(low, Math.min(repeat.maxRepeats(), InputLimits.MEGABYTE));
        }
        return random.between(low, Math.min(high, low + 2));
    }
}
