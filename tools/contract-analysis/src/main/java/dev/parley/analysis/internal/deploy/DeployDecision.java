package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The result of can-i-deploy. {@code mayResolveByWaiting} is whether waiting could turn it into {@code yes}. */
public record DeployDecision(List<Pair> pairs, List<Reason> reasons, List<String> notes, boolean mayResolveByWaiting)
        implements Decision {
    static DeployDecision of(List<Pair> pairs, List<DeployBlocker> blockers, List<String> notes) {
        List<DeployBlocker> all = blockers.stream()
                .distinct()
                .sorted(Comparator.comparing(DeployBlocker::reasonCode))
                .toList();
        boolean isTemporary = !all.isEmpty() && all.stream().allMatch(blocker -> blocker.reasonCode().isTemporary);
        return new DeployDecision(List.copyOf(pairs), List.copyOf(all), notes, isTemporary);
    }

    @Override
    public Verdict verdict() {
        return DeployBlocker.worstVerdict(reasons);
    }

    @Override
    public String toString() {
        return verdict() + reasons.stream().map(reason -> "\n" + reason).collect(Collectors.joining());
    }
}
