package dev.parley.interop.internal.importer;

import static dev.parley.interop.internal.ImportExportLoss.Kind.CHANGED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.interop.internal.FixtureImportOptions;
import dev.parley.interop.internal.ImportedDraftCollector;
import dev.parley.interop.internal.ImportedDraftCollector.PendingDraft;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.har.HarFileReader;
import dev.parley.interop.internal.har.HarImporter;
import dev.parley.interop.internal.pact.PactFile;
import dev.parley.interop.internal.pact.PactImporter;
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
public record FixtureImporter(OpenApiSpec spec, ProjectContext project, FixtureImportOptions options) {
    private static final String RUN_ID_PREFIX = "import-";

    public FixtureImportResult importFiles(List<Path> paths) {
        if (paths.isEmpty()) {
            throw new ParleyException("Name the Pact or HAR files to import, or their folder.");
        }
        String runId = RUN_ID_PREFIX + Sha256Digest.hex(UUID.randomUUID().toString(), 8);
        ImportedDraftCollector collector = new ImportedDraftCollector(runId);
        List<PactFile> pacts = new ArrayList<>();
        for (Path path : JsonInputFile.listFiles(paths)) {
            JsonInputFile file = JsonInputFile.read(path);
            if (HarFileReader.isHarFile(file)) {
                new HarImporter(spec, project, options, collector).importFile(file);
            } else if (PactFile.isPactFile(file)) {
                pacts.add(PactFile.read(file));
            } else {
                throw new ParleyException(file.name()
                        + " is neither a Pact file (it has no \"interactions\")"
                        + " nor a HAR file (it has no \"log\"). Pass only Pact or HAR files.");
            }
        }
        new PactImporter(OpenApiValidator.of(spec, project), options, collector).importFiles(pacts);
        return storeDrafts(collector);
    }

    private FixtureImportResult storeDrafts(ImportedDraftCollector collector) {
        Store store = StoreFactory.open(project);
        List<PendingDraft> drafts = collector.drafts();
        // Read first, so that a broken store stops the import before anything is written.
        List<StoredFixture> earlier = new ArrayList<>(findEarlierImports(store, drafts));
        List<NewFixture.AddOutcome> results = NewFixture.storeAll(
                store, drafts.stream().map(PendingDraft::draft).toList());
        List<Fixture> added = new ArrayList<>();
        List<Fixture> existing = new ArrayList<>();
        Set<DocumentKey> seen = new HashSet<>();
        for (int i = 0; i < results.size(); i++) {
            StoredFixture fixture = results.get(i).fixture();
            if (seen.add(fixture.key())) {
                (results.get(i).isNew() ? added : existing).add(fixture);
            }
            PendingDraft pending = drafts.get(i);
            List<String> warnings = new ArrayList<>(pending.warnings().apply(fixture));
            if (fixture.source() == Fixture.Source.CONSUMER && differs(fixture, pending.draft())) {
                warnings.add("The fixture " + fixture.id() + " already covers this interaction and keeps its own"
                        + " values. They differ only in UUIDs or timestamps, or by an edit.");
            }
            warnings.forEach(warning -> collector.addLoss(CHANGED, pending.subject(), warning));
        }
        earlier.removeIf(old -> seen.contains(old.key()));
        return new FixtureImportResult(added, existing, List.copyOf(earlier), List.copyOf(collector.losses()));
    }

    private static boolean differs(StoredFixture fixture, ObjectNode draft) {
        return Stream.of("states", "request", "expects")
                .anyMatch(part -> !Json.equivalent(fixture.document().path(part), draft.path(part)));
    }

    /** Returns the draft and approved fixtures that came from earlier Pact files of the same consumers. */
    private static List<StoredFixture> findEarlierImports(Store store, List<PendingDraft> drafts) {
        Map<String, Set<String>> consumers = new TreeMap<>();
        drafts.stream()
                .map(PendingDraft::draft)
                .filter(draft -> draft.path("source").asText().equals("consumer"))
                .forEach(draft -> consumers
                        .computeIfAbsent(draft.path("provider").asText(), key -> new HashSet<>())
                        .add(draft.path("consumer").asText()));
        FixtureRepository repository = new FixtureRepository(store);
        return consumers.entrySet().stream()
                .flatMap(provider -> repository.all(provider.getKey()).stream()
                        .filter(old -> provider.getValue().contains(old.consumer())))
                .filter(old -> old.source() == Fixture.Source.CONSUMER)
                .filter(old -> old.run().orElse("").startsWith(RUN_ID_PREFIX))
                .filter(old -> old.status() == Fixture.Status.DRAFT || old.status() == Fixture.Status.APPROVED)
                .sorted(Comparator.comparing(StoredFixture::id))
                .toList();
    }
}
