package dev.parley.analysis.internal.deploy;

import dev.parley.internal.fixture.Relied;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Published;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A consumer version and a provider version, with the result of each fixture between them.
 *
 * @param providerVersion empty if the provider has no version in the environment
 * @param isMutual whether the missing provider has also relied on the consumer
 */
record Meeting(Published consumer, String provider, Optional<Published> live, List<Trial> trials, boolean isMutual) {
    /** A fixture and whether the provider version passed it. The result is empty if it was not verified. */
    record Trial(Relied relied, Optional<Boolean> result) {
        /** Empty if the fixture is approved and passed. A failure counts even if the approval is missing. */
        Optional<Lack> lack() {
            if (relied.standing() == Relied.Standing.REJECTED) {
                return Optional.of(Lack.REJECTED);
            }
            if (result.equals(Optional.of(false))) {
                return Optional.of(Lack.FAILED);
            }
            if (!relied.isApproved()) {
                return Optional.of(relied.standing() == Relied.Standing.LOST ? Lack.NEVER_APPROVED : Lack.NO_APPROVAL);
            }
            return result.isEmpty() ? Optional.of(Lack.NO_RESULT) : Optional.empty();
        }
    }

    static Meeting of(Published consumer, Published provider, List<Relied> fixtures, Store store) {
        Results results = new Results(store);
        List<Trial> trials = fixtures.stream()
                .map(relied -> new Trial(relied, results.passed(provider.version(), relied.fixture())))
                .toList();
        return new Meeting(consumer, provider.service(), Optional.of(provider), trials, false);
    }

    static Meeting withNobody(Published consumer, String provider, List<Relied> fixtures, boolean isMutual) {
        return new Meeting(
                consumer,
                provider,
                Optional.empty(),
                fixtures.stream()
                        .map(relied -> new Trial(relied, Optional.empty()))
                        .toList(),
                isMutual);
    }

    List<StoredFixture> fixtures() {
        return trials.stream().map(trial -> trial.relied().fixture()).toList();
    }

    /** The blockers caused by missing or negative approvals and results. */
    List<Obstacle> obstacles(String environment) {
        Map<Lack, List<StoredFixture>> wanting = new EnumMap<>(Lack.class);
        for (Trial trial : trials) {
            trial.lack()
                    .ifPresent(lack -> wanting.computeIfAbsent(lack, none -> new ArrayList<>())
                            .add(trial.relied().fixture()));
        }
        if (live.isEmpty()) {
            wanting.remove(Lack.NO_RESULT);
            wanting.put(Lack.NO_PROVIDER, List.of());
        }
        Wording wording = new Wording(this, environment);
        return wanting.entrySet().stream()
                .map(lack -> wording.of(lack.getKey(), lack.getValue()))
                .toList();
    }
}
