package dev.parley.analysis.internal.graph;

import dev.parley.analysis.internal.graph.ServiceNode.Source;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the service graph of a store. With an environment, it uses the live versions. Otherwise it uses each service's
 * newest version and the current fixtures. It reads no results and no older versions, and reads nothing twice.
 */
public final class StoreGraphBuilder {
    private static final String NOT_PUBLISHED = "The store has no published version of it.";

    private final Store store;
    private final Optional<String> environment;
    private final DeploymentRepository deployments;
    private final Map<String, List<PublishedVersion>> live = new HashMap<>();
    private final Map<String, List<PublishedVersion>> newest = new HashMap<>();
    private @Nullable FixtureDependencyIndex fixtureIndex;

    /** Use this for a graph that takes only some of its services from the store. */
    public StoreGraphBuilder(Store store, Optional<String> environment) {
        this.store = store;
        this.environment = environment;
        this.deployments = new DeploymentRepository(store);
        environment.ifPresent(deployments::requireEnvironment);
    }

    /** Builds the whole graph. Throws if the store does not know the environment. */
    public static ServiceGraph of(Store store, Optional<String> environment) {
        return new StoreGraphBuilder(store, environment).buildGraph();
    }

    /** Returns the versions that represent a service: the live ones, or the newest one if there is no environment. */
    public List<PublishedVersion> currentVersions(String service) {
        return environment.isEmpty()
                ? newestVersions(service)
                : live.computeIfAbsent(service, unread -> deployments.liveVersions(service, environment.get()));
    }

    /** Explains why a service has no current version. */
    public String missingVersionMessage() {
        return environment.map(name -> "It is not live in " + name + ".").orElse(NOT_PUBLISHED);
    }

    /** Returns the edges of a version, based on the fixtures that it was published with. */
    public List<DependencyEdge> usageEdges(PublishedVersion version) {
        Map<String, Integer> counts = new HashMap<>();
        version.fixtures().forEach(fixture -> counts.merge(fixture.provider(), 1, Integer::sum));
        List<DependencyEdge> edges = new ArrayList<>();
        counts.forEach((provider, count) -> edges.add(DependencyEdge.used(version.service(), provider, count, "")));
        return edges;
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
            version.requirements().forEach(wanted -> edges.add(declaredEdge(version, wanted, nodes)));
            for (DependencyEdge edge : usageEdges(version)) {
                String provider = edge.to();
                boolean isAbsent =
                        environment.isPresent() && currentVersions(provider).isEmpty();
                String problem = isAbsent ? missingVersionMessage() : "";
                edges.add(DependencyEdge.used(edge.from(), provider, edge.fixtures(), problem));
                nodes.add(ServiceNode.named(provider, isAbsent ? Source.MISSING : Source.FIXTURES));
            }
        }
        if (environment.isEmpty()) {
            addFixtures(versions, nodes, edges);
        }
        return new ServiceGraph(List.of(), nodes, edges);
    }

    private List<PublishedVersion> versions() {
        Stream<String> services = environment.isEmpty()
                ? new VersionRepository(store).services().all().stream()
                : deployments.liveEvents(null, environment.get()).stream().map(DeploymentEvent::service);
        return services.distinct()
                .flatMap(service -> currentVersions(service).stream())
                .toList();
    }

    /** A policy or configuration bundle is published but never deployed, so its newest version is used. */
    private DependencyEdge declaredEdge(PublishedVersion version, ServiceRequirement wanted, List<ServiceNode> nodes) {
        if (wanted.isBundled()) {
            nodes.add(ServiceNode.named(wanted.service(), Source.FOLDER));
            return DependencyEdge.declared(version.service(), wanted, List.of(), "");
        }
        boolean isDependency = wanted.kind() == ServiceRequirement.Kind.DEPENDENCY;
        List<PublishedVersion> found =
                isDependency ? currentVersions(wanted.service()) : newestVersions(wanted.service());
        found.forEach(other -> nodes.add(ServiceNode.of(other)));
        List<String> semvers =
                found.stream().map(PublishedVersion::semver).distinct().sorted().toList();
        String problem = isDependency ? missingVersionMessage() : NOT_PUBLISHED;
        return DependencyEdge.declared(version.service(), wanted, semvers, found.isEmpty() ? problem : "");
    }

    /** A consumer whose fixtures all belong to another service's version is a module of it, and gets no node. */
    private void addFixtures(List<PublishedVersion> versions, List<ServiceNode> nodes, List<DependencyEdge> edges) {
        FixtureDependencyIndex index = fixtureIndex();
        Set<String> published = versions.stream()
                .flatMap(version -> version.fixtures().stream())
                .map(PublishedFixtureReference::id)
                .collect(Collectors.toSet());
        index.providers().forEach(provider -> nodes.add(ServiceNode.named(provider, Source.FIXTURES)));
        for (String consumer : index.consumers()) {
            boolean isAllPublished =
                    index.idsByProvider(consumer).values().stream().allMatch(published::containsAll);
            if (!newestVersions(consumer).isEmpty() || !isAllPublished) {
                nodes.add(ServiceNode.named(consumer, Source.FIXTURES));
                edges.addAll(usageEdges(consumer));
            }
        }
    }

    private List<PublishedVersion> newestVersions(String service) {
        return newest.computeIfAbsent(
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
