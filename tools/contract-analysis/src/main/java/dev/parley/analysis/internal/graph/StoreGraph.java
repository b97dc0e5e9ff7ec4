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
 * Builds the service graph of a store. With an environment, it uses the live versions. Otherwise it uses each service's
 * newest version and the current fixtures. It reads no results and no older versions, and reads nothing twice.
 */
public final class StoreGraph {
    private final Store store;
    private final Optional<String> environment;
    private final Map<String, List<Published>> current = new HashMap<>();
    private final Map<String, List<Published>> newest = new HashMap<>();
    private @Nullable FixtureTies ties;

    /** Use this for a graph that takes only some of its services from the store. */
    public StoreGraph(Store store, Optional<String> environment) {
        this.store = store;
        this.environment = environment;
        environment.ifPresent(new Deployments(store)::requireEnvironment);
    }

    /** Builds the whole graph. Throws if the store does not know the environment. */
    public static Graph of(Store store, Optional<String> environment) {
        return new StoreGraph(store, environment).whole();
    }

    /** Returns the versions that represent a service: the live ones, or the newest one if there is no environment. */
    public List<Published> current(String service) {
        return environment.isEmpty()
                ? newest(service)
                : current.computeIfAbsent(
                        service, unread -> new Deployments(store).liveVersions(service, environment.get()));
    }

    /** Explains why a service has no current version. */
    public String absence() {
        return environment
                .map(name -> "It is not live in " + name + ".")
                .orElse("The store has no published version of it.");
    }

    /** Returns the edges of a version, based on the fixtures that it was published with. */
    public List<Edge> usedBy(Published version) {
        Map<String, Long> counts =
                version.fixtures().stream().collect(Collectors.groupingBy(Frozen::provider, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> Edge.used(
                        version.service(), count.getKey(), count.getValue().intValue(), ""))
                .toList();
    }

    /** Returns the edges of a consumer, based on its current fixtures and regardless of what it has published. */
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

    /** A policy or configuration bundle is published but never deployed, so its newest version is used. */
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

    /**
     * A consumer whose fixtures all belong to another service's version is a module of that service, and gets no node.
     */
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
