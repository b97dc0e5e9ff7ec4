package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.BranchingKeyword;
import dev.parley.analysis.internal.diff.valueset.JsonValueKind;
import dev.parley.analysis.internal.diff.valueset.SchemaCaseSplitter;
import dev.parley.analysis.internal.diff.valueset.SchemaSubsetClaim;
import dev.parley.analysis.internal.diff.valueset.SenderObjectConstraints;
import dev.parley.analysis.internal.diff.valueset.SenderValueSet;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds which branch of a receiver's branching keyword applies to the sender's values. */
final class SchemaBranchDiff {
    private static final int MAX_TAGS = 100;

    private final SchemaSubsetProver prover;
    private final SchemaProofStep proof;
    private final SchemaSubsetClaim claim;
    private final SenderValueSet sent;
    private final BranchingKeyword branching;

    SchemaBranchDiff(SchemaSubsetProver prover, SchemaProofStep proof, BranchingKeyword branching) {
        this.prover = prover;
        this.proof = proof;
        this.claim = proof.claim;
        this.sent = claim.sent();
        this.branching = branching;
    }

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
            proof.require(SchemaSubsetClaim.ofOneKind(
                    sent.allowingUndeclared().withFact(new SenderValueSet.Presence(branching.property(), true)),
                    branching.schemasWhen(true)));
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
            possibleTags.forEach(
                    tag -> proof.require(claim.narrowedTo(sent.withFact(new SenderValueSet.Tag(name, tag)))));
            proof.require(claim.narrowedTo(sent.withFact(
                    new SenderValueSet.OtherTag(name, discriminator.mapping().keySet()))));
        } else if (chosen.or(discriminator::fallback).isPresent()) {
            requireBranch(chosen.or(discriminator::fallback).stream().toList());
        } else if (discriminator.isClosed()) {
            proof.reject(
                    SchemaChangeCategory.DISCRIMINATOR,
                    object.tag(name)
                            .map(tag -> "an object whose \"" + name + "\" is \"" + tag + "\"")
                            .orElse("an object whose \"" + name + "\" names no branch"));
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
            proof.reject(
                    SchemaChangeCategory.ofKeyword(branching.keyword()),
                    Json.withArticle(sent.kind().typeName()) + sent.componentSuffix() + " that matches no branch");
            return;
        }
        if (candidates.size() > 1 && sent.kind() == JsonValueKind.OBJECT && splitByTag(candidates)) {
            return;
        }
        Schema best = same.filter(candidates::contains)
                .orElseGet(() -> prover.branchSelector.bestBranch(claim, branching, candidates));
        requireBranch(List.of(best));
        candidates.remove(best);
        for (Schema otherBranch : branching.isExclusive() ? candidates : List.<Schema>of()) {
            proof.addGapUnless(
                    SchemaCaseSplitter.emptinessClaims(sent.withCondition(otherBranch)),
                    CompatibilityGap.rejected(SchemaChangeCategory.ONE_OF, "a value that matches more than one branch")
                            .withAllowingSchema(otherBranch));
        }
    }

    /**
     * Splits by the values of one property. Several branches may together accept all of them, although each accepts
     * only some.
     */
    private boolean splitByTag(List<Schema> candidates) {
        SenderObjectConstraints object = new SenderObjectConstraints(sent);
        for (String name : object.required()) {
            List<JsonNode> tags = object.tag(name).isPresent()
                    ? List.of()
                    : object.enumerateValues(name).orElse(List.of());
            if (tags.size() > 1
                    && tags.size() <= MAX_TAGS
                    && tags.stream().allMatch(tag -> tag.isTextual() || tag.isBoolean())
                    && candidates.stream()
                            .anyMatch(branch ->
                                    !tags.stream().allMatch(branch.shape().property(name)::allows))) {
                tags.forEach(tag ->
                        proof.require(claim.narrowedTo(sent.withFact(new SenderValueSet.Tag(name, tag.asText())))));
                return true;
            }
        }
        return false;
    }

    private void requireBranch(List<Schema> outcome) {
        proof.require(claim.withBranch(branching, outcome));
    }
}
