package dev.parley.internal.generation;

import java.util.List;

/** A node in the syntax tree of a regular expression, with the minimum and maximum length of its matches. */
record Piece(Kind kind, String text, List<Piece> parts, int fewest, int most, int shortest, int longest) {
    /** Represents any length or count that is at least this large. */
    static final int ENDLESS = 1 << 24;

    static final Piece NOTHING = sequence(List.of());

    enum Kind {
        /** One character; the text is a Java pattern for it. */
        CHARACTER,
        /** One character; the text is that character. */
        LITERAL,
        SEQUENCE,
        CHOICE,
        REPEAT,
        /** The text is the group's number. */
        GROUP,
        /** The text is the number of the referenced group. */
        BACK_REFERENCE,
        LOOKAHEAD
    }

    static Piece character(Kind kind, String text) {
        return new Piece(kind, text, List.of(), 1, 1, 1, 1);
    }

    static Piece sequence(List<Piece> parts) {
        long shortest = 0;
        long longest = 0;
        for (Piece part : parts) {
            shortest += part.shortest;
            longest += part.longest;
        }
        return new Piece(Kind.SEQUENCE, "", parts, 1, 1, capped(shortest), capped(longest));
    }

    static Piece choice(List<Piece> parts) {
        int shortest = ENDLESS;
        int longest = 0;
        for (Piece part : parts) {
            shortest = Math.min(shortest, part.shortest);
            longest = Math.max(longest, part.longest);
        }
        return new Piece(Kind.CHOICE, "", parts, 1, 1, shortest, longest);
    }

    Piece repeated(int from, int to) {
        return new Piece(
                Kind.REPEAT, "", List.of(this), from, to, capped((long) shortest * from), capped((long) longest * to));
    }

    /** Wraps this node in a group, back reference or lookahead. */
    Piece within(Kind outer, String number) {
        boolean isEmpty = outer == Kind.LOOKAHEAD;
        return new Piece(outer, number, List.of(this), 1, 1, isEmpty ? 0 : shortest, isEmpty ? 0 : longest);
    }

    static int capped(long length) {
        return (int) Math.min(length, ENDLESS);
    }
}
