package dev.parley.internal.generation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks a character for each slot of a regex sample. It matches all the nodes in the slot, and plain characters are
 * preferred.
 */
final class Characters {
    private static final List<String> ALPHABETS =
            List.of(Words.LETTERS, Words.ALPHANUMERIC, "-_.", "!#$%&*+/:=?@^~", " \"'(),;<>[\\]`{|}");
    private static final String PRINTABLE = String.join("", ALPHABETS.subList(1, ALPHABETS.size()));
    private static final int LAST_SEARCHED = 0x1FFFF;
    private static final int RARE_CHOICES = 16;
    private static final Cache<String, Pattern> CLASSES = new Cache<>(2_000);
    private static final Cache<List<Piece>, List<int[]>> CHOICES = new Cache<>(2_000);

    private Characters() {}

    /**
     * A slot that a back reference repeats gets the same character each time. Returns null if no character matches some
     * slot.
     */
    static @Nullable String fill(List<List<Piece>> slots, Dice dice, int round) {
        IdentityHashMap<List<Piece>, Integer> filled = new IdentityHashMap<>();
        StringBuilder text = new StringBuilder();
        for (List<Piece> slot : slots) {
            List<int[]> tiers = CHOICES.get(List.copyOf(slot), Characters::choices);
            if (tiers.isEmpty()) {
                return null;
            }
            int[] tier = round < 12 || dice.flip() ? tiers.get(0) : dice.pick(tiers);
            text.appendCodePoint(filled.computeIfAbsent(slot, first -> tier[dice.below(tier.length)]));
        }
        return text.toString();
    }

    private static List<int[]> choices(List<Piece> slot) {
        for (Piece piece : slot) {
            if (piece.kind() == Piece.Kind.LITERAL) {
                int c = piece.text().codePointAt(0);
                return matches(slot, c) ? List.of(new int[] {c}) : List.of();
            }
        }
        List<int[]> tiers = new ArrayList<>();
        for (String alphabet : ALPHABETS) {
            tiers.add(alphabet.chars().filter(c -> matches(slot, c)).toArray());
        }
        tiers.removeIf(tier -> tier.length == 0);
        if (tiers.isEmpty() && slot.stream().anyMatch(Characters::isUnprintable)) {
            int[] rare = IntStream.concat(IntStream.rangeClosed(0xA1, LAST_SEARCHED), IntStream.rangeClosed(0, 0xA0))
                    .filter(c -> Character.getType(c) != Character.SURROGATE && matches(slot, c))
                    .limit(RARE_CHOICES)
                    .toArray();
            return rare.length == 0 ? List.of() : List.of(rare);
        }
        return tiers;
    }

    private static boolean isUnprintable(Piece piece) {
        return PRINTABLE.chars().noneMatch(c -> matches(List.of(piece), c));
    }

    private static boolean matches(List<Piece> slot, int c) {
        String text = Character.toString(c);
        for (Piece piece : slot) {
            if (piece.kind() == Piece.Kind.LITERAL
                    ? !piece.text().equals(text)
                    : !CLASSES.get(piece.text(), Pattern::compile).matcher(text).matches()) {
                return false;
            }
        }
        return true;
    }
}
