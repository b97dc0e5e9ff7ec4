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
 * Checks consumer versions against provider versions, using only approvals and verification results.
 *
 * @param environment if present, only the consumer versions that are live in it are shown
 * @param limit how many of each service's newest versions are shown in addition to its live versions
 */
public record Matrix(Store store, String provider, Optional<String> consumer, Optional<String> environment, int limit) {
    /** Returns one pair for each consumer version and provider version, newest consumer version first. */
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
