package dev.parley.registry.internal.dashboard.deploy;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.analysis.internal.deploy.Question;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.version.Published;
import dev.parley.registry.internal.dashboard.page.Answered;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Visit;
import java.util.Comparator;
import java.util.List;

/**
 * The can-i-deploy page. If no version is given, it checks the service's newest version and shows which one that is.
 */
public record DecisionPage(
        String service,
        String version,
        String environment,
        List<String> services,
        List<String> versions,
        List<String> environments,
        Answered<Grounds> answer) {

    /** A verdict, with the current page of its reasons, version pairs and notes. */
    public record Grounds(
            String version, Verdict verdict, Paged<Reason> reasons, Paged<Pair> pairs, Paged<String> notes) {}

    public static void show(Visit visit) {
        Catalog catalog = new Catalog(visit.store());
        String service = visit.query("service").orElse("");
        List<String> versions = service.isEmpty() ? List.of() : catalog.versions(service);
        String version = visit.query("version").orElse(versions.isEmpty() ? "" : versions.get(0));
        String environment =
                visit.query("environment").or(catalog::usualEnvironment).orElse("");
        Screen.show(
                visit,
                "decision",
                new DecisionPage(
                        service,
                        visit.query("version").orElse(""),
                        environment,
                        catalog.services(),
                        versions,
                        catalog.environments(),
                        Answered.of(
                                visit,
                                !service.isEmpty() && !environment.isEmpty(),
                                () -> ask(visit, Wanted.version(visit, service, version), environment))));
    }

    private static Grounds ask(Visit visit, Published version, String environment) {
        Decision decision = Question.about(Wanted.environment(visit, environment))
                .with(version.service(), version.version())
                .ask(visit.store(), ProjectContext.ofProcess());
        List<Pair> worstFirst = decision.pairs().stream()
                .sorted(Comparator.comparing(Pair::verdict).reversed())
                .toList();
        return new Grounds(
                version.version(),
                decision.verdict(),
                Paged.slice(visit, "reasons", decision.reasons()),
                Paged.slice(visit, "pairs", worstFirst),
                Paged.slice(visit, "notes", decision.notes()));
    }
}
