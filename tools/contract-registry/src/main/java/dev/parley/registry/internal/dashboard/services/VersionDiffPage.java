package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffRequest;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.source.ContractSource;
import dev.parley.tasks.internal.source.PublishedSource;
import java.util.List;
import java.util.Optional;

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
        ResultOrError<DiffResult> comparison,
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
        ResultOrError<DiffResult> comparison =
                ResultOrError.of(request, !from.isEmpty(), () -> compare(request, service, from, to));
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
                                comparison.value().map(DiffResult::changes).orElse(List.of()))));
    }

    private static DiffResult compare(AuthorizedRequest request, String service, String from, String to) {
        ContractSource old = new PublishedSource(PageParameterLookup.version(request, service, from), request.store());
        ContractSource updated =
                new PublishedSource(PageParameterLookup.version(request, service, to), request.store());
        Optional<String> environment =
                request.query("environment").map(name -> PageParameterLookup.environment(request, name));
        Optional<ConsumerSelection> consumers = Optional.of(new ConsumerSelection(service, environment, false));
        return DiffTask.run(
                new DiffRequest(old, updated, DiffRequest.Scope.BOTH, consumers, DiffPolicy.DEFAULT),
                request.project());
    }

    /** The consumers that a change is known to break. */
    public static List<String> brokenConsumers(Change change) {
        return change.consumers().orElse(List.of()).stream()
                .filter(name -> !DetectedChange.possiblyAffectedBy(change).contains(name))
                .toList();
    }
}
