package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The path from a whole value to a claim about one location in it: the proof step there, and how it was reached. */
record SchemaProofPath(
        SchemaProofStep proof, @Nullable SchemaProofPath parent, SchemaProofStep.@Nullable Subgoal subgoal) {
    /** For example, {@code $.rooms[*].name}. */
    JsonPath path() {
        List<Object> steps = new ArrayList<>();
        for (SchemaProofPath current = this; current != null && current.subgoal != null; current = current.parent) {
            Optional.ofNullable(current.subgoal.step()).ifPresent(step -> steps.add(0, step));
        }
        return JsonPath.of(steps);
    }

    /** Builds a whole value that shows the gap, if the validator confirms it against both complete schemas. */
    Optional<JsonNode> witness(CompatibilityGap gap) {
        Optional<JsonNode> value = proof.prover.counterexamples.findForGap(proof, gap);
        SchemaProofPath current = this;
        for (; current.parent != null && current.subgoal != null; current = current.parent) {
            SchemaProofStep outer = current.parent.proof;
            SchemaProofStep.Subgoal link = current.subgoal;
            value = link.step() == null
                    ? value
                    : value.flatMap(member -> outer.prover.counterexamples.wrapInParent(outer, link, member));
        }
        SchemaProofStep rootProof = current.proof;
        Optional<JsonNode> found = value;
        return CounterexampleFinder.attempt(
                () -> found.filter(candidate -> CounterexampleFinder.isCounterexample(rootProof, candidate)));
    }
}
