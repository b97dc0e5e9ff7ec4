package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.parley.internal.json.Json;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares the allowed JSON types, and adds a separate claim for each type that both sides allow. */
final class KindGaps {
    private KindGaps() {}

    static void find(Proof proof, Parts taken) {
        Claim claim = proof.claim();
        Set<Kind> sent = Overlap.kinds(claim.sent());
        // Running the validator also detects a branch that refers to itself in a loop.
        boolean refusesNull = (sent.contains(Kind.NULL) || !Fork.in(taken).isEmpty())
                && !Parts.admit(claim.taken(), NullNode.instance);
        boolean losesNull =
                sent.remove(Kind.NULL) && refusesNull && claim.sent().admits(NullNode.instance);
        Set<Kind> refused = EnumSet.copyOf(sent);
        refused.removeAll(Overlap.kinds(Sent.of(claim.taken(), true)));
        refused.removeIf(kind -> claim.sent().values(kind).filter(List::isEmpty).isPresent());
        sent.removeAll(refused);
        if (!refused.isEmpty()) {
            ArrayNode types = Json.array();
            refused.forEach(kind -> types.add(kind.word()));
            String what = refused.size() > 2
                    ? "a value of another type"
                    : refused.stream()
                            .map(kind -> Json.withArticle(
                                    kind == Kind.NUMBER
                                                    && Range.isWhole(
                                                            claim.sent().parts())
                                            ? "integer"
                                            : kind.word()))
                            .collect(Collectors.joining(" or "));
            proof.add(Gap.refused(Aspect.TYPE, what).within(() -> Json.object().set("type", types)));
        }
        if (losesNull && refused.size() <= 2) {
            proof.add(Gap.refused(Aspect.NULL, "null").shownBy(List.of(NullNode.instance)));
        }
        sent.forEach(kind -> proof.need(claim.about(claim.sent().only(Set.of(kind)))));
    }
}
