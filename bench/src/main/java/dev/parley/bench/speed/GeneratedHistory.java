package dev.parley.bench.speed;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Generates a company's store. Each service relies on five fixtures of each of two others, and has two drafts. Each
 * version has a spec and ten results. The services take turns to publish, so their database rows are scattered, as in
 * real use.
 */
record GeneratedHistory(int services, int versions) {
    private static final int FIXTURES_OF_A_PAIR = 5;
    private static final int VERSIONS_OF_A_SPEC = 10;

    static String service(int number) {
        return "service-" + number;
    }

    /** Returns the newest version. It is verified, and its spec has one field more than the one in production. */
    String newest() {
        return version(versions);
    }

    /** Generates the documents, and passes them on in batches. */
    void build(Consumer<Map<DocumentKey, Optional<JsonNode>>> batches) {
        BatchingMemoryStore store = new BatchingMemoryStore();
        String spec = TextFiles.read(Path.of(BenchHarness.SMALL_SPEC));
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(Spec.parse(spec)), ProjectContext.ofProcess());
        List<StoredFixture> approved = new ArrayList<>();
        for (int consumer = 0; consumer < services; consumer++) {
            for (int step : new int[] {1, 3}) {
                List<StoredFixture> drafts = new ArrayList<>();
                for (int ship = 1; ship <= FIXTURES_OF_A_PAIR + 1; ship++) {
                    drafts.addAll(
                            record(store, validator, service(consumer), service((consumer + step) % services), ship));
                }
                approved.addAll(new FixtureReviewer(store)
                        .approve(drafts.subList(0, FIXTURES_OF_A_PAIR), "reviewer", ProjectContext.ofProcess()));
            }
        }
        Map<String, List<StoredFixture>> required =
                approved.stream().collect(Collectors.groupingBy(StoredFixture::consumer));
        Map<String, List<StoredFixture>> provided =
                approved.stream().collect(Collectors.groupingBy(StoredFixture::provider));
        for (int number = 1; number <= versions; number++) {
            JsonNode tree = specOf(spec, number);
            for (String service : required.keySet()) {
                release(
                        store,
                        new VersionPublisher(
                                service,
                                version(number),
                                Optional.of(tree),
                                required.getOrDefault(service, List.of()),
                                Map.of("branch", "main", "owner", "team-of-" + service),
                                Instant.now()),
                        provided.getOrDefault(service, List.of()),
                        versions - number);
            }
            batches.accept(store.drain());
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d services × %,d versions", services, versions);
    }

    /** Every fifth version goes to staging, and every tenth to production. */
    private static void release(Store store, VersionPublisher version, List<StoredFixture> provided, int age) {
        version.publishTo(store);
        new ReplayResultRepository(store)
                .putAll(
                        version.version(),
                        provided.stream().collect(Collectors.toMap(fixture -> fixture, fixture -> true)));
        if (age % 5 == 0) {
            RecordDeploymentTask.run(
                    RecordDeploymentTask.Request.of(DEPLOYED, version.service(), version.version(), "staging", "ci"),
                    ProjectContext.ofProcess().withStore(store));
        }
        if (age % 10 == 1) {
            RecordDeploymentTask.run(
                    RecordDeploymentTask.Request.of(DEPLOYED, version.service(), version.version(), "production", "ci"),
                    ProjectContext.ofProcess().withStore(store));
        }
    }

    /** The test's name is added after recording, because the recorder writes a file for each named test. */
    private static List<StoredFixture> record(
            Store store, OpenApiValidator validator, String consumer, String provider, int ship) {
        RecordedInteraction call = new RecordedInteraction(
                validator.validateRequest(Request.of("GET", "/ships/" + ship)),
                Response.of(200).withBody("application/json", BenchHttpClient.SHIP),
                List.of(),
                true,
                ResponseExpectations.sameTypesAs(
                        Json.object().put("name", "Marta").put("kind", "tug")),
                false);
        RecordingOrigin origin =
                new RecordingOrigin(provider, "1.0.0", consumer, "ShipsTest.gets" + ship, "run-of-" + consumer);
        RecordingOrigin unnamed = new RecordingOrigin(provider, "1.0.0", consumer, "", origin.run());
        List<ObjectNode> drafts = DraftFixtureFactory.capture(unnamed, List.of(call), validator.secrets())
                .drafts();
        drafts.forEach(draft -> Json.child(draft, "createdFrom").put("test", origin.test()));
        return store.change(changes -> new RecordedDrafts(origin, drafts).applyTo(store, changes, validator.project()));
    }

    /** The newest version has a field of its own, and older specs differ in a description. */
    private JsonNode specOf(String text, int number) {
        String changed = number == versions
                ? text.replace("        registeredAt:", "        flag: {type: string}\n        registeredAt:")
                : text.replace("The ship", "The ship, as of " + number / VERSIONS_OF_A_SPEC);
        return SpecBundler.bundle(OpenApiSpec.of(Spec.parse(changed)));
    }

    private static String version(int number) {
        return "1." + number + ".0";
    }
}
