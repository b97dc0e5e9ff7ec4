package dev.parley.analysis.internal.graph;

import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Need;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The graph of a store: of what is live in an environment, or else of each service's newest version and today's fixtures.
 * It reads no result and no older version, and nothing twice.
 */
public final class StoreGraph {
    private final Store store;
    private final Optional<String> environment;
    private final Map<String, List<Published>> current = new HashMap<>();
    private final Map<String, List<Published>> newest = new HashMap<>();
    private @Nullable FixtureTies ties;

    /** For a graph that takes only some of its services from the store. */
    public StoreGraph(Store store, Optional<String> environment) {
        this.store = store;
        this.environment = environment;
        environment.ifPresent(new Deployments(store)::requireEnvironment);
    }

    /** The whole graph. An environment that the store has never heard of is an error. */
    public static Graph of(Store store, Optional<String> environment) {
        return new StoreGraph(store, environment).whole();
    }

    /** The versions that stand for a service: those that are live, or the newest. */
    public List<Published> current(String service) {
        return environment.isEmpty()
                ? newest(service)
                : current.computeIfAbsent(
                        service, unread -> new Deployments(store).liveVersions(service, environment.get()));
    }

    /** Why a service has no current version. */
    public String absence() {
        return environment
                .map(name -> "It is not live in " + name + ".")
                .orElse("The store has no published version of it.");
    }

    /** What a version relies on, by the fixtures that it froze. */
    public List<Edge> usedBy(Published version) {
        Map<String, Long> counts =
                version.fixtures().stream().collect(Collectors.groupingBy(Frozen::provider, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> Edge.used(
                        version.service(), count.getKey(), count.getValue().intValue(), ""))
                .toList();
    }

    /** What a service uses today, whatever it has published. */
    public List<Edge> usedBy(String consumer) {
        return ties().of(consumer).entrySet().stream()
                .map(ids -> Edge.used(consumer, ids.getKey(), ids.getValue().size(), ""))
                .toList();
    }

    private Graph whole() {
        List<Node> nodes = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        List<Published> versions = versions();
        for (Published version : versions) {
            nodes.add(Node.of(version));
            version.needs().forEach(need -> edges.add(declared(version, need, nodes)));
            for (Edge edge : usedBy(version)) {
                boolean isAbsent = environment.isPresent() && current(edge.to()).isEmpty();
                edges.add(isAbsent ? Edge.used(edge.from(), edge.to(), edge.fixtures(), absence()) : edge);
                nodes.add(Node.named(edge.to(), isAbsent ? Node.Source.MISSING : Node.Source.FIXTURES));
            }
        }
        if (environment.isEmpty()) {
            addFixtures(versions, nodes, edges);
        }
        return new Graph(List.of(), nodes, edges);
    }

    private List<Published> versions() {
        Collection<String> services = environment.isEmpty()
                ? new Versions(store).services().all()
                : new Deployments(store)
                        .live(null, environment.get()).stream()
                                .map(Event::service)
                                .distinct()
                                .toList();
        return services.stream().flatMap(service -> current(service).stream()).toList();
    }

    /** A bundle of policies or configuration is published, and never deployed. */
    private Edge declared(Published version, Need need, List<Node> nodes) {
        if (need.isPacked()) {
            nodes.add(Node.named(need.service(), Node.Source.FOLDER));
            return Edge.declared(version.service(), need, List.of(), "");
        }
        boolean isDependency = need.kind() == Need.Kind.DEPENDENCY;
        List<Published> found = isDependency ? current(need.service()) : newest(need.service());
        found.forEach(other -> nodes.add(Node.of(other)));
        return Edge.declared(
                version.service(),
                need,
                found.stream().map(Published::semver).distinct().sorted().toList(),
                !found.isEmpty() ? "" : isDependency ? absence() : "The store has no published version of it.");
    }

    /** A name whose fixtures are all part of another service's version is only a module of that service. */
    private void addFixtures(List<Published> versions, List<Node> nodes, List<Edge> edges) {
        Set<String> frozen = versions.stream()
                .flatMap(version -> version.fixtures().stream())
                .map(Frozen::id)
                .collect(Collectors.toSet());
        ties().providers().forEach(provider -> nodes.add(Node.named(provider, Node.Source.FIXTURES)));
        for (String consumer : ties().consumers()) {
            if (!newest(consumer).isEmpty()
                    || !ties().of(consumer).values().stream().allMatch(frozen::containsAll)) {
                nodes.add(Node.named(consumer, Node.Source.FIXTURES));
                edges.addAll(usedBy(consumer));
            }
        }
    }

    private List<Published> newest(String service) {
        return newest.computeIfAbsent(
                service,
                unread -> Newest.of(store, service, any -> true).stream().toList());
    }

    private FixtureTies ties() {
        if (ties == null) {
            ties = new FixtureTies(store);
        }
        return ties;
    }
}
