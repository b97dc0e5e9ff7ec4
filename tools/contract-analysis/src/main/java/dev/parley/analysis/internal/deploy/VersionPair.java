package dev.parley.analysis.internal.deploy;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixture;
import dev.parley.internal.version.PublishedVersion;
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
record VersionPair(
        PublishedVersion consumer,
        String provider,
        Optional<PublishedVersion> providerVersion,
        List<FixtureResult> fixtureResults,
        boolean isMutual) {
    /** A fixture and whether the provider version passed it. The result is empty if it was not verified. */
    record FixtureResult(PublishedFixture published, Optional<Boolean> result) {
        /** Empty if the fixture is approved and passed. A failure counts even if the approval is missing. */
        Optional<ReasonCode> reasonCode() {
            if (published.approvalStatus() == PublishedFixture.ApprovalStatus.REJECTED) {
                return Optional.of(ReasonCode.REJECTED);
            }
            if (result.equals(Optional.of(false))) {
                return Optional.of(ReasonCode.FAILED);
            }
            if (!published.fixture().hasKnownProtocol()) {
                return Optional.of(ReasonCode.UNKNOWN_PROTOCOL);
            }
            if (!published.isApproved()) {
                boolean isLost = published.approvalStatus() == PublishedFixture.ApprovalStatus.LOST;
                return Optional.of(isLost ? ReasonCode.NEVER_APPROVED : ReasonCode.NO_APPROVAL);
            }
            return result.isEmpty() ? Optional.of(ReasonCode.NO_RESULT) : Optional.empty();
        }
    }

    static VersionPair of(
            PublishedVersion consumer, PublishedVersion provider, List<PublishedFixture> fixtures, Store store) {
        ReplayResultRepository results = new ReplayResultRepository(store);
        List<FixtureResult> fixtureResults = fixtures.stream()
                .map(published -> new FixtureResult(published, results.passed(provider.version(), published.fixture())))
                .toList();
        return new VersionPair(consumer, provider.service(), Optional.of(provider), fixtureResults, false);
    }

    static VersionPair withoutProvider(
            PublishedVersion consumer, String provider, List<PublishedFixture> fixtures, boolean isMutual) {
        List<FixtureResult> results = fixtures.stream()
                .map(published -> new FixtureResult(published, Optional.empty()))
                .toList();
        return new VersionPair(consumer, provider, Optional.empty(), results, isMutual);
    }

    List<StoredFixture> fixtures() {
        return fixtureResults.stream()
                .map(result -> result.published().fixture())
                .toList();
    }

    /** The blockers caused by missing or negative approvals and results. */
    List<DeployBlocker> blockers(String environment) {
        Map<ReasonCode, List<StoredFixture>> byReason = new EnumMap<>(ReasonCode.class);
        for (FixtureResult result : fixtureResults) {
            StoredFixture fixture = result.published().fixture();
            result.reasonCode()
                    .ifPresent(reason -> byReason.computeIfAbsent(reason, none -> new ArrayList<>())
                            .add(fixture));
        }
        if (providerVersion.isEmpty()) {
            byReason.remove(ReasonCode.NO_RESULT);
            byReason.put(ReasonCode.NO_PROVIDER, List.of());
        }
        DeployBlockerMessages messages = new DeployBlockerMessages(this, environment);
        return byReason.entrySet().stream()
                .map(reason -> messages.blocker(reason.getKey(), reason.getValue()))
                .toList();
    }
}
