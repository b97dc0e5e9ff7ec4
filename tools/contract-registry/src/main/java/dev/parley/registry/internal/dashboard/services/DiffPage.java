package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.registry.internal.dashboard.page.Answered;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Visit;
import java.util.List;

/**
 * The page that shows the changes between two versions, and the consumers that they break. By default it compares the
 * newest version with the one before it.
 */
public record DiffPage(
        String service,
        String from,
        String to,
        String environment,
        List<String> versions,
        List<String> environments,
        Answered<Comparison> comparison,
        Paged<Change> changes) {

    public static void show(Visit visit) {
        String service = Wanted.service(visit, Wanted.text(visit, "service"));
        Catalog catalog = new Catalog(visit.store());
        List<String> versions = catalog.versions(service);
        String to = visit.query("to").orElse(versions.isEmpty() ? "" : versions.get(0));
        String from = visit.query("from")
                .orElse(versions.stream()
                        .dropWhile(version -> !version.equals(to))
                        .skip(1)
                        .findFirst()
                        .orElse(""));
        Answered<Comparison> comparison = Answered.of(
                visit,
                !from.isEmpty(),
                () -> Comparison.of(
                        visit.store(),
                        Wanted.version(visit, service, from),
                        Wanted.version(visit, service, to),
                        visit.query("environment").map(name -> Wanted.environment(visit, name))));
        Screen.show(
                visit,
                "diff",
                new DiffPage(
                        service,
                        from,
                        to,
                        visit.query("environment").orElse(""),
                        versions,
                        catalog.environments(),
                        comparison,
                        Paged.slice(
                                visit,
                                "after",
                                comparison.value().map(Comparison::changes).orElse(List.of()))));
    }

    /** The consumers that a change is known to break. */
    public static List<String> broken(Change change) {
        return change.consumers().orElse(List.of()).stream()
                .filter(name -> !Finding.unsureOf(change).contains(name))
                .toList();
    }
}
