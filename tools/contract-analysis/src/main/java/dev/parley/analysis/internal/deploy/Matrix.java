package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.internal.fixture.Relied;
import dev.parley.internal.remote.Remembering;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Consumers' versions against a provider's, by approvals and results alone.
 *
 * @param environment if present, only the versions that are live there are shown of the consumers
 * @param limit how many of each service's newest versions are shown beside its live ones
 */
public record Matrix(Store store, String provider, Optional<String> consumer, Optional<String> environment, int limit) {
    /** For each consumer's version, newest first, a pair for each of the provider's. */
    public List<Pair> pairs() {
        return new Matrix(Remembering.over(store), provider, consumer, environment, limit).read();
    }

    private List<Pair> read() {
        Versions versions = new Versions(store);
        versions.requireService(provider);
        consumer.ifPresent(versions::requireService);
        environment.ifPresent(new Deployments(store)::requireEnvironment);
        List<Published> columns = shown(provider, limit);
        List<Pair> pairs = new ArrayList<>();
        for (String service : consumer.map(Set::of)
                .orElseGet(() -> versions.consumersOf(provider).all())) {
            for (Published row : shown(service, environment.isPresent() ? 0 : limit)) {
                List<Relied> fixtures = row.relianceOn(provider, store).stream()
                        .filter(relied -> environment.isEmpty() || relied.countsIn(environment))
                        .toList();
                for (Published column : fixtures.isEmpty() ? List.<Published>of() : columns) {
                    Meeting meeting = Meeting.of(row, column, fixtures, store);
                    pairs.add(new Judged(meeting, meeting.obstacles(environment.orElse("ENVIRONMENT"))));
                }
            }
        }
        return pairs;
    }

    private List<Published> shown(String service, int newest) {
        return Stream.concat(
                        new Versions(store).newest(service, newest).stream(),
                        new Deployments(store).liveVersions(service, environment.orElse(null)).stream())
                .distinct()
                .sorted(Published.NEWEST_FIRST)
                .toList();
    }
}
