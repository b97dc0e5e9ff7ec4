package dev.parley.mock.internal;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.mock.internal.expectations.ProbedFieldExpectations;
import dev.parley.mock.internal.probe.ProbeFindings;
import dev.parley.mock.internal.probe.ResponseFieldTree;
import dev.parley.mock.internal.recording.MockRecorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** The exchanges of one passing test with all its mocks, ready to be stored. */
public final class TestRecording {
    private record ContractRecording(
            MockRecorder recorder,
            String test,
            List<RecordedInteraction> interactions,
            ProbedResponseFields probeRecord) {
        List<RecordedInteraction> withProbedFields() {
            return probeRecord.fields().isEmpty()
                    ? interactions
                    : ProbedFieldExpectations.addTo(interactions, probeRecord, test, recorder.project());
        }
    }

    private final List<ContractRecording> contracts = new ArrayList<>();

    private final boolean hasRealTraffic;

    private TestRecording(boolean hasRealTraffic) {
        this.hasRealTraffic = hasRealTraffic;
    }

    /** Throws an {@link AssertionError} if fixtures are frozen and an exchange has no approved one. */
    public static TestRecording prepare(List<MockSession> sessions, String test) {
        TestRecording recording = new TestRecording(sessions.stream().anyMatch(MockSession::hasRealTraffic));
        sessions.forEach(session ->
                recording.contractFor(session.recorder(), test).interactions().addAll(session.interactions()));
        sessions.forEach(session -> session.warnAboutStates(test));
        TestFailureCollector failures = new TestFailureCollector();
        recording.contracts.forEach(recorded -> recorded.recorder()
                .frozenFailures(recorded.test(), recorded.withProbedFields())
                .forEach(failures::add));
        failures.throwIfAny();
        return recording;
    }

    public boolean hasRealTraffic() {
        return hasRealTraffic;
    }

    public ResponseFieldTree fields() {
        ResponseFieldTree fields = new ResponseFieldTree();
        contracts.forEach(recorded -> recorded.interactions()
                .forEach(interaction -> fields.add(recorded.recorder().provider(), interaction)));
        return fields;
    }

    /** Stores the probe's findings, for {@link #store} and for later runs. */
    public void saveProbeFindings(ProbeFindings findings) {
        contracts.replaceAll(recorded -> new ContractRecording(
                recorded.recorder(),
                recorded.test(),
                recorded.interactions(),
                findings.recordFor(recorded.recorder().provider())));
        contracts.forEach(recorded -> recorded.recorder().saveProbeRecord(recorded.test(), recorded.probeRecord()));
    }

    /** Stores the drafts. Returns the number of new drafts for each review command. */
    public Map<String, Integer> store() {
        Map<String, Integer> drafts = new TreeMap<>();
        for (ContractRecording recorded : contracts) {
            int added = recorded.recorder().record(recorded.test(), recorded.withProbedFields());
            if (added > 0) {
                drafts.merge(recorded.recorder().reviewCommand(), added, Integer::sum);
            }
        }
        return drafts;
    }

    /**
     * Adds, for each contract, a function that uploads the pending drafts at the end of the run and returns whether
     * they arrived.
     */
    public void addUploaders(Map<List<String>, BooleanSupplier> byContract) {
        contracts.forEach(
                recorded -> byContract.putIfAbsent(recorded.recorder().contractKey(), recorded.recorder()::flush));
    }

    /**
     * Two mocks of one provider share a recording, or each would replace the other's drafts. Different specs are kept
     * apart, because they define different secrets.
     */
    private ContractRecording contractFor(MockRecorder recorder, String test) {
        List<ContractRecording> related = contracts.stream()
                .filter(recorded -> recorded.recorder().contractKey().equals(recorder.contractKey()))
                .toList();
        for (ContractRecording recorded : related) {
            if (recorded.recorder().spec().equals(recorder.spec())) {
                return recorded;
            }
        }
        String name = related.isEmpty() ? test : test + " (spec " + (related.size() + 1) + ")";
        ContractRecording recorded =
                new ContractRecording(recorder, name, new ArrayList<>(), recorder.readProbeRecord(name));
        contracts.add(recorded);
        return recorded;
    }
}
