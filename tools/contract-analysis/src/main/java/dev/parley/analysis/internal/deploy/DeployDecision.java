package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of can-i-deploy, built from the evaluated version pairs. */
public final class DeployDecision implements Decision {
    private final List<EvaluatedVersionPair> pairs;
    private final List<DeployBlocker> blockers;
    private final List<String> notes;

    /** {@code otherBlockers} are the blockers that belong to no pair. */
    DeployDecision(List<EvaluatedVersionPair> pairs, List<DeployBlocker> otherBlockers, List<String> notes) {
        this.pairs = pairs;
        this.notes = notes;
        this.blockers = Stream.concat(pairs.stream().flatMap(pair -> pair.blockers().stream()), otherBlockers.stream())
                .distinct()
                .sorted(Comparator.comparing(DeployBlocker::reasonCode))
                .toList();
    }

    @Override
    public Verdict verdict() {
        return DeployBlocker.worstVerdict(blockers);
    }

    @Override
    public List<Reason> reasons() {
        return List.copyOf(blockers);
    }

    @Override
    public List<Pair> pairs() {
        return List.copyOf(pairs);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    /** Whether waiting could turn the verdict into {@code yes}. */
    boolean mayResolveByWaiting() {
        return !blockers.isEmpty() && blockers.stream().allMatch(blocker -> blocker.reasonCode().isTemporary);
    }

    @Override
    public String toString() {
        return verdict() + blockers.stream().map(blocker -> "\n" + blocker).collect(Collectors.joining());
    }
}
