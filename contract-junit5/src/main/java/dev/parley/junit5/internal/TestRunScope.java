package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.junit5.internal.probe.ProbeRerun;
import dev.parley.mock.internal.TestRecording;
import dev.parley.mock.internal.probe.ProbeMutation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One run of the test engine. It stores what passing tests recorded, and at the end prints how to review it. */
final class TestRunScope implements ExtensionStoreResource {
    private final Map<String, Integer> draftsByCommand = new ConcurrentHashMap<>();
    private final Map<List<String>, BooleanSupplier> uploaders = new ConcurrentHashMap<>();
    private final Optional<ProbeRerun> rerun;
    private final Optional<ProbeRunner> probe;

    private TestRunScope(ExtensionContext root) {
        ProjectContext project = ProjectContext.ofProcess().overriddenBy(root::getConfigurationParameter);
        rerun = root.getConfigurationParameter(ProbeRerun.KEY).flatMap(ProbeRerun::find);
        probe = rerun.isEmpty() && project.flag(Setting.PROBE)
                ? Optional.of(new ProbeRunner(root, project))
                : Optional.empty();
    }

    static TestRunScope of(ExtensionContext context) {
        return ExtensionStoreResource.getOrCreate(context.getRoot(), TestRunScope.class, TestRunScope::new);
    }

    /** Whether this is a probe rerun, which records nothing. */
    boolean isRerun() {
        return rerun.isPresent();
    }

    Optional<ProbeMutation> mutationFor(ExtensionContext test) {
        return rerun.filter(found -> found.test().equals(test.getUniqueId())).map(ProbeRerun::mutation);
    }

    /** A test that will be probed is stored after the probe, so that its drafts are created only once. */
    void add(ExtensionContext test, TestRecording recording) {
        if (probe.isEmpty() || !probe.get().offer(test, recording)) {
            store(recording);
        }
    }

    @Override
    public void close() {
        probe.ifPresent(pending -> pending.run(this::store));
        if (!uploadAll()) {
            // A warning has already reported where the pending drafts are.
            draftsByCommand.clear();
        }
        draftsByCommand.forEach((command, drafts) -> System.err.println(
                Text.printable("parley: " + Text.count(drafts, "new draft") + ". To review: " + command)));
        draftsByCommand.clear();
    }

    /** One failed upload does not block another provider's drafts. */
    private boolean uploadAll() {
        boolean haveArrived = true;
        ParleyException failure = null;
        List<BooleanSupplier> due = List.copyOf(uploaders.values());
        uploaders.clear();
        for (BooleanSupplier uploader : due) {
            try {
                haveArrived &= uploader.getAsBoolean();
            } catch (ParleyException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
        return haveArrived;
    }

    private void store(TestRecording recording) {
        recording.addUploaders(uploaders);
        recording.store().forEach((command, drafts) -> draftsByCommand.merge(command, drafts, Integer::sum));
    }
}
