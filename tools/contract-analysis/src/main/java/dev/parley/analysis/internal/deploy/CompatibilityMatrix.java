package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixture;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks consumer versions against provider versions, using only approvals and verification results.
 *
 * @param environment if present, only the consumer versions that are live in it are shown
 * @param limit how many of each service's newest versions are shown in addition to its live versions
 */
public record CompatibilityMatrix(
        Store store, String provider, Optional<String> consumer, Optional<String> environment, int limit) {
    /** Returns one pair for each consumer version and provider version, newest consumer version first. */
    public List<Pair> pairs() {
        return new CompatibilityMatrix(CachingStore.wrap(store), provider, consumer, environment, limit).readPairs();
    }

    private List<Pair> readPairs() {
        VersionRepository versions = new VersionRepository(store);
        versions.requireService(provider);
        consumer.ifPresent(versions::requireService);
        environment.ifPresent(new DeploymentRepository(store)::requireEnvironment);
        List<PublishedVersion> providers = versionsToShow(provider, limit);
        UnknownContentCheck unknownContent = new UnknownContentCheck(store);
        List<Pair> pairs = new ArrayList<>();
        for (String service : consumer.map(Set::of)
                .orElseGet(() -> versions.consumersOf(provider).all())) {
            for (PublishedVersion consumerVersion : versionsToShow(service, environment.isPresent() ? 0 : limit)) {
                List<PublishedFixture> fixtures = consumerVersion.resolveFixtures(provider, store).stream()
                        .filter(fixture -> environment.isEmpty() || fixture.appliesTo(environment))
                        .toList();
                for (PublishedVersion providerVersion : fixtures.isEmpty() ? List.<PublishedVersion>of() : providers) {
                    VersionPair pair = VersionPair.of(consumerVersion, providerVersion, fixtures, store);
                    List<DeployBlocker> blockers = new ArrayList<>(pair.blockers(environment.orElse("ENVIRONMENT")));
                    blockers.addAll(unknownContent.blockers(List.of(consumerVersion, providerVersion)));
                    pairs.add(EvaluatedVersionPair.of(pair, blockers));
                }
            }
        }
        return pairs;
    }

    private List<PublishedVersion> versionsToShow(String service, int newest) {
        Set<PublishedVersion> shown = new LinkedHashSet<>(new VersionRepository(store).newest(service, newest));
        shown.addAll(new DeploymentRepository(store).liveVersions(service, environment.orElse(null)));
        return shown.stream().sorted(PublishedVersion.NEWEST_FIRST).toList();
    }
}
