package dev.parley.registry.internal.dashboard.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PageParameterLookup;
import dev.parley.registry.internal.dashboard.page.PageRenderer;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.tasks.internal.deploy.CanIDeployRequest;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import java.util.Comparator;
import java.util.List;

/**
 * The can-i-deploy page. If no version is given, it checks the service's newest version and shows which one that is.
 */
public record CanIDeployPage(
        String service,
        String version,
        String environment,
        String accepted,
        List<String> services,
        List<String> versions,
        List<String> environments,
        ResultOrError<VerdictDetails> result) {

    /** A verdict, with the current page of its reasons, version pairs and notes. */
    public record VerdictDetails(
            String version,
            Verdict verdict,
            PaginatedList<Reason> reasons,
            PaginatedList<Pair> pairs,
            PaginatedList<String> notes) {}

    public static void show(AuthorizedRequest request) {
        DashboardQueries queries = new DashboardQueries(request.store());
        String service = request.query("service").orElse("");
        List<String> versions = service.isEmpty() ? List.of() : queries.versionNames(service);
        String version = request.query("version").orElse(versions.isEmpty() ? "" : versions.get(0));
        String environment =
                request.query("environment").or(queries::defaultEnvironment).orElse("");
        String accepted = request.query("accepted").orElse("");
        PageRenderer.show(
                request,
                "decision",
                new CanIDeployPage(
                        service,
                        request.query("version").orElse(""),
                        environment,
                        accepted,
                        queries.services(),
                        versions,
                        queries.environments(),
                        ResultOrError.of(
                                request,
                                !service.isEmpty() && !environment.isEmpty(),
                                () -> evaluate(
                                        request,
                                        PageParameterLookup.version(request, service, version),
                                        environment,
                                        accepted))));
    }

    private static VerdictDetails evaluate(
            AuthorizedRequest request, PublishedVersion version, String environment, String accepted) {
        CanIDeployRequest question = CanIDeployRequest.of(
                version.service(),
                version.version(),
                PageParameterLookup.environment(request, environment),
                AcceptedChanges.parse(
                        accepted.getBytes(UTF_8), "accepted", request.project().today()));
        Decision decision = CanIDeployTask.run(question, request.project()).decision();
        List<Pair> worstFirst = decision.pairs().stream()
                .sorted(Comparator.comparing(Pair::verdict).reversed())
                .toList();
        return new VerdictDetails(
                version.version(),
                decision.verdict(),
                PaginatedList.slice(request, "reasons", decision.reasons()),
                PaginatedList.slice(request, "pairs", worstFirst),
                PaginatedList.slice(request, "notes", decision.notes()));
    }
}
