package dev.parley.mock.internal.probe;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.ProbedResponseFields.RequiredField;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Measures which response fields one test needs. */
public final class FieldUsageProbe {

    private final ResponseFieldTree tree;
    private final int budget;
    private final Predicate<ProbeMutation> test;
    private final Map<String, Set<RequiredField>> neededByProvider = new HashMap<>();
    private final List<String> risks = new ArrayList<>();
    private final Set<ProbedField> checkedAncestors = new HashSet<>();
    private int reruns;

    private FieldUsageProbe(ResponseFieldTree tree, int budget, Predicate<ProbeMutation> test) {
        this.tree = tree;
        this.budget = budget;
        this.test = test;
    }

    /**
     * Reruns a test. The predicate returns whether it passed.
     *
     * @throws ParleyException if the test is not repeatable or the budget runs out; the message is written to follow
     *     the test's name
     */
    public static ProbeFindings measure(ResponseFieldTree tree, int budget, Predicate<ProbeMutation> test) {
        return new FieldUsageProbe(tree, budget, test).measure();
    }

    private ProbeFindings measure() {
        requireRepeatable(List.of());
        // Leaves first: a client may check that an object exists, and then assume that its fields do.
        NeededFieldBisection<ProbedField> bisection = new NeededFieldBisection<>(this::passesWithout);
        bisection.classify(tree.leaves(), ProbedField::ancestors);
        bisection.classify(tree.containers(), ProbedField::ancestors);
        bisection.needed().forEach(field -> confirmNeeded(field, bisection.unneeded()));
        requireRepeatable(bisection.unneeded());
        return new ProbeFindings(neededByProvider, risks, tree.leaves().size(), reruns);
    }

    /** A client that has cached its response passes whatever the mock does, and would seem to need no fields. */
    private void requireRepeatable(List<ProbedField> unneeded) {
        ProbeMutation mutation = new ProbeMutation(unneeded, List.of());
        if (!passes(mutation)) {
            throw notRepeatable("it failed on responses with which it had passed");
        }
        if (unneeded.isEmpty() && !mutation.requestedResponses().containsAll(tree.responseKeys())) {
            throw notRepeatable("it did not request the same responses again");
        }
    }

    /** A field counts as needed only after two failures, because a flaky test can fail once by chance. */
    private void confirmNeeded(ProbedField field, List<ProbedField> unneeded) {
        boolean failsAlone = !passesWithout(List.of(field));
        String path = field.path().toString();
        List<ProbedField> withUnneeded =
                Stream.concat(unneeded.stream(), Stream.of(field)).toList();
        if (!failsAlone && passesWithout(withUnneeded)) {
            throw notRepeatable("it both failed and passed without " + path);
        }
        boolean failsOnNull = failsOnNull(field);
        ProbedField.ResponseKey key = field.responseKey();
        neededByProvider
                .computeIfAbsent(key.provider(), provider -> new HashSet<>())
                .add(new RequiredField(key.operation(), key.status(), path, tree.isNullable(field) && !failsOnNull));
        for (ProbedField ancestor : field.ancestors()) {
            if (checkedAncestors.add(ancestor)) {
                boolean failsIfAbsent = tree.isOptional(ancestor) && !passesWithout(List.of(ancestor));
                addRisk(ancestor, failsIfAbsent, failsOnNull(ancestor));
            }
        }
        addRisk(field, failsAlone && tree.isOptional(field), failsOnNull);
    }

    private void addRisk(ProbedField field, boolean mayBeAbsent, boolean mayBeNull) {
        if (mayBeAbsent || mayBeNull) {
            risks.add(field + " is " + (!mayBeNull ? "optional" : mayBeAbsent ? "optional and nullable" : "nullable"));
        }
    }

    private boolean failsOnNull(ProbedField field) {
        return tree.isNullable(field) && !tree.wasNull(field) && !passes(new ProbeMutation(List.of(), List.of(field)));
    }

    private boolean passesWithout(List<ProbedField> fields) {
        return passes(new ProbeMutation(fields, List.of()));
    }

    private boolean passes(ProbeMutation mutation) {
        if (reruns == budget) {
            throw new ParleyException("used up its budget of " + Text.count(budget, "rerun") + ". Raise "
                    + Setting.PROBE_BUDGET + ", or declare its fields with reads(...).");
        }
        reruns++;
        return test.test(mutation);
    }

    private static ParleyException notRepeatable(String evidence) {
        return new ParleyException("is not repeatable: " + evidence
                + ". Look for state that outlives it, or declare its fields with reads(...).");
    }
}
