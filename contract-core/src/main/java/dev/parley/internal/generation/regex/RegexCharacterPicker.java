package dev.parley.internal.generation.regex;

import dev.parley.internal.BoundedCache;
import dev.parley.internal.generation.data.SampleWordLists;
import dev.parley.internal.generation.data.SeededRandom;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks for each slot of a regex sample a character that matches all its nodes, preferably a plain one. */
final class RegexCharacterPicker {
    private static final List<String> ALPHABETS = List.of(
            SampleWordLists.LETTERS, SampleWordLists.ALPHANUMERIC, "-_.", "!#$%&*+/:=?@^~", " \"'(),;<>[\\]`{|}");
    private static final String PRINTABLE = String.join("", ALPHABETS.subList(1, ALPHABETS.size()));
    private static final int MAX_CODE_POINT = 0x1FFFF;
    private static final int MAX_RARE_CHARACTERS = 16;
    private static final BoundedCache<String, Pattern> COMPILED_CLASSES = new BoundedCache<>(2_000);
    private static final BoundedCache<List<RegexNode>, List<int[]>> CANDIDATES = new BoundedCache<>(2_000);

    private RegexCharacterPicker() {}

    /** A slot that a back reference repeats keeps its character. Returns null if no character matches some slot. */
    static @Nullable String fill(List<List<RegexNode>> slots, SeededRandom random, int round) {
        IdentityHashMap<List<RegexNode>, Integer> filled = new IdentityHashMap<>();
        StringBuilder text = new StringBuilder();
        for (List<RegexNode> slot : slots) {
            List<int[]> tiers = CANDIDATES.get(List.copyOf(slot), RegexCharacterPicker::candidateTiers);
            if (tiers.isEmpty()) {
                return null;
            }
            int[] tier = round < 12 || random.nextBoolean() ? tiers.get(0) : random.pick(tiers);
            text.appendCodePoint(filled.computeIfAbsent(slot, first -> tier[random.nextInt(tier.length)]));
        }
        return text.toString();
    }

    private static List<int[]> candidateTiers(List<RegexNode> slot) {
        for (RegexNode node : slot) {
            if (node.kind() == RegexNode.Kind.LITERAL) {
                int c = node.text().codePointAt(0);
                return matches(slot, c) ? List.of(new int[] {c}) : List.of();
            }
        }
        List<int[]> tiers = new ArrayList<>();
        for (String alphabet : ALPHABETS) {
            tiers.add(alphabet.chars().filter(c -> matches(slot, c)).toArray());
        }
        tiers.removeIf(tier -> tier.length == 0);
        if (tiers.isEmpty() && slot.stream().anyMatch(RegexCharacterPicker::isUnprintable)) {
            int[] rare = IntStream.concat(IntStream.rangeClosed(0xA1, MAX_CODE_POINT), IntStream.rangeClosed(0, 0xA0))
                    .filter(c -> Character.getType(c) != Character.SURROGATE && matches(slot, c))
                    .limit(MAX_RARE_CHARACTERS)
                    .toArray();
            return rare.length == 0 ? List.of() : List.of(rare);
        }
        return tiers;
    }

    private static boolean isUnprintable(RegexNode node) {
        return PRINTABLE.chars().noneMatch(c -> matches(List.of(node), c));
    }

    private static boolean matches(List<RegexNode> slot, int c) {
        String text = Character.toString(c);
        for (RegexNode node : slot) {
            if (node.kind() == RegexNode.Kind.LITERAL
                    ? !node.text().equals(text)
                    : !COMPILED_CLASSES
                            .get(node.text(), Pattern::compile)
                            .matcher(text)
                            .matches()) {
                return false;
            }
        }
        return true;
    }
}
