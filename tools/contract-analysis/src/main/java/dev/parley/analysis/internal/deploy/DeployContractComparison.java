package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ResponseBodyReads;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.protocol.ContractComparison;
import dev.parley.internal.store.Store;
import dev.parley.spec.Spec;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The comparison that can-i-deploy hands to protocols. It compares two specs once, for all consumers. */
final class DeployContractComparison implements ContractComparison<Change> {
    private final Store store;
    private final LocalDate today;
    private final Map<List<Spec>, Diff> diffs = new HashMap<>();

    DeployContractComparison(Store store, LocalDate today) {
        this.store = store;
        this.today = today;
    }

    @Override
    public List<Change> between(Spec old, Spec updated, List<? extends Fixture> fixtures) {
        List<StoredFixture> probed = fixtures.stream()
                .map(fixture -> ResponseBodyReads.markIfNoFieldRequired(StoredFixture.of(fixture), store))
                .toList();
        Diff diff = diffs.computeIfAbsent(List.of(old, updated), specs -> Diff.between(old, updated, today));
        return diff.withConsumers(Map.of("consumer", probed)).changes().stream()
                .filter(change -> !change.consumers().orElseThrow().isEmpty())
                .toList();
    }

    @Override
    public Change change(String code, boolean isBreaking, String operation, String where, String message) {
        Change.Level level = isBreaking ? Change.Level.BREAKING : Change.Level.RISKY;
        return new DetectedChange(
                code, level, Optional.of(operation), where, message, "", Optional.empty(), null, usage -> false);
    }
}
