package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.schema.Schema;
import java.util.List;

/**
 * The statement that each of the {@code taken} schemas admits all that is {@code sent}.
 *
 * @param settled the forks of the taken schemas that need no more proof
 * @param isCase whether the values have been split by kind
 */
record Claim(Sent sent, List<Schema> taken, List<Fork> settled, boolean isCase) {
    static Claim of(Sent sent, List<Schema> taken) {
        return new Claim(sent, taken, List.of(), false);
    }

    /** The same claim for some of the values, all of one kind. */
    Claim about(Sent fewer) {
        return new Claim(fewer, taken, settled, true);
    }

    /** The claim that remains once a fork has come down to these schemas. */
    Claim choosing(Fork fork, List<Schema> outcome) {
        return new Claim(sent, Parts.plus(taken, outcome), Parts.plus(settled, List.of(fork)), true);
    }
}
