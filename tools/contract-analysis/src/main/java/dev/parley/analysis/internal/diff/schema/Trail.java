package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The path from a whole value to a claim about one location in it: the proof step there, and how it was reached. */
record Trail(Proof proof, @Nullable Trail from, Proof.@Nullable Need need) {
    /** For example, {@code $.rooms[*].name}. */
    String path() {
        List<Object> steps = new ArrayList<>();
        for (Trail at = this; at != null && at.need != null; at = at.from) {
            steps.add(0, at.need.step());
        }
        String path = JsonPath.ROOT;
        for (Object step : steps) {
            path = step == Step.NONE
                    ? path
                    : step == Step.EVERY_ITEM
                            ? path + "[*]"
                            : step == Step.EVERY_PROPERTY ? path + ".*" : JsonPath.of(path, List.of(step));
        }
        return path;
    }

    /**
     * Builds a whole value that demonstrates the gap. Returns it only if the validator confirms it against both
     * complete schemas.
     */
    Optional<JsonNode> witness(Gap gap) {
        Optional<JsonNode> value = proof.samples().showing(proof, gap);
        Trail at = this;
        for (; at.from != null && at.need != null; at = at.from) {
            Proof outer = at.from.proof;
            Proof.Need taken = at.need;
            value = taken.step() == Step.NONE
                    ? value
                    : value.flatMap(member -> outer.samples().around(outer, taken, member));
        }
        Proof whole = at.proof;
        Optional<JsonNode> found = value;
        return Samples.attempt(() -> found.filter(candidate -> Samples.refutes(whole, candidate)));
    }
}
