package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.internal.graph.ProviderApiUsage;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.stored.StoredManifestReader;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.registry.internal.dashboard.page.TruncatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The page of one published version: its operations and their consumers, the fixtures that it relies on, and its
 * manifest.
 */
public record PublishedVersionPage(
        PublishedVersion version,
        List<DeploymentEvent> live,
        ResultOrError<PaginatedList<OperationUsage>> operations,
        PaginatedList<PublishedFixtureReference> requiredFixtures,
        ResultOrError<Optional<ManifestSummary>> manifest) {

    /** An operation, with its consumers and the parameters and fields that they use. */
    public record OperationUsage(
            Endpoint endpoint,
            TruncatedList<String> consumers,
            TruncatedList<ProviderApiUsage.UsedElement> usedFields) {}

    public static void show(AuthorizedRequest request) {
        PublishedVersion version = PageParameterLookup.version(
                request,
                PageParameterLookup.requiredParameter(request, "service"),
                PageParameterLookup.requiredParameter(request, "version"));
        StoredManifestReader manifests = new StoredManifestReader(request.store());
        PageRenderer.show(
                request,
                "version",
                new PublishedVersionPage(
                        version,
                        DashboardQueries.filterByVersion(
                                new DashboardQueries(request.store()).liveEvents(version.service()), version.version()),
                        ResultOrError.of(request, version.spec().isPresent(), () -> operations(request, version)),
                        PaginatedList.slice(request, "fixtures", version.fixtures()),
                        ResultOrError.of(
                                request,
                                true,
                                () -> manifests
                                        .read(version)
                                        .map(manifest -> ManifestSummary.of(manifest, manifests.resolver())))));
    }

    private static PaginatedList<OperationUsage> operations(AuthorizedRequest request, PublishedVersion version) {
        OpenApiSpec spec = new PublishedSpecRepository(request.store()).load(version);
        Map<String, List<ProviderApiUsage.UsedElement>> uses = ProviderApiUsage.of(
                        new ConsumerSelection(version.service(), Optional.empty(), false)
                                .fixturesByConsumer(request.store()),
                        Optional.of(spec))
                .stream()
                .collect(Collectors.groupingBy(ProviderApiUsage.UsedElement::operation));
        return PaginatedList.slice(request, "operations", spec.operations()).map(endpoint -> {
            List<ProviderApiUsage.UsedElement> usedElements = uses.getOrDefault(endpoint.id(), List.of());
            return new OperationUsage(
                    endpoint,
                    TruncatedList.of(
                            usedElements.stream()
                                    .flatMap(usedElement -> usedElement.consumers().stream())
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            12),
                    TruncatedList.of(
                            usedElements.stream()
                                    .filter(usedElement ->
                                            !usedElement.location().isEmpty())
                                    .toList(),
                            PaginatedList.PAGE_SIZE));
        });
    }
}
