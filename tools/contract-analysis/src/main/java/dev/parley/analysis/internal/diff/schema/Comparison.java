package dev.parley.analysis.internal.diff.schema;

import dev.parley.internal.json.JsonPath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The comparison of a sender's schema with a receiver's schema, for a whole value. */
public final class Comparison {
    private final Prover prover;
    private final Claim whole;

    Comparison(Prover prover, Claim whole) {
        this.prover = prover;
        this.whole = whole;
    }

    /** Returns each difference once, at the shortest path that leads to it. */
    public List<Difference> differences() {
        Map<List<Object>, Difference> found = new LinkedHashMap<>();
        Set<Claim> seen = new HashSet<>(List.of(whole));
        Deque<Trail> open = new ArrayDeque<>(List.of(new Trail(prover.proof(whole), null, null)));
        while (!open.isEmpty()) {
            Trail trail = open.remove();
            for (Gap gap : gaps(trail.proof())) {
                String path = gap.member()
                        .map(name -> JsonPath.member(trail.path(), name))
                        .orElseGet(trail::path);
                found.computeIfAbsent(
                                List.of(path, gap.weight(), gap.aspect(), gap.what()), same -> new Difference(path))
                        .add(gap, trail);
            }
            for (Proof.Need need : trail.proof().needs()) {
                if (!seen.contains(need.claim()) && !prover.holdsAny(need.unless())) {
                    seen.add(need.claim());
                    open.add(new Trail(prover.proof(need.claim()), trail, need));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /**
     * Returns the gaps at one location in a value, over all paths through the schemas.
     *
     * @param steps property names and indexes; {@link Integer#MAX_VALUE} means every index
     * @param includeAncestors whether to include the gaps of the enclosing objects and arrays
     */
    public Set<Gap> gapsAt(List<Object> steps, boolean alsoAbove) {
        Set<Gap> found = new HashSet<>();
        Set<Proof> here = cases(List.of(whole));
        for (Object step : steps) {
            here.forEach(proof -> gaps(proof).stream()
                    .filter(gap -> gap.member()
                            .map(step::equals)
                            .orElse(alsoAbove ? !isAboutOtherMembers(gap) : isAboutOtherMembers(gap)))
                    .forEach(found::add));
            here = cases(here.stream().flatMap(proof -> below(proof, step)).toList());
        }
        here.forEach(proof -> gaps(proof).stream()
                .filter(gap -> gap.member().isEmpty() && !(alsoAbove && isAboutOtherMembers(gap)))
                .forEach(found::add));
        return found;
    }

    private static boolean isAboutOtherMembers(Gap gap) {
        return gap.aspect() == Aspect.ADDITIONAL_PROPERTIES || gap.aspect() == Aspect.PROPERTY_NAMES;
    }

    private List<Gap> gaps(Proof proof) {
        return proof.doubts().stream()
                .filter(doubt -> !prover.holdsAny(doubt.unless()))
                .map(Proof.Doubt::gap)
                .toList();
    }

    private static Stream<Claim> below(Proof proof, Object step) {
        boolean isNamed = proof.needs().stream().anyMatch(need -> need.step().equals(step));
        Step every = step instanceof Integer ? Step.EVERY_ITEM : Step.EVERY_PROPERTY;
        return proof.needs().stream()
                .filter(need -> isNamed
                        ? need.step().equals(step)
                        : need.step() == every || (step.equals(Integer.MAX_VALUE) && need.step() instanceof Integer))
                .map(Proof.Need::claim);
    }

    /** Returns the proofs of these claims and of all their cases. */
    private Set<Proof> cases(List<Claim> claims) {
        Set<Proof> all = new HashSet<>();
        Deque<Claim> open = new ArrayDeque<>(claims);
        while (!open.isEmpty()) {
            Proof proof = prover.proof(open.remove());
            if (all.add(proof)) {
                proof.needs().stream().filter(need -> need.step() == Step.NONE).forEach(need -> open.add(need.claim()));
            }
        }
        return all;
    }
}
