package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.BranchingKeyword;
import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.analysis.internal.diff.valueset.SchemaCaseSplitter;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderObjectConstraints;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet.Presence;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet.Tag;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds which branch of a receiver's branching keyword applies to the sender's values. */
record SchemaBranchDiff(
        SchemaProofStep proof, SchemaSubsetProver prover, SenderValueSet sent, BranchingKeyword branching) {
    private static final int MAX_TAGS = 100;

    void findGaps() {
        if (branching.keyword().equals("if")) {
            resolveCondition();
        } else if (!branching.isChoice()) {
            resolveDependentSchema();
        } else if (sent.kind() == JsonValueKind.OBJECT
                && branching.discriminator().isPresent()) {
            resolveByTag(branching.discriminator().get(), new SenderObjectConstraints(sent));
        } else {
            resolveByBranch();
        }
    }

    private void resolveCondition() {
        Schema condition = branching.condition();
        if (prover.equality.isAmong(condition, sent.parts().list())) {
            requireBranch(AllOfSchemas.union(List.of(condition), branching.schemasWhen(true)));
        } else if (prover.equality.isAmong(condition, sent.rejectingSchemas())
                || !prover.overlap.mayOverlap(sent.allowingUndeclared(), condition)) {
            requireBranch(branching.schemasWhen(false));
        } else {
            SenderValueSet all = sent.allowingUndeclared();
            proof.require(
                    SchemaSubsetClaim.ofOneKind(all.withCondition(condition), branching.schemasWhen(true)),
                    SchemaCaseSplitter.emptinessClaims(all.withCondition(condition)));
            proof.require(
                    SchemaSubsetClaim.ofOneKind(all.excluding(List.of(condition)), branching.schemasWhen(false)),
                    List.of(SchemaSubsetClaim.ofOneKind(all, List.of(condition))));
            requireBranch(List.of());
        }
    }

    private void resolveDependentSchema() {
        SenderObjectConstraints object = new SenderObjectConstraints(sent);
        boolean isAlwaysPresent = object.required().contains(branching.property());
        if (sent.kind() == JsonValueKind.OBJECT && !isAlwaysPresent && object.mayHave(branching.property())) {
            SenderValueSet present = sent.allowingUndeclared().withFact(new Presence(branching.property(), true));
            proof.require(SchemaSubsetClaim.ofOneKind(present, branching.schemasWhen(true)));
        }
        requireBranch(branching.schemasWhen(sent.kind() == JsonValueKind.OBJECT && isAlwaysPresent));
    }

    private void resolveByTag(Discriminator discriminator, SenderObjectConstraints object) {
        String name = discriminator.property();
        Optional<Schema> chosen = object.tag(name).map(discriminator.mapping()::get);
        List<String> possibleTags = discriminator.mapping().keySet().stream()
                .filter(tag -> !object.excludesTag(name, tag))
                .toList();
        if (chosen.isEmpty() && object.mayHave(name) && !possibleTags.isEmpty()) {
            possibleTags.forEach(tag -> requireCase(new Tag(name, tag)));
            requireCase(
                    new SenderValueSet.OtherTag(name, discriminator.mapping().keySet()));
        } else if (chosen.or(discriminator::fallback).isPresent()) {
            requireBranch(chosen.or(discriminator::fallback).stream().toList());
        } else if (discriminator.isClosed()) {
            String problem = object.tag(name).map(tag -> "is \"" + tag + "\"").orElse("names no branch");
            proof.reject(SchemaChangeCategory.DISCRIMINATOR, "an object whose \"" + name + "\" " + problem);
        } else {
            resolveByBranch();
        }
    }

    private void resolveByBranch() {
        List<Schema> senderSchemas = sent.parts().list();
        Optional<Schema> same = branching.branches().stream()
                .filter(branch -> prover.equality.isAmong(branch, senderSchemas))
                .findFirst();
        if (same.isPresent() && !branching.isExclusive()) {
            requireBranch(List.of(same.get()));
            return;
        }
        List<Schema> candidates = new ArrayList<>(branching.branches());
        List<Schema> rejecting = sent.rejectingSchemas();
        candidates.removeIf(
                branch -> prover.equality.isAmong(branch, rejecting) || !prover.overlap.mayOverlap(sent, branch));
        if (candidates.isEmpty()) {
            String value = Json.withArticle(sent.kind().typeName()) + sent.componentSuffix();
            proof.reject(SchemaChangeCategory.ofKeyword(branching.keyword()), value + " that matches no branch");
            return;
        }
        if (candidates.size() > 1 && sent.kind() == JsonValueKind.OBJECT && splitByTag(candidates)) {
            return;
        }
        Schema best = same.filter(candidates::contains)
                .orElseGet(() -> prover.branchSelector.bestBranch(proof.claim, branching, candidates));
        requireBranch(List.of(best));
        candidates.remove(best);
        for (Schema otherBranch : branching.isExclusive() ? candidates : List.<Schema>of()) {
            List<SchemaSubsetClaim> disjoint = SchemaCaseSplitter.emptinessClaims(sent.withCondition(otherBranch));
            proof.rejectUnless(disjoint, SchemaChangeCategory.ONE_OF, "a value that matches more than one branch")
                    .withAllowingSchema(otherBranch);
        }
    }

    /** Splits by the values of one property, which several branches may accept together although none does alone. */
    private boolean splitByTag(List<Schema> candidates) {
        SenderObjectConstraints object = new SenderObjectConstraints(sent);
        for (String name : object.required()) {
            List<JsonNode> tags = object.tag(name).isPresent()
                    ? List.of()
                    : object.enumerateValues(name).orElse(List.of());
            if (tags.size() > 1
                    && tags.size() <= MAX_TAGS
                    && tags.stream().allMatch(tag -> tag.isTextual() || tag.isBoolean())
                    && !candidates.stream()
                            .allMatch(branch ->
                                    tags.stream().allMatch(branch.shape().property(name)::allows))) {
                tags.forEach(tag -> requireCase(new Tag(name, tag.asText())));
                return true;
            }
        }
        return false;
    }

    private void requireCase(SenderValueSet.PropertyFact fact) {
        proof.require(proof.claim.narrowedTo(sent.withFact(fact)));
    }

    private void requireBranch(List<Schema> outcome) {
        proof.require(proof.claim.withBranch(branching, outcome));
    }
}
