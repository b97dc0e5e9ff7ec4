package dev.parley.registry.internal.dashboard;

import static dev.parley.internal.version.deployment.DeploymentEvent.Action.DEPLOYED;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.DraftFixtureFactory;
import dev.parley.internal.fixture.http.expects.ResponseExpectations;
import dev.parley.internal.fixture.http.sequence.RecordedInteraction;
import dev.parley.internal.fixture.recording.FixtureRecorder;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import dev.parley.manifest.internal.stored.PublishableManifest;
import dev.parley.spec.Spec;
import dev.parley.tasks.internal.deploy.RecordDeploymentTask;
import dev.parley.tasks.internal.publish.SpecBundler;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Records, approves, publishes and deploys in a store, as teams' tests and pipelines do. */
record TestTeams(Store store) {
    /** An operation, whose schemas are those of its examples. Empty text is no body. */
    record Call(String id, String method, String path, String request, int status, String response) {
        Call answering(String other) {
            return new Call(id, method, path, request, status, other);
        }

        Call sending(String other) {
            return new Call(id, method, path, other, status, response);
        }
    }

    static OpenApiSpec spec(String version, List<Call> calls) {
        ObjectNode spec = Json.object().put("openapi", "3.1.0");
        spec.putObject("info").put("title", "API").put("version", version);
        ObjectNode paths = spec.putObject("paths");
        for (Call call : calls) {
            ObjectNode item =
                    paths.has(call.path()) ? (ObjectNode) paths.get(call.path()) : paths.putObject(call.path());
            ObjectNode operation =
                    item.putObject(call.method().toLowerCase(Locale.ROOT)).put("operationId", call.id());
            if (call.path().contains("{id}")) {
                operation
                        .putArray("parameters")
                        .addObject()
                        .put("name", "id")
                        .put("in", "path")
                        .put("required", true)
                        .putObject("schema")
                        .put("type", "string");
            }
            if (!call.request().isEmpty()) {
                addContent(operation.putObject("requestBody").put("required", true), call.request());
            }
            addContent(
                    operation
                            .putObject("responses")
                            .putObject("" + call.status())
                            .put("description", "Done."),
                    call.response());
        }
        return OpenApiSpec.of(Spec.parse(Json.compact(spec)));
    }

    /** One test's exchange, which relies on the fields in {@code stubbed}. */
    StoredFixture record(RecordingOrigin origin, Call call, String given, String stubbed) {
        OpenApiValidator validator = OpenApiValidator.of(spec("1", List.of(call)), ProjectContext.ofProcess());
        Request request = Request.of(call.method(), call.path().replace("{id}", "1042"));
        RecordedInteraction interaction = new RecordedInteraction(
                validator.validateRequest(
                        call.request().isEmpty() ? request : request.withBody("application/json", call.request())),
                Response.of(call.status()).withBody("application/json", call.response()),
                given.isEmpty() ? List.of() : List.of(Fixture.State.of(given)),
                true,
                ResponseExpectations.sameTypesAs(Json.parse(stubbed)),
                false);
        return new FixtureRecorder(store, validator.project())
                .record(DraftFixtureFactory.capture(origin, List.of(interaction), validator.secrets()))
                .get(0);
    }

    StoredFixture approve(StoredFixture draft, String by) {
        return new FixtureReviewer(store)
                .approve(List.of(draft), by, ProjectContext.ofProcess())
                .get(0);
    }

    void publish(String service, String version, String owner, List<Call> calls, List<StoredFixture> relied) {
        publish(service, version, owner, calls, relied, Map.of());
    }

    /** The files are those of a manifest, if there are any. */
    void publish(
            String service,
            String version,
            String owner,
            List<Call> calls,
            List<StoredFixture> relied,
            Map<String, String> files) {
        Optional<JsonNode> spec =
                calls.isEmpty() ? Optional.empty() : Optional.of(SpecBundler.bundle(spec(version, calls)));
        Map<String, byte[]> bundle = new HashMap<>();
        files.forEach((name, text) -> bundle.put(name, text.getBytes(UTF_8)));
        spec.ifPresent(tree -> bundle.put("openapi.json", Json.compact(tree).getBytes(UTF_8)));
        new VersionPublisher(
                        service,
                        version,
                        VersionPublisher.contractsOf(spec),
                        relied,
                        Map.of("owner", owner, "branch", "main", "commit", Sha256Digest.hex(service + version, 7)),
                        List.of(),
                        files.isEmpty()
                                ? Optional.empty()
                                : Optional.of(PublishableManifest.of(
                                                ServiceManifest.read(new InMemoryBundleFiles("bundle", bundle)), store)
                                        .newManifest()),
                        Instant.now())
                .publishTo(store);
    }

    void deploy(String service, String version, String environment) {
        RecordDeploymentTask.run(
                RecordDeploymentTask.Request.of(DEPLOYED, service, version, environment, "deploy-pipeline"),
                ProjectContext.ofProcess().withStore(store));
    }

    StoredFixture now(StoredFixture fixture) {
        return new FixtureRepository(store).findByKey(fixture.key()).orElseThrow();
    }

    private static void addContent(ObjectNode owner, String example) {
        owner.putObject("content").putObject("application/json").set("schema", schemaOf(Json.parse(example)));
    }

    private static ObjectNode schemaOf(JsonNode value) {
        ObjectNode schema = Json.object().put("type", Json.type(value));
        if (value.isArray()) {
            schema.set("items", schemaOf(value.get(0)));
        } else if (value.isObject()) {
            value.fieldNames().forEachRemaining(schema.putArray("required")::add);
            ObjectNode properties = schema.putObject("properties");
            value.properties().forEach(member -> properties.set(member.getKey(), schemaOf(member.getValue())));
        }
        return schema;
    }
}
