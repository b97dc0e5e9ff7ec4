package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the array keywords of the sender's and the receiver's schemas. */
final class ArrayGaps {
    private final Proof proof;
    private final Parts own;
    private final Members items;
    private final Parts taken;
    private final Members takenItems;
    private final int prefix;
    private final int least;
    private final int most;

    ArrayGaps(Proof proof, Parts taken, Members takenItems) {
        this.proof = proof;
        this.own = proof.sent().parts();
        this.items = Members.of(proof.sent());
        this.taken = taken;
        this.takenItems = takenItems;
        this.prefix = Stream.concat(items.heard().list().stream(), taken.list().stream())
                .mapToInt(part -> part.children("prefixItems").size())
                .max()
                .orElse(0);
        this.least = Math.max(
                own.atLeast("minItems"),
                containing(own).mapToInt(ArrayGaps::leastContained).max().orElse(0));
        this.most = Math.min(own.atMost("maxItems"), end(this::item));
    }

    void find() {
        int needed = taken.atLeast("minItems");
        int room = Math.min(taken.atMost("maxItems"), end(takenItems::item));
        if (least < needed) {
            proof.add(Gap.refused(Aspect.MIN_ITEMS, needed == 1 ? "an empty array" : "fewer than " + needed + " items")
                    .within("maxItems", needed - 1L));
        }
        if (most > room) {
            proof.add(Gap.refused(Aspect.MAX_ITEMS, "more than " + Text.count(room, "item"))
                    .within("minItems", room + 1L));
        }
        if (taken.has("uniqueItems") && !own.has("uniqueItems") && most > 1) {
            proof.add(Gap.refused(Aspect.UNIQUE_ITEMS, "the same item twice").within(this::twins));
        }
        for (int i = 0; i <= prefix && i < Math.min(most, room); i++) {
            int index = i;
            proof.below(
                    i < prefix ? i : Step.EVERY_ITEM,
                    item(i),
                    takenItems.item(i),
                    value -> Probes.holding(index, value));
        }
        containing(taken).forEach(this::compareContains);
    }

    /** {@code unevaluatedItems} does not apply to an item that {@code contains} may have evaluated. */
    private List<Schema> item(int index) {
        List<Schema> schemas = items.item(index);
        if (containing(items.heard()).findAny().isPresent()) {
            schemas.removeIf(schema -> schema.node().key().equals("unevaluatedItems"));
        }
        return schemas;
    }

    private int end(IntFunction<List<Schema>> schemas) {
        return IntStream.rangeClosed(0, prefix)
                .filter(index -> Parts.admitNothing(schemas.apply(index)))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private JsonNode twins() {
        JsonNode twin = proof.samples().any(Parts.plus(item(0), item(1)));
        return Probes.holding(0, twin, twin);
    }

    private void compareContains(Schema part) {
        List<Schema> wanted = contained(part);
        int needed = leastContained(part);
        int room = mostContained(part);
        if (needed > 0) {
            List<Claim> ways = new ArrayList<>();
            containing(own)
                    .filter(other -> leastContained(other) >= needed)
                    .forEach(other -> ways.add(Claim.of(
                            Sent.of(Parts.plus(contained(other), prefix == 0 ? item(0) : List.of()), true), wanted)));
            if (least >= needed && (prefix == 0 || needed == 1)) {
                ways.add(Claim.of(Sent.of(item(0), true), wanted));
            }
            proof.unlessAny(
                    ways,
                    Gap.refused(
                            Aspect.CONTAINS,
                            "an array with fewer than " + Text.count(needed, "item")
                                    + " of the kind that it must contain"));
        }
        if (room < most) {
            proof.unlessAny(
                    containing(own)
                            .filter(other -> mostContained(other) <= room)
                            .map(other -> Claim.of(Sent.of(wanted, true), contained(other)))
                            .toList(),
                    Gap.refused(
                                    Aspect.CONTAINS,
                                    "an array with more than " + Text.count(room, "item")
                                            + " of the kind that it must contain")
                            .within(() -> crowded(wanted, room + 1)));
        }
    }

    private JsonNode crowded(List<Schema> wanted, int count) {
        JsonNode[] copies = new JsonNode[Math.min(count, Samples.MOST_MEMBERS)];
        Arrays.fill(copies, proof.samples().any(Parts.plus(wanted, item(prefix))));
        return Probes.holding(prefix, copies);
    }

    private static Stream<Schema> containing(Parts parts) {
        return parts.list().stream().filter(part -> part.child("contains").isPresent());
    }

    private static List<Schema> contained(Schema part) {
        return part.child("contains").stream().toList();
    }

    private static int leastContained(Schema part) {
        return part.keywords().path("minContains").asInt(1);
    }

    private static int mostContained(Schema part) {
        return part.keywords().path("maxContains").asInt(Integer.MAX_VALUE);
    }
}
