package dev.parley.analysis.internal.diff.schema;

import dev.parley.analysis.internal.diff.schema.SchemaProofStep.Subgoal;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.internal.Reachability;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The comparison of a sender's schema with a receiver's schema, for a whole value. */
public record SchemaComparison(SchemaSubsetProver prover, SchemaSubsetClaim rootClaim) {

    /** Returns each difference once, at the shortest path that leads to it. */
    public List<SchemaDifference> differences() {
        Map<List<Object>, SchemaDifference> found = new LinkedHashMap<>();
        Set<SchemaSubsetClaim> seen = new HashSet<>(List.of(rootClaim));
        Deque<SchemaProofPath> pending =
                new ArrayDeque<>(List.of(new SchemaProofPath(prover.proof(rootClaim), null, null)));
        while (!pending.isEmpty()) {
            SchemaProofPath proofPath = pending.remove();
            for (CompatibilityGap gap : openGaps(proofPath.proof())) {
                JsonPath path = gap.member().map(proofPath.path()::child).orElseGet(proofPath::path);
                List<Object> key = List.of(path, gap.severity(), gap.category(), gap.description());
                found.computeIfAbsent(key, same -> new SchemaDifference(path)).add(gap, proofPath);
            }
            for (Subgoal subgoal : proofPath.proof().subgoals) {
                if (!seen.contains(subgoal.claim()) && !prover.provesAny(subgoal.unless())) {
                    seen.add(subgoal.claim());
                    pending.add(new SchemaProofPath(prover.proof(subgoal.claim()), proofPath, subgoal));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /**
     * Returns the gaps at one location in a value, over all paths through the schemas.
     *
     * @param includeAncestors whether to include the gaps of the enclosing objects and arrays
     */
    public Set<CompatibilityGap> gapsAt(JsonPath path, boolean includeAncestors) {
        Set<CompatibilityGap> found = new HashSet<>();
        List<SchemaProofStep> proofs = proofsWithCases(List.of(rootClaim));
        for (Object step : path.steps()) {
            proofs.forEach(proof -> openGaps(proof).stream()
                    .filter(gap -> gap.member()
                            .map(step::equals)
                            .orElse(includeAncestors ? !isAboutOtherMembers(gap) : isAboutOtherMembers(gap)))
                    .forEach(found::add));
            proofs = proofsWithCases(
                    proofs.stream().flatMap(proof -> childClaims(proof, step)).toList());
        }
        proofs.forEach(proof -> openGaps(proof).stream()
                .filter(gap -> gap.member().isEmpty() && !(includeAncestors && isAboutOtherMembers(gap)))
                .forEach(found::add));
        return found;
    }

    private static boolean isAboutOtherMembers(CompatibilityGap gap) {
        return gap.category() == SchemaChangeCategory.ADDITIONAL_PROPERTIES
                || gap.category() == SchemaChangeCategory.PROPERTY_NAMES;
    }

    private List<CompatibilityGap> openGaps(SchemaProofStep proof) {
        return proof.possibleGaps.stream()
                .filter(possible -> !prover.provesAny(possible.unless()))
                .map(SchemaProofStep.PossibleGap::gap)
                .toList();
    }

    private static Stream<SchemaSubsetClaim> childClaims(SchemaProofStep proof, Object step) {
        boolean isNamed = proof.subgoals.stream().anyMatch(subgoal -> step.equals(subgoal.step()));
        Object wanted = isNamed ? step : step instanceof Integer ? JsonPath.ANY_INDEX : JsonPath.ANY_KEY;
        return proof.subgoals.stream()
                .filter(subgoal -> step.equals(JsonPath.ANY_INDEX)
                        ? subgoal.step() instanceof Integer
                        : wanted.equals(subgoal.step()))
                .map(Subgoal::claim);
    }

    /** Returns the proofs of these claims and of all their cases. */
    private List<SchemaProofStep> proofsWithCases(List<SchemaSubsetClaim> claims) {
        Function<SchemaSubsetClaim, Collection<SchemaSubsetClaim>> cases =
                claim -> prover.proof(claim).subgoals.stream()
                        .filter(subgoal -> subgoal.step() == null)
                        .map(Subgoal::claim)
                        .toList();
        return Reachability.all(claims, cases).stream().map(prover::proof).toList();
    }
}
