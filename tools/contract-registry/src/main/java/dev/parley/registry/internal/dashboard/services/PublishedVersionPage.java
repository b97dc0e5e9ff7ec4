package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.internal.graph.ProviderApiUsage;
import dev.parley.analysis.internal.graph.ProviderApiUsage.UsedElement;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.registry.internal.dashboard.page.TruncatedList;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The page of one published version: its operations and their consumers, its required fixtures and its manifest. */
public record PublishedVersionPage(
        PublishedVersion version,
        List<DeploymentEvent> live,
        ResultOrError<PaginatedList<OperationUsage>> operations,
        PaginatedList<PublishedFixtureReference> requiredFixtures,
        ResultOrError<Optional<ManifestSummary>> manifest) {

    /** An operation, with its consumers and the parameters and fields that they use. */
    public record OperationUsage(
            Endpoint endpoint, TruncatedList<String> consumers, TruncatedList<UsedElement> usedFields) {}

    public static PublishedVersionPage of(DashboardPageRequest request) {
        PublishedVersion version = request.lookup().version(request.required("service"), request.required("version"));
        StoredManifestReader manifests = new StoredManifestReader(request.store());
        Function<ServiceManifest, ManifestSummary> summary = found -> ManifestSummary.of(found, manifests.resolver());
        return new PublishedVersionPage(
                version,
                request.queries().liveEvents(version.service(), version.version()),
                request.attempt(version.spec().isPresent(), () -> operations(request, version)),
                request.slice("fixtures", version.fixtures()),
                request.attempt(true, () -> manifests.read(version).map(summary)));
    }

    private static PaginatedList<OperationUsage> operations(DashboardPageRequest request, PublishedVersion version) {
        OpenApiSpec spec = new PublishedSpecRepository(request.store()).load(version);
        ConsumerSelection consumers = new ConsumerSelection(version.service(), Optional.empty(), false);
        List<UsedElement> all = ProviderApiUsage.of(consumers.fixturesByConsumer(request.store()), Optional.of(spec));
        return request.slice("operations", spec.operations()).map(endpoint -> usage(endpoint, all));
    }

    private static OperationUsage usage(Endpoint endpoint, List<UsedElement> all) {
        List<UsedElement> uses = all.stream()
                .filter(use -> use.operation().equals(endpoint.id()))
                .toList();
        Set<String> consumers = new TreeSet<>();
        uses.forEach(use -> consumers.addAll(use.consumers()));
        List<UsedElement> fields =
                uses.stream().filter(use -> !use.location().isEmpty()).toList();
        return new OperationUsage(
                endpoint, TruncatedList.of(consumers, 12), TruncatedList.of(fields, PaginatedList.PAGE_SIZE));
    }
}
