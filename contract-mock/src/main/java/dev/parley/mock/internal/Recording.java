package dev.parley.mock.internal;

import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.mock.internal.needs.Measured;
import dev.parley.mock.internal.probe.FieldTree;
import dev.parley.mock.internal.probe.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** The exchanges of one passing test with all its mocks, ready to be stored. */
public final class Recording {
    private record Take(Tape tape, String test, List<Interaction> interactions, ProbeRecord measured) {
        List<Interaction> withMeasured() {
            return measured.fields().isEmpty() ? interactions : Measured.addTo(interactions, measured, test);
        }
    }

    private final List<Take> takes = new ArrayList<>();

    private final boolean hasRealTraffic;

    private Recording(boolean hasRealTraffic) {
        this.hasRealTraffic = hasRealTraffic;
    }

    /** Throws an {@link AssertionError} if fixtures are frozen and an exchange has no approved one. */
    public static Recording prepare(List<Session> sessions, String test) {
        Recording recording = new Recording(sessions.stream().anyMatch(Session::hasRealTraffic));
        sessions.forEach(
                session -> recording.takeOf(session.tape(), test).interactions().addAll(session.interactions()));
        sessions.forEach(session -> session.warnOfStates(test));
        Verdict verdict = new Verdict();
        recording.takes.forEach(
                take -> take.tape().objections(take.test(), take.withMeasured()).forEach(verdict::add));
        verdict.enforce();
        return recording;
    }

    public boolean hasRealTraffic() {
        return hasRealTraffic;
    }

    public FieldTree fields() {
        FieldTree fields = new FieldTree();
        takes.forEach(take -> take.interactions()
                .forEach(interaction -> fields.add(take.tape().provider(), interaction)));
        return fields;
    }

    /** Stores the probe's findings, for {@link #store} and for later runs. */
    public void keep(Findings findings) {
        takes.replaceAll(take -> new Take(
                take.tape(),
                take.test(),
                take.interactions(),
                findings.of(take.tape().provider())));
        takes.forEach(take -> take.tape().keep(take.test(), take.measured()));
    }

    /** Stores the drafts. Returns the number of new drafts for each review command. */
    public Map<String, Integer> store() {
        Map<String, Integer> drafts = new TreeMap<>();
        for (Take take : takes) {
            int added = take.tape().record(take.test(), take.withMeasured());
            if (added > 0) {
                drafts.merge(take.tape().reviewCommand(), added, Integer::sum);
            }
        }
        return drafts;
    }

    /**
     * Adds, for each contract, a function that uploads the pending drafts at the end of the run and returns whether
     * they arrived.
     */
    public void addSenders(Map<List<String>, BooleanSupplier> byContract) {
        takes.forEach(take -> byContract.putIfAbsent(take.tape().contract(), take.tape()::finish));
    }

    /**
     * Two mocks of one provider share a recording, or each would replace the other's drafts. Different specs are kept
     * apart, because they define different secrets.
     */
    private Take takeOf(Tape tape, String test) {
        List<Take> related = takes.stream()
                .filter(take -> take.tape().contract().equals(tape.contract()))
                .toList();
        for (Take take : related) {
            if (take.tape().spec().equals(tape.spec())) {
                return take;
            }
        }
        String name = related.isEmpty() ? test : test + " (spec " + (related.size() + 1) + ")";
        Take take = new Take(tape, name, new ArrayList<>(), tape.measured(name));
        takes.add(take);
        return take;
    }
}
