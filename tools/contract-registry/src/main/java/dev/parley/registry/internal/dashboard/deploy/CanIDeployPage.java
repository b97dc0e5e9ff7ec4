package dev.parley.registry.internal.dashboard.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.internal.project.ProjectContext;
import dev.parley.registry.internal.dashboard.page.DashboardPageRequest;
import dev.parley.registry.internal.dashboard.page.DashboardQueries;
import dev.parley.registry.internal.dashboard.page.PaginatedList;
import dev.parley.registry.internal.dashboard.page.ResultOrError;
import dev.parley.tasks.internal.deploy.CanIDeployTask;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The can-i-deploy page. Without a version, it checks the service's newest one and shows which that is. */
public record CanIDeployPage(
        DashboardPageRequest request, String environment, List<String> versions, ResultOrError<VerdictDetails> result) {

    /** A verdict, with the current page of its reasons, version pairs and notes. */
    public record VerdictDetails(
            String version,
            Verdict verdict,
            PaginatedList<Reason> reasons,
            PaginatedList<Pair> pairs,
            PaginatedList<String> notes) {}

    public static CanIDeployPage of(DashboardPageRequest request) {
        DashboardQueries queries = request.queries();
        String service = request.text("service");
        List<String> versions = service.isEmpty() ? List.of() : queries.versionNames(service);
        String version = request.optional("version").orElse(versions.isEmpty() ? "" : versions.get(0));
        String environment =
                request.optional("environment").or(queries::defaultEnvironment).orElse("");
        boolean isAsked = !service.isEmpty() && !environment.isEmpty();
        Supplier<VerdictDetails> query = () -> evaluate(request, service, version, environment);
        return new CanIDeployPage(request, environment, versions, request.attempt(isAsked, query));
    }

    private static VerdictDetails evaluate(
            DashboardPageRequest request, String service, String version, String environment) {
        request.lookup().version(service, version);
        request.lookup().environment(environment);
        ProjectContext project = request.http().project();
        byte[] text = request.text("accepted").getBytes(UTF_8);
        AcceptedChanges accepted = AcceptedChanges.parse(text, "accepted", project.today());
        CanIDeployTask.Request question = CanIDeployTask.Request.of(service, version, environment, accepted);
        Decision decision = CanIDeployTask.run(question, project).decision();
        List<Pair> worstFirst = decision.pairs().stream()
                .sorted(Comparator.comparing(Pair::verdict).reversed())
                .toList();
        return new VerdictDetails(
                version,
                decision.verdict(),
                request.slice("reasons", decision.reasons()),
                request.slice("pairs", worstFirst),
                request.slice("notes", decision.notes()));
    }
}
