package dev.parley.internal.generation.value;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.generation.data.SeededRandom;
import dev.parley.internal.generation.data.ValuePosition;
import dev.parley.internal.schema.Discriminator;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaKeywords;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reduces schemas to one {@link MergedConstraints}. Each attempt takes other branches of choices and conditions. */
final class GenerationBranchSelector {
    private static final int MISMATCH_COST = 100;

    private final ValueRequirements wanted;
    private final int attempt;
    private final boolean isVaried;
    private final boolean isMinimal;
    private final SeededRandom random;
    private final MergedConstraints constraints = new MergedConstraints(List.of());
    private int branchCount = 1;
    private int resolvedPartCount;
    private boolean hasChosen;

    /** Unless {@code isVaried} is set, the first attempt uses the first branches in the spec. */
    GenerationBranchSelector(ValueRequirements wanted, ValuePosition position, int attempt, boolean isVaried) {
        this.wanted = wanted;
        this.attempt = attempt;
        this.isVaried = isVaried;
        this.isMinimal = position.isMinimal();
        this.random = new SeededRandom(SeededRandom.deriveSeed(position.seed(), "branch"));
    }

    /** Resolves all choices, then adds constraints to avoid the excluded schemas that matched an earlier attempt. */
    MergedConstraints resolve(Set<Schema> wronglyMatched, ValuePosition attemptPosition) {
        wanted.schemas().forEach(constraints::add);
        constraints.excluded.addAll(wanted.excluded());
        wanted.given().fieldNames().forEachRemaining(constraints.required::add);
        if (wanted.isPropertyName()) {
            constraints.types.retainAll(Set.of("string"));
        }
        resolveNewParts();
        if (!wronglyMatched.isEmpty()) {
            SchemaNegator negator = new SchemaNegator(constraints, wanted.given(), attemptPosition.random());
            for (int i = 0; i < constraints.excluded.size(); i++) {
                if (wronglyMatched.contains(constraints.excluded.get(i))) {
                    negator.negate(constraints.excluded.get(i), hasTriedAllBranches());
                    resolveNewParts();
                }
            }
            constraints.unselectedBranches.stream()
                    .filter(wronglyMatched::contains)
                    .forEach(otherBranch -> negator.negate(otherBranch, false));
        }
        DiscriminatorValues.addInherited(constraints);
        return constraints;
    }

    /** The number of branches in the largest choice, or 1 if there was no choice. */
    int branchCount() {
        return branchCount;
    }

    /** Whether every branch has been tried, so that an unusual value is now better than none. */
    boolean hasTriedAllBranches() {
        return attempt >= 2 * branchCount + 2;
    }

    private void resolveNewParts() {
        while (resolvedPartCount < constraints.list().size()) {
            Schema part = constraints.list().get(resolvedPartCount++);
            for (String keyword : SchemaKeywords.CHOICES) {
                if (!part.children(keyword).isEmpty()) {
                    resolveChoice(part, keyword);
                }
            }
            part.child("not").ifPresent(constraints.excluded::add);
            part.child("if").ifPresent(condition -> resolveCondition(part, condition));
            part.namedChildren("dependentSchemas").forEach(this::resolveDependentSchema);
        }
    }

    private void resolveChoice(Schema owner, String keyword) {
        List<Schema> branches = owner.children(keyword);
        Optional<Discriminator> discriminator = owner.discriminator(keyword);
        Schema branch = discriminator
                .filter(known -> wanted.given().has(known.property()))
                .flatMap(known -> known.select(wanted.given()))
                .orElseGet(() -> pickBranch(branches));
        constraints.add(branch);
        boolean hasDiscriminatorValue =
                discriminator.isPresent() && DiscriminatorValues.add(constraints, discriminator.get(), branch);
        if (keyword.equals("oneOf")) {
            List<Schema> others = new ArrayList<>(branches);
            others.remove(branch);
            (hasDiscriminatorValue ? constraints.unselectedBranches : constraints.excluded).addAll(others);
        }
    }

