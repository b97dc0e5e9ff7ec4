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
    /** The test's exchanges with one provider. */
    private static final class Contract {
        final MockRecorder recorder;
        final String test;
        final List<RecordedInteraction> interactions = new ArrayList<>();
        ProbedResponseFields probed;

        Contract(MockRecorder recorder, String test) {
            this.recorder = recorder;
            this.test = test;
            this.probed = recorder.readProbeRecord(test);
        }

        List<RecordedInteraction> withProbedFields() {
            return probed.fields().isEmpty()
                    ? interactions
                    : new ProbedFieldExpectations(probed, test, recorder.project()).applyTo(interactions);
        }
    }

    private final List<Contract> contracts = new ArrayList<>();

    private boolean hasRealTraffic;

    private TestRecording() {}

    /** Throws an {@link AssertionError} if fixtures are frozen and an exchange has no approved one. */
    public static TestRecording prepare(List<MockSession> sessions, String test) {
        TestRecording recording = new TestRecording();
        for (MockSession session : sessions) {
            recording.hasRealTraffic |= session.hasRealTraffic();
            recording.contractFor(session.recorder(), test).interactions.addAll(session.interactions());
            session.warnAboutStates(test);
        }
        List<String> failures = new ArrayList<>();
        for (Contract contract : recording.contracts) {
            failures.addAll(contract.recorder.frozenFailures(contract.test, contract.withProbedFields()));
        }
        MockSessionChecks.failIfAny(failures);
        return recording;
    }

    public boolean hasRealTraffic() {
        return hasRealTraffic;
    }

    public ResponseFieldTree fields() {
        ResponseFieldTree fields = new ResponseFieldTree();
        for (Contract contract : contracts) {
            contract.interactions.forEach(interaction -> fields.add(contract.recorder.provider(), interaction));
        }
        return fields;
    }

    /** Stores the probe's findings, for {@link #store} and for later runs. */
    public void saveProbeFindings(ProbeFindings findings) {
        for (Contract contract : contracts) {
            contract.probed = findings.recordFor(contract.recorder.provider());
            contract.recorder.saveProbeRecord(contract.test, contract.probed);
        }
    }

    /** Stores the drafts. Returns the number of new drafts for each review command. */
    public Map<String, Integer> store() {
        Map<String, Integer> drafts = new TreeMap<>();
        for (Contract contract : contracts) {
            int added = contract.recorder.record(contract.test, contract.withProbedFields());
            if (added > 0) {
                drafts.merge(contract.recorder.reviewCommand(), added, Integer::sum);
            }
        }
        return drafts;
    }

    /** Adds a function for each contract that uploads its pending drafts and returns whether they arrived. */
    public void addUploaders(Map<List<String>, BooleanSupplier> byContract) {
        contracts.forEach(
                contract -> byContract.putIfAbsent(contract.recorder.contractKey(), contract.recorder::flush));
    }

    /**
     * Two mocks of one provider share a recording, or each would replace the other's drafts. Different specs are kept
     * apart, because they define different secrets.
     */
    private Contract contractFor(MockRecorder recorder, String test) {
        List<Contract> related = contracts.stream()
                .filter(contract -> contract.recorder.contractKey().equals(recorder.contractKey()))
                .toList();
        for (Contract contract : related) {
            if (contract.recorder.spec().equals(recorder.spec())) {
                return contract;
            }
        }
        String name = related.isEmpty() ? test : test + " (spec " + (related.size() + 1) + ")";
        Contract contract = new Contract(recorder, name);
        contracts.add(contract);
        return contract;
    }
}
