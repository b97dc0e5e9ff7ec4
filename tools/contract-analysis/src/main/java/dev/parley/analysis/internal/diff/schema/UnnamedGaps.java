package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the properties that neither side declares by name: pattern properties and additional properties. */
final class UnnamedGaps {
    private static final List<String> USUAL_NAMES = List.of("other", "x-other", "x", "X", "0");

    private final Proof proof;
    private final SentObject sent;
    private final Members taken;
    private final Set<String> named;
    private final Set<String> ownPatterns;

    UnnamedGaps(Proof proof, SentObject sent, Members taken, Set<String> named) {
        this.proof = proof;
        this.sent = sent;
        this.taken = taken;
        this.named = named;
        this.ownPatterns = sent.members().heard().names("patternProperties");
    }

    void find() {
        Set<String> certain = proof.sent().parts().names("patternProperties");
        for (String pattern : ownPatterns) {
            Strings names = Strings.matching(pattern);
            compare(
                    names,
                    sent.members().unnamed(pattern::equals, other -> overlaps(names, other)),
                    // A pattern that both sides have is compared in its own iteration.
                    taken.unnamed(
                            other -> other.equals(pattern) || (!certain.contains(other) && overlaps(names, other)),
                            other -> names.missing(other).search().isEmpty()));
        }
        Strings rest = new Strings(List.of(), List.copyOf(ownPatterns), 0, Integer.MAX_VALUE);
        List<Schema> additional = sent.members().unnamed(any -> false, any -> false);
        for (String pattern : taken.heard().names("patternProperties")) {
            compare(rest.and(Strings.matching(pattern)), additional, taken.unnamed(pattern::equals, any -> true));
            rest = rest.missing(pattern);
        }
        compare(rest, additional, taken.unnamed(any -> false, any -> false));
    }

    private void compare(Strings names, List<Schema> own, List<Schema> theirs) {
        if (theirs.isEmpty()
                || !sent.mayHaveUnnamed(own)
                || names.and(Strings.of(Parts.of(nameSchemas()))).search().isEmpty()) {
            return;
        }
        if (Parts.admitNothing(theirs)) {
            proof.add(Gap.refused(Aspect.ADDITIONAL_PROPERTIES, "a property that is not listed")
                    .within(() -> Probes.having(example(names))));
        } else {
            proof.below(Step.EVERY_PROPERTY, own, theirs, value -> Probes.holding(example(names), value));
        }
    }

    private String example(Strings names) {
        Strings allowed = names.and(Strings.of(Parts.of(nameSchemas())));
        Stream<String> found = Stream.of(1, 4, 8)
                .flatMap(length -> allowed.sized(length, Integer.MAX_VALUE).search().example().stream());
        return Stream.concat(USUAL_NAMES.stream(), found)
                .filter(name -> !named.contains(name)
                        && sent.mayHave(name)
                        && names.matched().stream().allMatch(pattern -> Members.isFound(pattern, name))
                        && names.missed().stream().noneMatch(pattern -> Members.isFound(pattern, name)))
                .findFirst()
                .orElseGet(() -> proof.samples().any(nameSchemas()).asText());
    }

    private List<Schema> nameSchemas() {
        return proof.sent().parts().children("propertyNames");
    }

    private static boolean overlaps(Strings names, String pattern) {
        return !names.and(Strings.matching(pattern)).search().isEmpty();
    }
}
