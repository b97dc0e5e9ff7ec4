package dev.parley.analysis.internal.diff.valueset;

import static dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality.dereferenceAll;
import static dev.parley.internal.schema.AllOfSchemas.union;

import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;

/**
 * The statement that every {@code receiver} schema allows all values in {@code sent}.
 *
 * @param resolved the receiver's branching keywords that need no more proof
 * @param isSplitByKind whether the values have been split by JSON type
 */
public record SchemaSubsetClaim(
        SenderValueSet sent, List<Schema> receiver, List<BranchingKeyword> resolved, boolean isSplitByKind) {
    public static SchemaSubsetClaim of(SenderValueSet sent, List<Schema> receiver) {
        return new SchemaSubsetClaim(sent, receiver, List.of(), false);
    }

    /** Returns the claim about two lists of schemas. All references to one pair of definitions get the same claim. */
    public static SchemaSubsetClaim between(List<Schema> sender, List<Schema> receiver, boolean allowsUndeclared) {
        return of(SenderValueSet.of(dereferenceAll(sender), allowsUndeclared), dereferenceAll(receiver));
    }

    /** Returns the claim about only the strings that the sender's schemas allow. */
    public static SchemaSubsetClaim ofStrings(List<Schema> sender, List<Schema> receiver) {
        return of(SenderValueSet.of(sender, true).withKinds(Set.of(JsonValueKind.STRING)), receiver);
    }

    /** Returns a claim about values that all have one JSON type. */
    public static SchemaSubsetClaim ofOneKind(SenderValueSet sent, List<Schema> receiver) {
        return new SchemaSubsetClaim(sent, receiver, List.of(), true);
    }

    /** Returns the same claim for a subset of the values, all of one JSON type. */
    public SchemaSubsetClaim narrowedTo(SenderValueSet subset) {
        return new SchemaSubsetClaim(subset, receiver, resolved, true);
    }

    /** Returns the claim that remains after a branching keyword is resolved to these schemas. */
    public SchemaSubsetClaim withBranch(BranchingKeyword branching, List<Schema> outcome) {
        return new SchemaSubsetClaim(sent, union(receiver, outcome), union(resolved, List.of(branching)), true);
    }
}
