package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.schema.Schema;
import java.util.List;

/**
 * The statement that every {@code receiver} schema allows all values in {@code sent}.
 *
 * @param resolved the receiver's branching keywords that need no more proof
 * @param isSplitByKind whether the values have been split by JSON type
 */
record Claim(Sent sent, List<Schema> taken, List<Fork> settled, boolean isCase) {
    static Claim of(Sent sent, List<Schema> taken) {
        return new Claim(sent, taken, List.of(), false);
    }

    /** Returns the same claim for a subset of the values, all of one JSON type. */
    Claim about(Sent fewer) {
        return new Claim(fewer, taken, settled, true);
    }

    /** Returns the claim that remains after a branching keyword is resolved to these schemas. */
    Claim choosing(Fork fork, List<Schema> outcome) {
        return new Claim(sent, Parts.plus(taken, outcome), Parts.plus(settled, List.of(fork)), true);
    }
}
