package dev.parley.mock.internal.probe;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.fixture.ProbeRecord;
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
public final class Probe {

    private final FieldTree tree;
    private final int budget;
    private final Predicate<Trial> test;
    private final Map<String, Set<ProbeRecord.Needed>> needs = new HashMap<>();
    private final List<String> risks = new ArrayList<>();
    private final Set<Field> judgedHolders = new HashSet<>();
    private int reruns;

    private Probe(FieldTree tree, int budget, Predicate<Trial> test) {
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
    public static Findings measure(FieldTree tree, int budget, Predicate<Trial> test) {
        return new Probe(tree, budget, test).measure();
    }

    private Findings measure() {
        requireRepeatable(List.of());
        // Leaves first: a client may check that an object exists, and then assume that its fields do.
        Halving<Field> halving = new Halving<>(this::passesWithout);
        halving.sort(tree.leaves(), Field::holders);
        halving.sort(tree.holders(), Field::holders);
        halving.needed().forEach(field -> judge(field, halving.spare()));
        requireRepeatable(halving.spare());
        return new Findings(needs, risks, tree.leaves().size(), reruns);
    }

    /** A client that has cached its response passes whatever the mock does, and would seem to need no fields. */
    private void requireRepeatable(List<Field> spare) {
        Trial trial = new Trial(spare, List.of());
        if (!passes(trial)) {
            throw unrepeatable("it failed on responses with which it had passed");
        }
        if (spare.isEmpty() && !trial.asked().containsAll(tree.subjects())) {
            throw unrepeatable("it did not request the same responses again");
        }
    }

    /** A field counts as needed only after two failures, because a flaky test can fail once by chance. */
    private void judge(Field field, List<Field> spare) {
        boolean failsAlone = !passesWithout(List.of(field));
        if (!failsAlone
                && passesWithout(Stream.concat(spare.stream(), Stream.of(field)).toList())) {
            throw unrepeatable("it both failed and passed without " + Places.of(field.place()));
        }
        boolean failsOnNull = failsOnNull(field);
        Subject subject = field.subject();
        needs.computeIfAbsent(subject.provider(), provider -> new HashSet<>())
                .add(new ProbeRecord.Needed(
                        subject.operation(),
                        subject.status(),
                        Places.of(field.place()),
                        tree.isNullable(field) && !failsOnNull));
        for (Field holder : field.holders()) {
            if (judgedHolders.add(holder)) {
                report(holder, tree.isOptional(holder) && !passesWithout(List.of(holder)), failsOnNull(holder));
            }
        }
        report(field, failsAlone && tree.isOptional(field), failsOnNull);
    }

    private void report(Field field, boolean mayBeAbsent, boolean mayBeNull) {
        if (mayBeAbsent || mayBeNull) {
            risks.add(field + " is " + (!mayBeNull ? "optional" : mayBeAbsent ? "optional and nullable" : "nullable"));
        }
    }

    private boolean failsOnNull(Field field) {
        return tree.isNullable(field) && !tree.wasNull(field) && !passes(new Trial(List.of(), List.of(field)));
    }

    private boolean passesWithout(List<Field> fields) {
        return passes(new Trial(fields, List.of()));
    }

    private boolean passes(Trial trial) {
        if (reruns == budget) {
            throw new ParleyException("used up its budget of " + Text.count(budget, "rerun") + ". Raise "
                    + Setting.PROBE_BUDGET + ", or declare its fields with reads(...).");
        }
        reruns++;
        return test.test(trial);
    }

    private static ParleyException unrepeatable(String sign) {
        return new ParleyException("is not repeatable: " + sign
                + ". Look for state that outlives it, or declare its fields with reads(...).");
    }
}
