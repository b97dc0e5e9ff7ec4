package dev.parley.registry.internal.dashboard.services;

import dev.parley.analysis.internal.deploy.Uses;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.SpecCopies;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.stored.StoredManifests;
import dev.parley.registry.internal.dashboard.page.Answered;
import dev.parley.registry.internal.dashboard.page.Catalog;
import dev.parley.registry.internal.dashboard.page.Cut;
import dev.parley.registry.internal.dashboard.page.Paged;
import dev.parley.registry.internal.dashboard.page.Screen;
import dev.parley.registry.internal.dashboard.page.Wanted;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The page of one published version: its operations and their consumers, the fixtures that it relies on, and its
 * manifest.
 */
public record VersionPage(
        Published version,
        List<Event> live,
        Answered<Paged<Offered>> operations,
        Paged<Frozen> relied,
        Answered<Optional<ManifestSummary>> manifest) {

    /** An operation, with its consumers and the parameters and fields that they use. */
    public record Offered(Endpoint endpoint, Cut<String> consumers, Cut<Uses.Row> places) {}

    public static void show(Visit visit) {
        Published version = Wanted.version(visit, Wanted.text(visit, "service"), Wanted.text(visit, "version"));
        StoredManifests manifests = new StoredManifests(visit.store());
        Screen.show(
                visit,
                "version",
                new VersionPage(
                        version,
                        Catalog.ofVersion(new Catalog(visit.store()).live(version.service()), version.version()),
                        Answered.of(visit, version.spec().isPresent(), () -> operations(visit, version)),
                        Paged.slice(visit, "fixtures", version.fixtures()),
                        Answered.of(
                                visit,
                                true,
                                () -> manifests
                                        .of(version)
                                        .map(manifest -> ManifestSummary.of(manifest, manifests.resolver())))));
    }

    private static Paged<Offered> operations(Visit visit, Published version) {
        OpenApi spec = new SpecCopies(visit.store()).of(version);
        Map<String, List<Uses.Row>> uses =
                Uses.of(Users.of(visit.store(), version.service(), Optional.empty()), Optional.of(spec)).stream()
                        .collect(Collectors.groupingBy(Uses.Row::operation));
        return Paged.slice(visit, "operations", spec.operations()).map(endpoint -> {
            List<Uses.Row> rows = uses.getOrDefault(endpoint.id(), List.of());
            return new Offered(
                    endpoint,
                    Cut.of(
                            rows.stream()
                                    .flatMap(row -> row.consumers().stream())
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            12),
                    Cut.of(rows.stream().filter(row -> !row.place().isEmpty()).toList(), Paged.SIZE));
        });
    }
}
