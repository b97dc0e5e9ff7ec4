package dev.parley.analysis.internal.diff.schema;

import dev.parley.analysis.internal.diff.valueset.BranchingKeyword;
import dev.parley.analysis.internal.diff.valueset.ChildSchemaLookup;
import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.analysis.internal.diff.valueset.SchemaCaseSplitter;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderObjectConstraints;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.analysis.internal.diff.valueset.StructuralSchemaEquality;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds one step of a proof. It splits the values by JSON type, then by the sender's branches, then resolves the
 * receiver's branches, and finally compares keywords.
 */
record SchemaProofBuilder(
        SchemaProofStep proof, SchemaSubsetProver prover, SchemaSubsetClaim claim, SenderValueSet sent) {
    private static final int MAX_SHARED_CASES = 32;
    private static final int MAX_CASES = 5_000;

    void build() {
        if (claim.receiver().stream().allMatch(receiver -> isAmong(receiver, sent.allowingSchemas()))) {
            return;
        }
        AllOfSchemas receiver = AllOfSchemas.of(claim.receiver());
        if (!claim.isSplitByKind()) {
            SchemaAnnotationDiff.findGaps(proof, receiver);
            SchemaTypeDiff.findGaps(proof, receiver);
        } else if (isPossible()) {
            sent.enumerate(sent.kind())
                    .ifPresentOrElse(
                            values -> EnumSchemaDiff.checkSenderValues(proof, values), () -> resolveBranches(receiver));
        }
    }

    private boolean isPossible() {
        List<Schema> parts = sent.parts().list();
        return !sent.possibleKinds().isEmpty()
                && !(sent.kind() == JsonValueKind.OBJECT && new SenderObjectConstraints(sent).isImpossible())
                && sent.rejectingSchemas().stream().noneMatch(rejecting -> isAmong(rejecting, parts));
    }

    private void resolveBranches(AllOfSchemas receiver) {
        List<BranchingKeyword> senderBranchings = BranchingKeyword.findAll(sent.parts());
        List<BranchingKeyword> ofReceiver = BranchingKeyword.findAll(receiver);
        ofReceiver.removeAll(claim.resolved());
        // A branching keyword that both sides share needs no proof. But its branches may imply other keywords, so they
        // are still followed if there are few cases.
        if (caseCount(senderBranchings) > MAX_SHARED_CASES
                && Stream.concat(receiver.list().stream(), sent.parts().list().stream())
                        .noneMatch(ChildSchemaLookup::hasUnevaluated)) {
            List<BranchingKeyword> all = BranchingKeyword.findAll(receiver);
            List<BranchingKeyword> shared = senderBranchings.stream()
                    .filter(branching -> all.stream().anyMatch(other -> areEqual(branching, other)))
                    .toList();
            ofReceiver.removeIf(other -> shared.stream().anyMatch(branching -> areEqual(branching, other)));
            senderBranchings.removeAll(shared);
        }
        senderBranchings.removeAll(sent.resolved());
        if (!senderBranchings.isEmpty()) {
            split(senderBranchings.get(0));
        } else if (!ofReceiver.isEmpty()) {
            new SchemaBranchDiff(proof, prover, sent, ofReceiver.get(0)).findGaps();
        } else {
            compareKeywords(receiver);
        }
    }

    private void split(BranchingKeyword branching) {
        if (caseCount(sent.resolved()) * branching.branchCount() > MAX_CASES) {
            String problem = "cannot be compared, since its branches combine in more than " + MAX_CASES + " ways";
            proof.doubt(SchemaChangeCategory.UNDECIDED, problem);
        } else {
            SchemaCaseSplitter.split(sent, branching).forEach(subset -> proof.require(claim.narrowedTo(subset)));
        }
    }

    private static double caseCount(List<BranchingKeyword> branchings) {
        return branchings.stream().mapToDouble(BranchingKeyword::branchCount).reduce(1, (a, b) -> a * b);
    }

    private void compareKeywords(AllOfSchemas receiver) {
        JsonValueKind kind = sent.kind();
        if (!JsonValueKind.allowedBy(receiver).contains(kind)) {
            proof.reject(SchemaChangeCategory.TYPE, Json.withArticle(kind.typeName()));
            return;
        }
        if (receiver.enumValues().isPresent()) {
            EnumSchemaDiff.checkReceiverValues(proof, receiver);
            return;
        }
        if (!sent.resolved().isEmpty() || !claim.resolved().isEmpty()) {
            SchemaAnnotationDiff.findGaps(proof, receiver);
        }
        receiver.children("not").forEach(this::compareNot);
        ChildSchemaLookup members = new ChildSchemaLookup(receiver, receiver.list()::contains);
        switch (kind) {
            case STRING -> StringSchemaDiff.findGaps(proof, receiver);
            case NUMBER -> new NumberSchemaDiff(proof, receiver).findGaps();
            case ARRAY -> new ArraySchemaDiff(proof, receiver, members).findGaps();
            default -> {
                new ObjectSchemaDiff(proof, receiver, members).findGaps();
                compareSubtypes(receiver);
            }
        }
    }

    private void compareNot(Schema not) {
        SenderValueSet all = sent.allowingUndeclared();
        if (!isAmong(not, sent.rejectingSchemas()) && prover.overlap.mayOverlap(all, not)) {
            List<SchemaSubsetClaim> disjoint = SchemaCaseSplitter.emptinessClaims(all.withCondition(not));
            proof.rejectUnless(disjoint, SchemaChangeCategory.NOT, "a value that \"not\" rules out")
                    .withAllowingSchema(not);
        }
    }

    private void compareSubtypes(AllOfSchemas receiver) {
        Map<String, Schema> ofReceiver = prover.equality.subtypes.possibleFor(receiver);
        if (ofReceiver.isEmpty()) {
            return;
        }
        prover.equality.subtypes.possibleFor(sent.parts()).forEach((tag, subtype) -> {
            Schema other = ofReceiver.get(tag);
            if (other == null) {
                proof.doubt(SchemaChangeCategory.DISCRIMINATOR, "has the subtype \"" + tag + "\" in one version only");
            } else {
                SenderValueSet values = SenderValueSet.of(List.of(subtype), sent.allowsUndeclared());
                proof.require(SchemaSubsetClaim.of(values.withKinds(Set.of(JsonValueKind.OBJECT)), List.of(other)));
            }
        });
    }

    private boolean areEqual(BranchingKeyword one, BranchingKeyword other) {
        StructuralSchemaEquality equality = prover.equality;
        if (!one.keyword().equals(other.keyword()) || !one.property().equals(other.property())) {
            return false;
        }
        if (one.isChoice()) {
            return (one.discriminator().isEmpty() && other.discriminator().isEmpty())
                    ? equality.areEqual(one.branches(), other.branches())
                    : equality.areEqual(one.owner(), other.owner());
        }
        return equality.areEqual(one.owner().subschemas("if"), other.owner().subschemas("if"))
                && equality.areEqual(one.schemasWhen(true), other.schemasWhen(true))
                && equality.areEqual(one.schemasWhen(false), other.schemasWhen(false));
    }

    private boolean isAmong(Schema schema, List<Schema> others) {
        return prover.equality.isAmong(schema, others);
    }
}
