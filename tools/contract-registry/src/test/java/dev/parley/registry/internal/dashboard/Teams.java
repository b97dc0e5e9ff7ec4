package dev.parley.registry.internal.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Origin;
import dev.parley.internal.fixture.Recorder;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.version.Bundle;
import dev.parley.internal.version.Publication;
import dev.parley.internal.version.Rollout;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.MemoryFiles;
import dev.parley.manifest.internal.stored.Shipment;
import dev.parley.spec.Spec;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Does to a store what teams' tests and pipelines do, by the same rules. */
record Teams(Store store) {
    /** An operation, whose schemas are those of its examples. Empty text is no body. */
    record Call(String id, String method, String path, String request, int status, String response) {
        Call answering(String other) {
            return new Call(id, method, path, request, status, other);
        }

        Call sending(String other) {
            return new Call(id, method, path, other, status, response);
        }
    }

    static OpenApi spec(String version, List<Call> calls) {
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
        return OpenApi.of(Spec.parse(Json.compact(spec)));
    }

    /** One test's exchange, which relies on the fields in {@code stubbed}. */
    StoredFixture record(Origin origin, Call call, String given, String stubbed) {
        Checker checker = Checker.of(spec("1", List.of(call)), ProjectContext.ofProcess());
        Request request = Request.of(call.method(), call.path().replace("{id}", "1042"));
        Interaction interaction = new Interaction(
                checker.request(
                        call.request().isEmpty() ? request : request.withBody("application/json", call.request())),
                Response.of(call.status()).withBody("application/json", call.response()),
                given.isEmpty() ? List.of() : List.of(Fixture.State.of(given)),
                true,
                Expects.types(Json.parse(stubbed)),
                false);
        return new Recorder(store, checker.secrets())
                .record(origin, List.of(interaction))
                .get(0);
    }

    StoredFixture approve(StoredFixture draft, String by) {
        return new Decisions(store).approve(List.of(draft), by).get(0);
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
        Optional<JsonNode> spec = calls.isEmpty() ? Optional.empty() : Optional.of(Bundle.of(spec(version, calls)));
        Map<String, byte[]> bundle = new HashMap<>();
        files.forEach((name, text) -> bundle.put(name, text.getBytes(UTF_8)));
        spec.ifPresent(tree -> bundle.put("openapi.json", Json.compact(tree).getBytes(UTF_8)));
        new Publication(
                        service,
                        version,
                        spec,
                        relied,
                        Map.of("owner", owner, "branch", "main", "commit", Digest.of(service + version, 7)),
                        List.of(),
                        files.isEmpty()
                                ? Optional.empty()
                                : Optional.of(Shipment.of(Manifest.read(new MemoryFiles("bundle", bundle)), store)
                                        .copy()))
                .writeTo(store);
    }

    void deploy(String service, String version, String environment) {
        new Rollout(store, service, environment, "deploy-pipeline").deploy(version);
    }

    StoredFixture now(StoredFixture fixture) {
        return new Shelf(store).at(fixture.key()).orElseThrow();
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
