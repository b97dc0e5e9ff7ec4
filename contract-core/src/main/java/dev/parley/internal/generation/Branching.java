package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reduces schemas to one {@link Demand} by choosing a branch for each {@code oneOf}, {@code anyOf} and condition. Each
 * attempt chooses differently.
 */
final class Branching {
    private static final int WRONG = 100;

    private final Wanted wanted;
    private final int attempt;
    private final boolean isVaried;
    private final boolean isLean;
    private final Dice dice;
    private final Demand demand = new Demand();
    private int ways = 1;
    private int settled;
    private boolean hasChosen;

    /** Unless {@code isVaried} is set, the first attempt uses the first branches in the spec. */
    Branching(Wanted wanted, Spot spot, int attempt, boolean isVaried) {
        this.wanted = wanted;
        this.attempt = attempt;
        this.isVaried = isVaried;
        this.isLean = spot.isLean();
        this.dice = new Dice(Dice.key(spot.key(), "branch"));
    }

    /** Resolves all choices, then adds constraints to avoid the excluded schemas that matched an earlier attempt. */
    Demand resolve(Set<Schema> offenders, Spot luck) {
        wanted.all().forEach(demand::add);
        demand.excluded.addAll(wanted.none());
        wanted.given().fieldNames().forEachRemaining(demand.required::add);
        if (wanted.isName()) {
            demand.types.retainAll(Set.of("string"));
        }
        settleNewParts();
        if (!offenders.isEmpty()) {
            Refutation refutation = new Refutation(demand, wanted.given(), luck.dice());
            for (int i = 0; i < demand.excluded.size(); i++) {
                if (offenders.contains(demand.excluded.get(i))) {
                    refutation.refute(demand.excluded.get(i), isLate());
                    settleNewParts();
                }
            }
            demand.rivals.stream().filter(offenders::contains).forEach(rival -> refutation.refute(rival, false));
        }
        Tags.addInherited(demand);
        return demand;
    }

    /** The number of branches in the largest choice, or 1 if there was no choice. */
    int ways() {
        return ways;
    }

    /** Whether every branch has been tried, so that an unusual value is now better than none. */
    boolean isLate() {
        return attempt >= 2 * ways + 2;
    }

    private void settleNewParts() {
        while (settled < demand.parts.size()) {
            Schema part = demand.parts.get(settled++);
            for (String keyword : Schema.CHOICES) {
                if (!part.children(keyword).isEmpty()) {
                    choose(part, keyword);
                }
            }
            part.child("not").ifPresent(demand.excluded::add);
            part.child("if").ifPresent(condition -> decide(part, condition));
            part.named("dependentSchemas").forEach(this::depend);
        }
    }

    private void choose(Schema owner, String keyword) {
        List<Schema> branches = owner.children(keyword);
        Optional<Discriminator> discriminator =
                keyword.equals("oneOf") || !owner.node().has("oneOf") ? owner.discriminator() : Optional.empty();
        Schema branch = discriminator
                .filter(known -> wanted.given().has(known.property()))
                .flatMap(known -> known.select(wanted.given()))
                .orElseGet(() -> pick(branches));
        demand.add(branch);
        boolean isTagged = discriminator.isPresent() && Tags.add(demand, discriminator.get(), branch);
        if (keyword.equals("oneOf")) {
            List<Schema> others = new ArrayList<>(branches);
            others.remove(branch);
            (isTagged ? demand.rivals : demand.excluded).addAll(others);
        }
    }

    /**
     * Each branch of the first choice gets two attempts in a row, so that the second can avoid the mistake of the
     * first.
     */
    private Schema pick(List<Schema> branches) {
        List<Schema> ranked = new ArrayList<>(branches);
        if (isVaried && !wanted.hasGiven()) {
            Collections.rotate(ranked, dice.below(ranked.size()));
        }
        // Ranking reads every branch. In a large spec that takes most of the time of the first response.
        if (attempt > 1 || cost(ranked.get(0)) > 0) {
            Map<Schema, Integer> costs = new HashMap<>();
            ranked.forEach(branch -> costs.put(branch, cost(branch)));
            ranked.sort(Comparator.comparing(costs::get));
        }
        ways = Math.max(ways, ranked.size());
        int turn = hasChosen && attempt > 1 ? new Dice(dice.next() + attempt).below(ranked.size()) : attempt / 2;
        hasChosen |= ranked.size() > 1;
        return ranked.get(turn % ranked.size());
    }

    private int cost(Schema branch) {
        try {
            if (wanted.hasGiven()) {
                return distanceFromGiven(branch);
            }
            Demand alone = new Demand();
            alone.add(branch);
            if (Collections.disjoint(alone.types, demand.types)) {
                return WRONG;
            }
            return alone.types.equals(Set.of("null")) ? 2 : isLean && alone.types.contains("object") ? 1 : 0;
        } catch (SpecFlaw warnedOf) {
            return Integer.MAX_VALUE;
        }
    }

    /** Missing values can still be added to a partial value, so only the values that it has count against a branch. */
    private int distanceFromGiven(Schema branch) {
        int distance = 0;
        for (Mismatch mismatch : branch.check(wanted.given())) {
            boolean isCurable = mismatch.value().isMissingNode()
                    || Set.of("minProperties", "oneOf").contains(mismatch.keyword());
            distance += isCurable ? 0 : WRONG;
        }
        return distance + unknownKeys(branch.shape(), wanted.given());
    }

    private static int unknownKeys(Shape shape, JsonNode given) {
        int unknown = given.isArray() && !given.isEmpty() ? unknownKeys(shape.item(0), given.get(0)) : 0;
        for (Map.Entry<String, JsonNode> member : given.properties()) {
            Shape inner = shape.property(member.getKey());
            unknown += (inner.schemas().isEmpty() ? 1 : 0) + unknownKeys(inner, member.getValue());
        }
        return unknown;
    }

    private void decide(Schema owner, Schema condition) {
        ways = Math.max(ways, 2);
        boolean holds = attempt < 2 ? canHold(condition) : toss() && (isLate() || canHold(condition));
        if (holds) {
            demand.add(condition);
        } else {
            demand.excluded.add(condition);
        }
        owner.child(holds ? "then" : "else").ifPresent(demand::add);
    }

    /** A quick check for a contradiction, such as two conditions that require different values for one property. */
    private boolean canHold(Schema condition) {
        if (wanted.hasGiven() && distanceFromGiven(condition) >= WRONG) {
            return false;
        }
        Demand both = new Demand();
        demand.parts.forEach(both::add);
        both.add(condition);
        for (String name : condition.shape().propertyNames()) {
            Demand property = new Demand();
            Members.ofProperty(both, name).forEach(property::add);
            if (property.isContradictory()) {
                return false;
            }
        }
        return !both.isContradictory();
    }

    private void depend(String property, Schema consequence) {
        ways = Math.max(ways, 2);
        if (demand.required.contains(property) || (attempt < 2 ? !isLean : toss())) {
            demand.add(consequence);
        } else {
            demand.absent.add(property);
        }
    }

    private boolean toss() {
        return new Dice(dice.next() + attempt).flip();
    }
}
