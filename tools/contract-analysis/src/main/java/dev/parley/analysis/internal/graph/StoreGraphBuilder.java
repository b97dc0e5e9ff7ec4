package dev.parley.analysis.internal.graph;

import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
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
public final class StoreGraphBuilder {
    private final Store store;
    private final Optional<String> environment;
    private final Map<String, List<PublishedVersion>> currentVersions = new HashMap<>();
    private final Map<String, List<PublishedVersion>> newestVersions = new HashMap<>();
    private @Nullable FixtureDependencyIndex fixtureIndex;

    /** Use this for a graph that takes only some of its services from the store. */
    public StoreGraphBuilder(Store store, Optional<String> environment) {
        this.store = store;
        this.environment = environment;
        environment.ifPresent(new DeploymentRepository(store)::requireEnvironment);
    }

    /** Builds the whole graph. Throws if the store does not know the environment. */
    public static ServiceGraph of(Store store, Optional<String> environment) {
        return new StoreGraphBuilder(store, environment).buildGraph();
    }

    /** Returns the versions that represent a service: the live ones, or the newest one if there is no environment. */
    public List<PublishedVersion> currentVersions(String service) {
        return environment.isEmpty()
                ? newestVersions(service)
                : currentVersions.computeIfAbsent(
                        service, unread -> new DeploymentRepository(store).liveVersions(service, environment.get()));
    }

    /** Explains why a service has no current version. */
    public String missingVersionMessage() {
        return environment
                .map(name -> "It is not live in " + name + ".")
                .orElse("The store has no published version of it.");
    }

    /** Returns the edges of a version, based on the fixtures that it was published with. */
    public List<DependencyEdge> usageEdges(PublishedVersion version) {
        Map<String, Long> counts = version.fixtures().stream()
                .collect(Collectors.groupingBy(PublishedFixtureReference::provider, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> DependencyEdge.used(
                        version.service(), count.getKey(), count.getValue().intValue(), ""))
                .toList();
    }

    /** Returns the edges of a consumer, based on its current fixtures and regardless of what it has published. */
    public List<DependencyEdge> usageEdges(String consumer) {
        return fixtureIndex().idsByProvider(consumer).entrySet().stream()
                .map(ids -> DependencyEdge.used(
                        consumer, ids.getKey(), ids.getValue().size(), ""))
                .toList();
    }

    private ServiceGraph buildGraph() {
        List<ServiceNode> nodes = new ArrayList<>();
        List<DependencyEdge> edges = new ArrayList<>();
        List<PublishedVersion> versions = versions();
        for (PublishedVersion version : versions) {
            nodes.add(ServiceNode.of(version));
            version.requirements().forEach(dependency -> edges.add(declaredEdge(version, dependency, nodes)));
            for (DependencyEdge edge : usageEdges(version)) {
                boolean isAbsent =
                        environment.isPresent() && currentVersions(edge.to()).isEmpty();
                edges.add(
                        isAbsent
                                ? DependencyEdge.used(edge.from(), edge.to(), edge.fixtures(), missingVersionMessage())
                                : edge);
                nodes.add(ServiceNode.named(
                        edge.to(), isAbsent ? ServiceNode.Source.MISSING : ServiceNode.Source.FIXTURES));
            }
        }
        if (environment.isEmpty()) {
            addFixtures(versions, nodes, edges);
        }
        return new ServiceGraph(List.of(), nodes, edges);
    }

    private List<PublishedVersion> versions() {
        Collection<String> services = environment.isEmpty()
                ? new VersionRepository(store).services().all()
                : new DeploymentRepository(store)
                        .liveEvents(null, environment.get()).stream()
                                .map(DeploymentEvent::service)
                                .distinct()
                                .toList();
        return services.stream()
                .flatMap(service -> currentVersions(service).stream())
                .toList();
    }

    /** A policy or configuration bundle is published but never deployed, so its newest version is used. */
    private DependencyEdge declaredEdge(
            PublishedVersion version, ServiceRequirement dependency, List<ServiceNode> nodes) {
        if (dependency.isBundled()) {
            nodes.add(ServiceNode.named(dependency.service(), ServiceNode.Source.FOLDER));
            return DependencyEdge.declared(version.service(), dependency, List.of(), "");
        }
        boolean isDependency = dependency.kind() == ServiceRequirement.Kind.DEPENDENCY;
        List<PublishedVersion> found =
                isDependency ? currentVersions(dependency.service()) : newestVersions(dependency.service());
        found.forEach(other -> nodes.add(ServiceNode.of(other)));
        return DependencyEdge.declared(
                version.service(),
                dependency,
                found.stream().map(PublishedVersion::semver).distinct().sorted().toList(),
                !found.isEmpty()
                        ? ""
                        : isDependency ? missingVersionMessage() : "The store has no published version of it.");
    }

    /**
     * A consumer whose fixtures all belong to another service's version is a module of that service, and gets no node.
     */
    private void addFixtures(List<PublishedVersion> versions, List<ServiceNode> nodes, List<DependencyEdge> edges) {
        Set<String> publishedFixtureIds = versions.stream()
                .flatMap(version -> version.fixtures().stream())
                .map(PublishedFixtureReference::id)
                .collect(Collectors.toSet());
        fixtureIndex()
                .providers()
                .forEach(provider -> nodes.add(ServiceNode.named(provider, ServiceNode.Source.FIXTURES)));
        for (String consumer : fixtureIndex().consumers()) {
            if (!newestVersions(consumer).isEmpty()
                    || !fixtureIndex().idsByProvider(consumer).values().stream()
                            .allMatch(publishedFixtureIds::containsAll)) {
                nodes.add(ServiceNode.named(consumer, ServiceNode.Source.FIXTURES));
                edges.addAll(usageEdges(consumer));
            }
        }
    }

    private List<PublishedVersion> newestVersions(String service) {
        return newestVersions.computeIfAbsent(
                service,
                unread -> NewestVersionFinder.find(store, service, any -> true).stream()
                        .toList());
    }

    private FixtureDependencyIndex fixtureIndex() {
        if (fixtureIndex == null) {
            fixtureIndex = new FixtureDependencyIndex(store);
        }
        return fixtureIndex;
    }
}
