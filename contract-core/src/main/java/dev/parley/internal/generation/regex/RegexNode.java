package dev.parley.internal.generation.regex;

import java.util.List;

/** A node in the syntax tree of a regular expression, with the minimum and maximum length of its matches. */
record RegexNode(
        Kind kind, String text, List<RegexNode> parts, int minRepeats, int maxRepeats, int minLength, int maxLength) {
    /** Represents any length or count that is at least this large. */
    static final int UNBOUNDED = 1 << 24;

    static final RegexNode EMPTY = sequence(List.of());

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

    static RegexNode character(Kind kind, String text) {
        return new RegexNode(kind, text, List.of(), 1, 1, 1, 1);
    }

    static RegexNode sequence(List<RegexNode> parts) {
        long min = 0;
        long max = 0;
        for (RegexNode part : parts) {
            min += part.minLength;
            max += part.maxLength;
        }
        return new RegexNode(Kind.SEQUENCE, "", parts, 1, 1, capped(min), capped(max));
    }

    static RegexNode choice(List<RegexNode> parts) {
        int min = UNBOUNDED;
        int max = 0;
        for (RegexNode part : parts) {
            min = Math.min(min, part.minLength);
            max = Math.max(max, part.maxLength);
        }
        return new RegexNode(Kind.CHOICE, "", parts, 1, 1, min, max);
    }

    RegexNode repeated(int from, int to) {
        int min = capped((long) minLength * from);
        return new RegexNode(Kind.REPEAT, "", List.of(this), from, to, min, capped((long) maxLength * to));
    }

    /** The content of a repetition, group or lookahead. */
    RegexNode body() {
        return parts.get(0);
    }

    /** Wraps this node in a group, back reference or lookahead. */
    RegexNode wrapIn(Kind outer, String number) {
        boolean isEmpty = outer == Kind.LOOKAHEAD;
        return new RegexNode(outer, number, List.of(this), 1, 1, isEmpty ? 0 : minLength, isEmpty ? 0 : maxLength);
    }

    static int capped(long length) {
        return (int) Math.min(length, UNBOUNDED);
    }
}