    /** Each branch of the first choice gets two attempts in a row, so the second can avoid the first one's mistake. */
    private Schema pickBranch(List<Schema> branches) {
        List<Schema> ranked = new ArrayList<>(branches);
        if (isVaried && !wanted.hasGiven()) {
            Collections.rotate(ranked, random.nextInt(ranked.size()));
        }
        // Ranking reads every branch. In a large spec that takes most of the time of the first response.
        if (attempt > 1 || cost(ranked.get(0)) > 0) {
            Map<Schema, Integer> costs = new HashMap<>();
            ranked.forEach(branch -> costs.put(branch, cost(branch)));
            ranked.sort(Comparator.comparing(costs::get));
        }
        branchCount = Math.max(branchCount, ranked.size());
        int index = hasChosen && attempt > 1 ? nextRandom().nextInt(ranked.size()) : attempt / 2;
        hasChosen |= ranked.size() > 1;
        return ranked.get(index % ranked.size());
    }

    private int cost(Schema branch) {
        try {
            if (wanted.hasGiven()) {
                return distanceFromGiven(branch);
            }
            Set<String> types = new MergedConstraints(List.of(branch)).types;
            if (Collections.disjoint(types, constraints.types)) {
                return MISMATCH_COST;
            }
            return types.equals(Set.of("null")) ? 2 : isMinimal && types.contains("object") ? 1 : 0;
        } catch (InvalidSpecException alreadyReported) {
            return Integer.MAX_VALUE;
        }
    }

    /** Missing values can still be added to a partial value, so only the values that it has count against a branch. */
    private int distanceFromGiven(Schema branch) {
        int distance = 0;
        for (SchemaMismatch mismatch : branch.validate(wanted.given())) {
            boolean isFixable = mismatch.value().isMissingNode()
                    || Set.of("minProperties", "oneOf").contains(mismatch.keyword());
            distance += isFixable ? 0 : MISMATCH_COST;
        }
        return distance + countUnknownKeys(branch.shape(), wanted.given());
    }

    private static int countUnknownKeys(SchemaShape shape, JsonNode given) {
        int unknown = given.isArray() && !given.isEmpty() ? countUnknownKeys(shape.item(0), given.get(0)) : 0;
        for (Map.Entry<String, JsonNode> member : given.properties()) {
            SchemaShape inner = shape.property(member.getKey());
            unknown += (inner.schemas().isEmpty() ? 1 : 0) + countUnknownKeys(inner, member.getValue());
        }
        return unknown;
    }

    private void resolveCondition(Schema owner, Schema condition) {
        branchCount = Math.max(branchCount, 2);
        boolean isTrue = attempt < 2
                ? mayBeSatisfiable(condition)
                : nextRandom().nextBoolean() && (hasTriedAllBranches() || mayBeSatisfiable(condition));
        if (isTrue) {
            constraints.add(condition);
        } else {
            constraints.excluded.add(condition);
        }
        owner.child(isTrue ? "then" : "else").ifPresent(constraints::add);
    }

    /** A quick check for a contradiction, such as two conditions that require different values for one property. */
    private boolean mayBeSatisfiable(Schema condition) {
        if (wanted.hasGiven() && distanceFromGiven(condition) >= MISMATCH_COST) {
            return false;
        }
        MergedConstraints combined = new MergedConstraints(constraints.list());
        combined.add(condition);
        for (String name : condition.shape().propertyNames()) {
            if (new MergedConstraints(MemberSchemaFinder.ofProperty(combined, name)).isContradictory()) {
                return false;
            }
        }
        return !combined.isContradictory();
    }

    private void resolveDependentSchema(String property, Schema dependentSchema) {
        branchCount = Math.max(branchCount, 2);
        if (constraints.required.contains(property)
                || (attempt < 2 ? !isMinimal : nextRandom().nextBoolean())) {
            constraints.add(dependentSchema);
        } else {
            constraints.absentProperties.add(property);
        }
    }

    private SeededRandom nextRandom() {
        return new SeededRandom(random.nextLong() + attempt);
    }
}
