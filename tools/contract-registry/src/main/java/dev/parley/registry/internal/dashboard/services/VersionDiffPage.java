package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.registry.internal.http.AuthorizedRequest;
import java.util.List;

/**
 * The page that shows the changes between two versions, and the consumers that they break. By default it compares the
 * newest version with the one before it.
 */
public record VersionDiffPage(
        String service,
        String from,
        String to,
        String environment,
        List<String> versions,
        List<String> environments,
        ResultOrError<VersionComparison> comparison,
        PaginatedList<Change> changes) {

    public static void show(AuthorizedRequest request) {
        String service =
                PageParameterLookup.service(request, PageParameterLookup.requiredParameter(request, "service"));
        DashboardQueries queries = new DashboardQueries(request.store());
        List<String> versions = queries.versionNames(service);
        String to = request.query("to").orElse(versions.isEmpty() ? "" : versions.get(0));
        String from = request.query("from")
                .orElse(versions.stream()
                        .dropWhile(version -> !version.equals(to))
                        .skip(1)
                        .findFirst()
                        .orElse(""));
        ResultOrError<VersionComparison> comparison = ResultOrError.of(
                request,
                !from.isEmpty(),
                () -> VersionComparison.of(
                        request.store(),
                        PageParameterLookup.version(request, service, from),
                        PageParameterLookup.version(request, service, to),
                        request.query("environment").map(name -> PageParameterLookup.environment(request, name))));
        PageRenderer.show(
                request,
                "diff",
                new VersionDiffPage(
                        service,
                        from,
                        to,
                        request.query("environment").orElse(""),
                        versions,
                        queries.environments(),
                        comparison,
                        PaginatedList.slice(
                                request,
                                "after",
                                comparison
                                        .value()
                                        .map(VersionComparison::changes)
                                        .orElse(List.of()))));
    }

    /** The consumers that a change is known to break. */
    public static List<String> brokenConsumers(Change change) {
        return change.consumers().orElse(List.of()).stream()
                .filter(name -> !DetectedChange.possiblyAffectedBy(change).contains(name))
                .toList();
    }
}
