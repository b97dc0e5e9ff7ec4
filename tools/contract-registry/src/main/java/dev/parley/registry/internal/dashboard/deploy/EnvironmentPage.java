package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.Objects;
import java.util.function.Function;

/** The page that shows what is live in one environment, and its history, for all services or for one. */
public record EnvironmentPage(
        String name, String service, PaginatedList<DeploymentEvent> live, PaginatedList<DeploymentEvent> history) {
    private static final int EVENTS_PER_PAGE = 25;

    public static void show(AuthorizedRequest request) {
        String name = PageParameterLookup.environment(request, PageParameterLookup.requiredParameter(request, "name"));
        String service = request.query("service").orElse(null);
        Function<StoredDocument, DeploymentEvent> read = stored -> DeploymentEvent.read(stored, request.store());
        PageRenderer.show(
                request,
                "environment",
                new EnvironmentPage(
                        name,
                        Objects.toString(service, ""),
                        PaginatedList.newest(
                                        request,
                                        "live",
                                        new DocumentSelector(service, DocumentKind.DEPLOYMENTS, name, "live"),
                                        EVENTS_PER_PAGE)
                                .map(read),
                        PaginatedList.newest(
                                        request,
                                        "after",
                                        new DocumentSelector(service, DocumentKind.DEPLOYMENTS, name, ""),
                                        EVENTS_PER_PAGE)
                                .map(read)));
    }
}
