package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds which branch of a receiver's branching keyword applies to the sender's values. */
final class ForkGaps {
    private static final int MOST_TAGS = 100;

    private final Prover prover;
    private final Proof proof;
    private final Claim claim;
    private final Sent sent;
    private final Fork fork;

    ForkGaps(Prover prover, Proof proof, Fork fork) {
        this.prover = prover;
        this.proof = proof;
        this.claim = proof.claim();
        this.sent = claim.sent();
        this.fork = fork;
    }

    void find() {
        if (fork.keyword().equals("if")) {
            condition();
        } else if (!fork.isChoice()) {
            dependent();
        } else if (sent.kind() == Kind.OBJECT && fork.discriminator().isPresent()) {
            byTag(fork.discriminator().get(), new SentObject(sent));
        } else {
            byBranch();
        }
    }

    private void condition() {
        Schema condition = fork.condition();
        if (prover.likeness().isAmong(condition, sent.parts().list())) {
            choose(Parts.plus(List.of(condition), fork.outcome(true)));
        } else if (prover.likeness().isAmong(condition, sent.refusing())
                || !prover.overlap().mayExist(sent.literal(), condition)) {
            choose(fork.outcome(false));
        } else {
            Sent all = sent.literal();
            proof.need(
                    new Claim(all.given(condition), fork.outcome(true), List.of(), true),
                    Cases.emptiness(all.given(condition)));
            proof.need(
                    new Claim(all.except(List.of(condition)), fork.outcome(false), List.of(), true),
                    List.of(new Claim(all, List.of(condition), List.of(), true)));
            choose(List.of());
        }
    }

    private void dependent() {
        SentObject object = new SentObject(sent);
        boolean isAlways = object.required().contains(fork.property());
        if (sent.kind() == Kind.OBJECT && !isAlways && object.mayHave(fork.property())) {
            proof.need(new Claim(
                    sent.literal().knowing(new Sent.Presence(fork.property(), true)),
                    fork.outcome(true),
                    List.of(),
                    true));
        }
        choose(fork.outcome(sent.kind() == Kind.OBJECT && isAlways));
    }

    private void byTag(Discriminator discriminator, SentObject object) {
        String name = discriminator.property();
        Optional<Schema> chosen = object.tag(name).map(discriminator.mapping()::get);
        List<String> open = discriminator.mapping().keySet().stream()
                .filter(tag -> !object.rulesOutTag(name, tag))
                .toList();
        if (chosen.isEmpty() && object.mayHave(name) && !open.isEmpty()) {
            open.forEach(tag -> proof.need(claim.about(sent.knowing(new Sent.Tag(name, tag)))));
            proof.need(claim.about(
                    sent.knowing(new Sent.OtherTag(name, discriminator.mapping().keySet()))));
        } else if (chosen.or(discriminator::fallback).isPresent()) {
            choose(chosen.or(discriminator::fallback).stream().toList());
        } else if (discriminator.isClosed()) {
            proof.add(Gap.refused(
                    Aspect.DISCRIMINATOR,
                    object.tag(name)
                            .map(tag -> "an object whose \"" + name + "\" is \"" + tag + "\"")
                            .orElse("an object whose \"" + name + "\" names no branch")));
        } else {
            byBranch();
        }
    }

    private void byBranch() {
        List<Schema> own = sent.parts().list();
        Optional<Schema> same = fork.branches().stream()
                .filter(branch -> prover.likeness().isAmong(branch, own))
                .findFirst();
        if (same.isPresent() && !fork.isExclusive()) {
            choose(List.of(same.get()));
            return;
        }
        List<Schema> fitting = new ArrayList<>(fork.branches());
        List<Schema> refusing = sent.refusing();
        fitting.removeIf(branch ->
                prover.likeness().isAmong(branch, refusing) || !prover.overlap().mayExist(sent, branch));
        if (fitting.isEmpty()) {
            proof.add(Gap.refused(
                    Aspect.of(fork.keyword()),
                    Json.withArticle(sent.kind().word()) + sent.title() + " that matches no branch"));
            return;
        }
        if (fitting.size() > 1 && sent.kind() == Kind.OBJECT && splitByTag(fitting)) {
            return;
        }
        Schema best =
                same.filter(fitting::contains).orElseGet(() -> prover.trials().best(claim, fork, fitting));
        choose(List.of(best));
        fitting.remove(best);
        for (Schema rival : fork.isExclusive() ? fitting : List.<Schema>of()) {
            proof.unlessAny(
                    Cases.emptiness(sent.given(rival)),
                    Gap.refused(Aspect.ONE_OF, "a value that matches more than one branch")
                            .admittedBy(rival));
        }
    }

    /**
     * Splits by the values of one property. Several branches may together accept all of them, although each accepts
     * only some.
     */
    private boolean splitByTag(List<Schema> fitting) {
        SentObject object = new SentObject(sent);
        for (String name : object.required()) {
            List<JsonNode> tags = object.tag(name).isPresent()
                    ? List.of()
                    : object.values(name).orElse(List.of());
            if (tags.size() > 1
                    && tags.size() <= MOST_TAGS
                    && tags.stream().allMatch(tag -> tag.isTextual() || tag.isBoolean())
                    && fitting.stream()
                            .anyMatch(branch ->
                                    !tags.stream().allMatch(branch.shape().property(name)::admits))) {
                tags.forEach(tag -> proof.need(claim.about(sent.knowing(new Sent.Tag(name, tag.asText())))));
                return true;
            }
        }
        return false;
    }

    private void choose(List<Schema> outcome) {
        proof.need(claim.choosing(fork, outcome));
    }
}
