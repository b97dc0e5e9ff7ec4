package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.diff.Change;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.tasks.internal.diff.ConsumerSelection;
import dev.parley.tasks.internal.diff.DiffPolicy;
import dev.parley.tasks.internal.diff.DiffResult;
import dev.parley.tasks.internal.diff.DiffTask;
import dev.parley.tasks.internal.source.PublishedContractSource;
import java.util.List;
import java.util.Optional;

/** The page with the changes between two versions (by default the newest two), and the consumers that they break. */
public record VersionDiffPage(
        DashboardPageRequest request,
        String service,
        String from,
        String to,
        List<String> versions,
        ResultOrError<DiffResult> comparison,
        PaginatedList<Change> changes) {

    public static VersionDiffPage of(DashboardPageRequest request) {
        String service = request.lookup().service(request.required("service"));
        List<String> versions = request.queries().versionNames(service);
        String to = request.optional("to").orElse(versions.isEmpty() ? "" : versions.get(0));
        int previous = versions.indexOf(to) + 1;
        String from = request.optional("from")
                .orElse(previous > 0 && previous < versions.size() ? versions.get(previous) : "");
        ResultOrError<DiffResult> diff = request.attempt(!from.isEmpty(), () -> compare(request, service, from, to));

        PaginatedList<Change> changes =
                request.slice("after", diff.value().map(DiffResult::changes).orElse(List.of()));
        return new VersionDiffPage(request, service, from, to, versions, diff, changes);
    }

    private static DiffResult compare(DashboardPageRequest request, String service, String from, String to) {
        DiffTask.Request diff = new DiffTask.Request(
                new PublishedContractSource(request.lookup().version(service, from), request.store()),
                new PublishedContractSource(request.lookup().version(service, to), request.store()),
                DiffTask.Scope.BOTH,
                Optional.of(new ConsumerSelection(service, request.environment(), false)),
                DiffPolicy.DEFAULT);
        return DiffTask.run(diff, request.http().project());
    }
}
