package dev.parley.junit5.internal;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.Recording;
import dev.parley.mock.internal.probe.Trial;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One run of the test engine. It stores the recordings of passing tests, and prints once at the end how to review the
 * new drafts.
 */
final class RunScope implements Resource {
    private final Map<String, Integer> draftsByCommand = new ConcurrentHashMap<>();
    private final Map<List<String>, BooleanSupplier> senders = new ConcurrentHashMap<>();
    private final Optional<Retrial> retrial;
    private final Optional<Probing> probing;

    private RunScope(ExtensionContext root) {
        ProjectContext settings = ProjectContext.ofProcess().overriddenBy(root::getConfigurationParameter);
        retrial = root.getConfigurationParameter(Retrial.KEY).flatMap(Retrial::find);
        probing = retrial.isEmpty() && settings.flag(Setting.PROBE)
                ? Optional.of(new Probing(root, settings))
                : Optional.empty();
    }

    static RunScope of(ExtensionContext context) {
        return Resource.of(context.getRoot(), RunScope.class, RunScope::new);
    }

    /** Whether this is a probe rerun, which records nothing. */
    boolean isRerun() {
        return retrial.isPresent();
    }

    Optional<Trial> trialOf(ExtensionContext test) {
        return retrial.filter(rerun -> rerun.test().equals(test.getUniqueId())).map(Retrial::trial);
    }

    /** A test that will be probed is stored after the probe, so that its drafts are created only once. */
    void add(ExtensionContext test, Recording recording) {
        if (probing.isEmpty() || !probing.get().accepts(test, recording)) {
            store(recording);
        }
    }

    @Override
    public void close() {
        probing.ifPresent(pending -> pending.run(this::store));
        if (!sendAll()) {
            // A warning has already reported where the pending drafts are.
            draftsByCommand.clear();
        }
        draftsByCommand.forEach((command, drafts) -> System.err.println(
                Text.printable("parley: " + Text.count(drafts, "new draft") + ". To review: " + command)));
        draftsByCommand.clear();
    }

    /** One failed upload does not block another provider's drafts. */
    private boolean sendAll() {
        boolean haveArrived = true;
        ParleyException refusal = null;
        List<BooleanSupplier> due = List.copyOf(senders.values());
        senders.clear();
        for (BooleanSupplier sender : due) {
            try {
                haveArrived &= sender.getAsBoolean();
            } catch (ParleyException e) {
                refusal = e;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        return haveArrived;
    }

    private void store(Recording recording) {
        recording.addSenders(senders);
        recording.store().forEach((command, drafts) -> draftsByCommand.merge(command, drafts, Integer::sum));
    }
}
