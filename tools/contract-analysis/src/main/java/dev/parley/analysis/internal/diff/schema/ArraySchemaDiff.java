package dev.parley.analysis.internal.diff.schema;

import static dev.parley.analysis.internal.diff.schema.CounterexampleConstraints.withValue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.ChildSchemaLookup;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the array keywords of the sender's and the receiver's schemas. */
final class ArraySchemaDiff {
    private final SchemaProofStep proof;
    private final AllOfSchemas sender;
    private final ChildSchemaLookup senderItems;
    private final AllOfSchemas receiver;
    private final ChildSchemaLookup receiverItems;
    private final int prefixLength;
    private final int senderMinItems;
    private final int senderMaxItems;

    ArraySchemaDiff(SchemaProofStep proof, AllOfSchemas receiver, ChildSchemaLookup receiverItems) {
        this.proof = proof;
        this.sender = proof.sent().parts();
        this.senderItems = ChildSchemaLookup.of(proof.sent());
        this.receiver = receiver;
        this.receiverItems = receiverItems;
        this.prefixLength = Math.max(senderItems.withEvaluatedSubschemas().prefixLength(), receiver.prefixLength());
        this.senderMinItems = Math.max(
                sender.lowerLimit("minItems"),
                schemasWithContains(sender).mapToInt(Schema::minContains).max().orElse(0));
        this.senderMaxItems = Math.min(sender.upperLimit("maxItems"), firstForbiddenIndex(this::senderItem));
    }

    void findGaps() {
        int min = receiver.lowerLimit("minItems");
        int max = Math.min(receiver.upperLimit("maxItems"), firstForbiddenIndex(receiverItems::item));
        if (senderMinItems < min) {
            proof.reject(SchemaChangeCategory.MIN_ITEMS, min == 1 ? "an empty array" : "fewer than " + min + " items")
                    .withConstraint("maxItems", min - 1L);
        }
        if (senderMaxItems > max) {
            proof.reject(SchemaChangeCategory.MAX_ITEMS, "more than " + Text.count(max, "item"))
                    .withConstraint("minItems", max + 1L);
        }
        if (receiver.has("uniqueItems") && !sender.has("uniqueItems") && senderMaxItems > 1) {
            proof.reject(SchemaChangeCategory.UNIQUE_ITEMS, "the same item twice")
                    .withConstraint(this::duplicateItemsConstraint);
        }
        for (int i = 0; i <= prefixLength && i < Math.min(senderMaxItems, max); i++) {
            int index = i;
            Object step = i < prefixLength ? i : JsonPath.ANY_INDEX;
            proof.requireForChild(step, senderItem(i), receiverItems.item(i), value -> withValue(index, value));
        }
        schemasWithContains(receiver).forEach(this::compareContains);
    }

    /** {@code unevaluatedItems} does not apply to an item that {@code contains} may have evaluated. */
    private List<Schema> senderItem(int index) {
        List<Schema> schemas = senderItems.item(index);
        if (schemasWithContains(senderItems.withEvaluatedSubschemas()).findAny().isPresent()) {
            schemas.removeIf(schema -> schema.node().key().equals("unevaluatedItems"));
        }
        return schemas;
    }

    private int firstForbiddenIndex(IntFunction<List<Schema>> schemas) {
        return IntStream.rangeClosed(0, prefixLength)
                .filter(index -> AllOfSchemas.allowNothing(schemas.apply(index)))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private JsonNode duplicateItemsConstraint() {
        JsonNode duplicate = proof.anyValue(AllOfSchemas.union(senderItem(0), senderItem(1)));
        return withValue(0, duplicate, duplicate);
    }

    private void compareContains(Schema part) {
        List<Schema> wanted = part.subschemas("contains");
        int min = part.minContains();
        int max = part.maxContains();
        if (min > 0) {
            List<Schema> ofEveryItem = prefixLength == 0 ? senderItem(0) : List.of();
            List<SchemaSubsetClaim> alternatives = new ArrayList<>();
            schemasWithContains(sender)
                    .filter(other -> other.minContains() >= min)
                    .forEach(other -> alternatives.add(
                            claim(AllOfSchemas.union(other.subschemas("contains"), ofEveryItem), wanted)));
            if (senderMinItems >= min && (prefixLength == 0 || min == 1)) {
                alternatives.add(claim(senderItem(0), wanted));
            }
            proof.rejectUnless(alternatives, SchemaChangeCategory.CONTAINS, describeContains("fewer", min));
        }
        if (max < senderMaxItems) {
            List<SchemaSubsetClaim> alternatives = schemasWithContains(sender)
                    .filter(other -> other.maxContains() <= max)
                    .map(other -> claim(wanted, other.subschemas("contains")))
                    .toList();
            proof.rejectUnless(alternatives, SchemaChangeCategory.CONTAINS, describeContains("more", max))
                    .withConstraint(() -> repeatedItemsConstraint(wanted, max + 1));
        }
    }

    private static SchemaSubsetClaim claim(List<Schema> narrower, List<Schema> wider) {
        return SchemaSubsetClaim.of(SenderValueSet.of(narrower, true), wider);
    }

    private static String describeContains(String fewerOrMore, int limit) {
        return "an array with " + fewerOrMore + " than " + Text.count(limit, "item")
                + " of the kind that it must contain";
    }

    private JsonNode repeatedItemsConstraint(List<Schema> wanted, int count) {
        JsonNode[] copies = new JsonNode[Math.min(count, CounterexampleFinder.MAX_MEMBERS)];
        Arrays.fill(copies, proof.anyValue(AllOfSchemas.union(wanted, senderItem(prefixLength))));
        return withValue(prefixLength, copies);
    }

    private static Stream<Schema> schemasWithContains(AllOfSchemas parts) {
        return parts.list().stream().filter(part -> part.child("contains").isPresent());
    }
}
