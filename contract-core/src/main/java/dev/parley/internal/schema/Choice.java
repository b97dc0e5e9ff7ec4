package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Validates a {@code oneOf} or {@code anyOf}. If no branch matches, it reports the errors of the closest branch only.
 */
@SuppressWarnings("AvoidCommonTypeNames")
final class Choice implements Rule {
    private static final int WRONG_TYPE = 1_000_000;
    private static final int WRONG_TAG = 10_000;
    private static final int FAULT = 10;

    private final Schema owner;
    private final List<Schema> branches;
    private final boolean exactlyOne;
    private final @Nullable Discriminator discriminator;

    Choice(Schema owner, String keyword) {
        this.owner = owner;
        this.branches = owner.children(keyword);
        this.exactlyOne = keyword.equals("oneOf");
        this.discriminator =
                exactlyOne || !owner.node().has("oneOf") ? owner.discriminator().orElse(null) : null;
    }

    @Override
    public void apply(Evaluation evaluation, JsonNode value, NodePath at) {
        if (discriminator != null && value.isObject()) {
            Optional<Schema> chosen = discriminator.select(value);
            if (chosen.isPresent()) {
                evaluation.failAll(evaluation.trial(chosen.get(), 0, value, at));
                return;
            }
            if (discriminator.isClosed()) {
                evaluation.fail(
                        "discriminator",
                        at.append(discriminator.property()),
                        value.path(discriminator.property()),
                        owner);
                return;
            }
        }
        tryEachBranch(evaluation, value, at);
    }

    private void tryEachBranch(Evaluation evaluation, JsonNode value, NodePath at) {
        // The "unevaluated" keywords need the results of every matching branch.
        boolean needsAll =
                exactlyOne || evaluation.isUnevaluatedItemsPresent() || evaluation.isUnevaluatedPropertiesPresent();
        List<List<Error>> outcomes = new ArrayList<>(branches.size());
        int fitting = 0;
        for (int i = 0; i < branches.size() && (needsAll || fitting == 0); i++) {
            List<Error> errors = evaluation.trial(branches.get(i), i, value, at);
            outcomes.add(errors);
            fitting += errors.isEmpty() ? 1 : 0;
        }
        if (fitting > 1 && exactlyOne) {
            evaluation.fail("oneOf", at, value, owner);
        } else if (fitting == 0) {
            reportMeantBranch(evaluation, outcomes, value, at);
        }
    }

    private void reportMeantBranch(Evaluation evaluation, List<List<Error>> outcomes, JsonNode value, NodePath at) {
        int meant = 0;
        long least = Long.MAX_VALUE;
        boolean anyOfItsType = false;
        for (int i = 0; i < outcomes.size(); i++) {
            long distance = distance(branches.get(i), outcomes.get(i), value, at);
            anyOfItsType |= outcomes.get(i).stream().noneMatch(error -> isWrongType(error, at));
            if (distance < least) {
                least = distance;
                meant = i;
            }
        }
        if (anyOfItsType) {
            evaluation.failAll(outcomes.get(meant));
        } else {
            evaluation.fail("branchType", at, value, owner);
        }
    }

    /**
     * A wrong type costs most, then a wrong discriminator value. Otherwise the closest branch is the one that declares
     * most of the value's keys.
     */
    private static long distance(Schema branch, List<Error> errors, JsonNode value, NodePath at) {
        long distance = 0;
        for (Error error : errors) {
            if (isWrongType(error, at)) {
                distance += WRONG_TYPE;
            } else if (isWrongTag(error, at)) {
                distance += WRONG_TAG;
            } else {
                distance += FAULT;
            }
        }
        if (value.isObject()) {
            Set<String> known = branch.shape().propertyNames();
            distance += 2L
                    * FAULT
                    * value.properties().stream()
                            .filter(member -> !known.contains(member.getKey()))
                            .count();
        }
        return distance;
    }

    private static boolean isWrongType(Error error, NodePath at) {
        return (error.getKeyword().equals("type") || error.getKeyword().equals("branchType"))
                && error.getInstanceLocation().equals(at);
    }

    /** Here a discriminator is any property for which a branch allows only one value. */
    private static boolean isWrongTag(Error error, NodePath at) {
        boolean pinned = error.getKeyword().equals("const")
                || (error.getKeyword().equals("enum")
                        && ((Schema) error.getArguments()[0])
                                        .keywords()
                                        .path("enum")
                                        .size()
                                == 1);
        return pinned && at.equals(error.getInstanceLocation().getParent());
    }
}
