package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;

/** Splits the sender's values into one case for each branch of a branching keyword. */
final class Cases {
    private Cases() {}

    static List<Sent> of(Sent whole, Fork fork) {
        Sent sent = whole.past(fork);
        if (fork.keyword().equals("if")) {
            return List.of(
                    sent.given(fork.condition()).and(fork.outcome(true)),
                    sent.except(List.of(fork.condition())).and(fork.outcome(false)));
        }
        if (!fork.isChoice()) {
            return sent.kind() != Kind.OBJECT
                    ? List.of(sent)
                    : List.of(
                            sent.knowing(new Sent.Presence(fork.property(), true))
                                    .and(fork.outcome(true)),
                            sent.knowing(new Sent.Presence(fork.property(), false)));
        }
        return fork.discriminator()
                .filter(any -> sent.kind() == Kind.OBJECT)
                .map(discriminator -> byTag(sent, fork, discriminator))
                .orElseGet(() -> byBranch(sent, fork));
    }

    /**
     * Returns claims, any one of which proves that the set is empty. Each says that a schema known to reject the values
     * also allows them all.
     */
    static List<Claim> emptiness(Sent sent) {
        // Each schema is used only once for a value. Otherwise a proof could depend on itself without descending to a
        // smaller value.
        return sent.refusing().stream()
                .map(refusing -> new Fork(refusing, "not", ""))
                .filter(use -> !sent.taken().contains(use))
                .map(use -> new Claim(sent.past(use), List.of(use.owner()), List.of(), true))
                .toList();
    }

    private static List<Sent> byTag(Sent sent, Fork fork, Discriminator discriminator) {
        List<Sent> cases = new ArrayList<>();
        Fork.tagsInUse(fork.owner(), discriminator)
                .forEach((tag, branch) -> cases.add(sent.knowing(new Sent.Tag(discriminator.property(), tag))
                        .and(List.of(branch))));
        Sent untagged = sent.knowing(new Sent.OtherTag(
                discriminator.property(), discriminator.mapping().keySet()));
        if (discriminator.fallback().isPresent()) {
            cases.add(untagged.and(List.of(discriminator.fallback().get())));
        } else if (!discriminator.isClosed()) {
            cases.addAll(byBranch(untagged, fork));
        }
        return cases;
    }

    private static List<Sent> byBranch(Sent sent, Fork fork) {
        List<Sent> cases = new ArrayList<>();
        for (int i = 0; i < fork.branches().size(); i++) {
            List<Schema> others = new ArrayList<>(fork.branches());
            Sent taking = sent.and(List.of(others.remove(i)));
            cases.add(fork.isExclusive() ? taking.except(others) : taking);
        }
        return cases;
    }
}
