package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates a {@code oneOf} or {@code anyOf}. If no branch matches, it reports only the closest branch's errors. */
@SuppressWarnings("AvoidCommonTypeNames")
final class OneOfAnyOfRule implements CustomSchemaRule {
    private static final int WRONG_TYPE_COST = 1_000_000;
    private static final int WRONG_DISCRIMINATOR_COST = 10_000;
    private static final int OTHER_ERROR_COST = 10;

    private final Schema owner;
    private final List<Schema> branches;
    private final boolean exactlyOne;
    private final @Nullable Discriminator discriminator;

    OneOfAnyOfRule(Schema owner, String keyword) {
        this.owner = owner;
        this.branches = owner.children(keyword);
        this.exactlyOne = keyword.equals("oneOf");
        this.discriminator = owner.discriminator(keyword).orElse(null);
    }

    @Override
    public void apply(SchemaValidationRun run, JsonNode value, NodePath at) {
        if (discriminator != null && value.isObject()) {
            Optional<Schema> chosen = discriminator.select(value);
            if (chosen.isPresent()) {
                run.failAll(run.tryBranch(chosen.get(), 0, value, at));
                return;
            }
            if (discriminator.isClosed()) {
                String property = discriminator.property();
                run.fail("discriminator", at.append(property), value.path(property), owner);
                return;
            }
        }
        tryEachBranch(run, value, at);
    }

    private void tryEachBranch(SchemaValidationRun run, JsonNode value, NodePath at) {
        // The "unevaluated" keywords need the results of every matching branch.
        boolean needsAll = exactlyOne || run.isUnevaluatedItemsPresent() || run.isUnevaluatedPropertiesPresent();
        List<List<Error>> outcomes = new ArrayList<>(branches.size());
        int matchCount = 0;
        for (int i = 0; i < branches.size() && (needsAll || matchCount == 0); i++) {
            List<Error> errors = run.tryBranch(branches.get(i), i, value, at);
            outcomes.add(errors);
            matchCount += errors.isEmpty() ? 1 : 0;
        }
        if (matchCount > 1 && exactlyOne) {
            run.fail("oneOf", at, value, owner);
        } else if (matchCount == 0) {
            reportClosestBranch(run, outcomes, value, at);
        }
    }

    private void reportClosestBranch(SchemaValidationRun run, List<List<Error>> outcomes, JsonNode value, NodePath at) {
        int closest = 0;
        long minDistance = Long.MAX_VALUE;
        boolean anyTypeMatches = false;
        for (int i = 0; i < outcomes.size(); i++) {
            long distance = distance(branches.get(i), outcomes.get(i), value, at);
            anyTypeMatches |= outcomes.get(i).stream().noneMatch(error -> isWrongType(error, at));
            if (distance < minDistance) {
                minDistance = distance;
                closest = i;
            }
        }
        if (anyTypeMatches) {
            run.failAll(outcomes.get(closest));
        } else {
            run.fail("branchType", at, value, owner);
        }
    }

    /** A wrong type costs most, then a wrong discriminator value, then each key that the branch does not declare. */
    private static long distance(Schema branch, List<Error> errors, JsonNode value, NodePath at) {
        long distance = 0;
        for (Error error : errors) {
            if (isWrongType(error, at)) {
                distance += WRONG_TYPE_COST;
            } else if (isWrongDiscriminator(error, at)) {
                distance += WRONG_DISCRIMINATOR_COST;
            } else {
                distance += OTHER_ERROR_COST;
            }
        }
        if (value.isObject()) {
            Set<String> known = branch.shape().propertyNames();
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                distance += known.contains(member.getKey()) ? 0 : 2 * OTHER_ERROR_COST;
            }
        }
        return distance;
    }

    private static boolean isWrongType(Error error, NodePath at) {
        return (error.getKeyword().equals("type") || error.getKeyword().equals("branchType"))
                && error.getInstanceLocation().equals(at);
    }

    /** Here a discriminator is any property for which a branch allows only one value. */
    private static boolean isWrongDiscriminator(Error error, NodePath at) {
        JsonNode listed = ((Schema) error.getArguments()[0]).keywords().path("enum");
        boolean allowsOneValue =
                error.getKeyword().equals("const") || (error.getKeyword().equals("enum") && listed.size() == 1);
        return allowsOneValue && at.equals(error.getInstanceLocation().getParent());
    }
}
