package dev.parley.interop.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Addition;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import dev.parley.interop.internal.har.HarFile;
import dev.parley.interop.internal.har.HarImport;
import dev.parley.interop.internal.pact.PactFile;
import dev.parley.interop.internal.pact.PactImport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Reads Pact and HAR files, then stores all their drafts in one change. */
public record Importer(OpenApi spec, ProjectContext settings, Parties parties) {
    private static final String RUN = "import-";

    public ImportResult read(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new ParleyException("Name the Pact or HAR files to import, or their folder.");
        }
        Intake intake = new Intake(RUN + Digest.of(UUID.randomUUID().toString(), 8));
        List<PactFile> pacts = new ArrayList<>();
        for (Path path : paths.stream()
                .flatMap(given -> JsonFile.filesAt(given).stream())
                .distinct()
                .toList()) {
            JsonFile file = JsonFile.read(path);
            if (HarFile.is(file)) {
                new HarImport(spec, settings, parties, intake).take(file);
            } else if (PactFile.is(file)) {
                pacts.add(PactFile.read(file));
            } else {
                throw new ParleyException(
                        file.name()
                                + " is neither a Pact file (it has no \"interactions\") nor a HAR file (it has no \"log\"). Pass only Pact or HAR files.");
            }
        }
        new PactImport(Checker.of(spec, settings), parties, intake).take(pacts);
        return store(intake);
    }

    private ImportResult store(Intake intake) {
        Store store = StoreFactory.open(settings);
        List<Intake.Offer> offers = intake.offers();
        // Read first, so that a broken store stops the import before anything is written.
        List<StoredFixture> earlier = importedBefore(store, offers);
        List<Addition.Added> results =
                Addition.store(store, offers.stream().map(Intake.Offer::draft).toList());
        List<Fixture> added = new ArrayList<>();
        List<Fixture> known = new ArrayList<>();
        Set<Key> seen = new HashSet<>();
        for (int i = 0; i < results.size(); i++) {
            StoredFixture fixture = results.get(i).fixture();
            if (seen.add(fixture.key())) {
                (results.get(i).isNew() ? added : known).add(fixture);
            }
            Intake.Offer offer = offers.get(i);
            offer.remarks().apply(fixture).forEach(remark -> intake.lose(Loss.Kind.CHANGED, offer.subject(), remark));
            if (fixture.source() == Fixture.Source.CONSUMER && differs(fixture, offer.draft())) {
                intake.lose(
                        Loss.Kind.CHANGED,
                        offer.subject(),
                        "The fixture " + fixture.id()
                                + " already covers this interaction and keeps its own values. They differ only in UUIDs or timestamps, or by an edit.");
            }
        }
        List<Fixture> outdated = earlier.stream()
                .filter(old -> !seen.contains(old.key()))
                .map(Fixture.class::cast)
                .toList();
        return new ImportResult(List.copyOf(added), List.copyOf(known), outdated, intake.losses());
    }

    private static boolean differs(StoredFixture fixture, ObjectNode draft) {
        return Stream.of("states", "request", "expects")
                .anyMatch(part -> !Json.same(fixture.document().path(part), draft.path(part)));
    }

    /** Returns the draft and approved fixtures that came from earlier Pact files of the same consumers. */
    private static List<StoredFixture> importedBefore(Store store, List<Intake.Offer> offers) {
        Map<String, Set<String>> consumers = new TreeMap<>();
        offers.stream()
                .map(Intake.Offer::draft)
                .filter(draft -> draft.path("source").asText().equals("consumer"))
                .forEach(draft -> consumers
                        .computeIfAbsent(draft.path("provider").asText(), key -> new HashSet<>())
                        .add(draft.path("consumer").asText()));
        return consumers.entrySet().stream()
                .flatMap(provider -> new Shelf(store)
                        .all(provider.getKey()).stream()
                                .filter(old -> provider.getValue().contains(old.consumer())))
                .filter(old -> old.source() == Fixture.Source.CONSUMER
                        && old.run().orElse("").startsWith(RUN))
                .filter(old -> old.status() == Fixture.Status.DRAFT || old.status() == Fixture.Status.APPROVED)
                .sorted(Comparator.comparing(StoredFixture::id))
                .toList();
    }
}
