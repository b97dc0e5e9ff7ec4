package dev.parley.analysis.internal.diff.valueset;

import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits the sender's values into one case for each branch of a branching keyword. */
public final class SchemaCaseSplitter {
    private SchemaCaseSplitter() {}

    public static List<SenderValueSet> split(SenderValueSet whole, BranchingKeyword branching) {
        SenderValueSet sent = whole.withResolved(branching);
        if (branching.keyword().equals("if")) {
            return List.of(
                    sent.withCondition(branching.condition()).withSchemas(branching.schemasWhen(true)),
                    sent.excluding(List.of(branching.condition())).withSchemas(branching.schemasWhen(false)));
        }
        boolean isObject = sent.kind() == JsonValueKind.OBJECT;
        if (!branching.isChoice()) {
            SenderValueSet present = sent.withFact(new SenderValueSet.Presence(branching.property(), true));
            SenderValueSet absent = sent.withFact(new SenderValueSet.Presence(branching.property(), false));
            return isObject ? List.of(present.withSchemas(branching.schemasWhen(true)), absent) : List.of(sent);
        }
        Optional<Discriminator> discriminator = branching.discriminator().filter(any -> isObject);
        return discriminator.isPresent()
                ? splitByTag(sent, branching, discriminator.get())
                : splitByBranch(sent, branching);
    }

    /**
     * Returns claims, any one of which proves that the set is empty. Each says that a schema known to reject the values
     * also allows them all.
     */
    public static List<SchemaSubsetClaim> emptinessClaims(SenderValueSet sent) {
        // Each schema is used only once for a value, or else a proof could depend on itself for the same value.
        return sent.rejectingSchemas().stream()
                .map(rejecting -> new BranchingKeyword(rejecting, "not", ""))
                .filter(negation -> !sent.resolved().contains(negation))
                .map(negation -> SchemaSubsetClaim.ofOneKind(sent.withResolved(negation), List.of(negation.owner())))
                .toList();
    }

    private static List<SenderValueSet> splitByTag(
            SenderValueSet sent, BranchingKeyword branching, Discriminator discriminator) {
        List<SenderValueSet> cases = new ArrayList<>();
        String name = discriminator.property();
        BranchingKeyword.tagsInUse(branching.owner(), discriminator)
                .forEach((tag, branch) -> cases.add(
                        sent.withFact(new SenderValueSet.Tag(name, tag)).withSchemas(List.of(branch))));
        SenderValueSet untagged = sent.withFact(
                new SenderValueSet.OtherTag(name, discriminator.mapping().keySet()));
        if (discriminator.fallback().isPresent()) {
            cases.add(untagged.withSchemas(List.of(discriminator.fallback().get())));
        } else if (!discriminator.isClosed()) {
            cases.addAll(splitByBranch(untagged, branching));
        }
        return cases;
    }

    private static List<SenderValueSet> splitByBranch(SenderValueSet sent, BranchingKeyword branching) {
        List<SenderValueSet> cases = new ArrayList<>();
        for (int i = 0; i < branching.branches().size(); i++) {
            List<Schema> others = new ArrayList<>(branching.branches());
            SenderValueSet inBranch = sent.withSchemas(List.of(others.remove(i)));
            cases.add(branching.isExclusive() ? inBranch.excluding(others) : inBranch);
        }
        return cases;
    }
}
