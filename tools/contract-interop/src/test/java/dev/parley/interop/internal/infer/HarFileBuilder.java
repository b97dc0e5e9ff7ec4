package dev.parley.interop.internal.infer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.analysis.lint.Level;
import dev.parley.analysis.lint.Linter;
import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Builds a HAR file, infers a spec from it, and checks that spec with the validator and the linter. */
final class HarFileBuilder {
    static final String API = "https://castles.example";
    static final SpecInferenceOptions DEFAULT_OPTIONS =
            new SpecInferenceOptions("", OutputSchemaDialect.OPENAPI_3_1, List.of(), true);

    final List<Exchange> exchanges = new ArrayList<>();
    final ArrayNode entries = Json.array();
    private final Path file;

    HarFileBuilder(Path folder) {
        this.file = folder.resolve("web.har");
    }

    /** JSON with single quotes. */
    static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'));
    }

    static Request request(String line, String body) {
        Request bare = Request.of(Text.before(line, ' '), Text.after(line, ' '));
        return body.isEmpty() ? bare : bare.withBody("application/json", body.replace('\'', '"'));
    }

    static Response response(int status, String body) {
        return body.isEmpty()
                ? Response.of(status)
                : Response.of(status).withBody("application/json", body.replace('\'', '"'));
    }

    HarFileBuilder get(String target, String responseBody) {
        return call("GET " + target, "", 200, responseBody);
    }

    HarFileBuilder call(String line, String body, int status, String responseBody) {
        return add(request(line, body), response(status, responseBody));
    }

    HarFileBuilder add(Request request, Response response) {
        exchanges.add(new Exchange(request, response));
        entry(API, request, response);
        return this;
    }

    /** Adds an entry that need not conform to the inferred spec. */
    ObjectNode entry(String origin, Request request, Response response) {
        ObjectNode entry = entries.addObject();
        message(
                entry.putObject("request").put("method", request.method()).put("url", origin + request.target()),
                "postData",
                request.headers(),
                request.body());
        message(
                entry.putObject("response").put("status", response.status()),
                "content",
                response.headers(),
                response.body());
        return entry;
    }

    private static void message(ObjectNode message, String bodyKey, Headers headers, byte[] body) {
        ArrayNode list = message.putArray("headers");
        headers.forEach((name, value) -> list.addObject().put("name", name).put("value", value));
        message.putObject(bodyKey)
                .put("size", body.length)
                .put("encoding", "base64")
                .put("text", Base64.getEncoder().encodeToString(body));
    }

    Path file() {
        ObjectNode har = Json.object();
        har.putObject("log").set("entries", entries);
        return write(file, Json.pretty(har));
    }

    static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static RecordedApiTraffic traffic(Optional<OpenApiSpec> spec, Path... files) {
        return RecordedApiTraffic.read(
                new RecordedApiTraffic.Sources(List.of(files), "", List.of(), ProjectContext.ofProcess()), spec);
    }

    RecordedApiTraffic traffic() {
        return traffic(Optional.empty(), file());
    }

    /** Infers the spec, and asserts that it passes lint and allows every exchange. */
    JsonNode spec() {
        return spec(DEFAULT_OPTIONS);
    }

    JsonNode spec(SpecInferenceOptions preferences) {
        JsonNode spec = SpecInference.infer(traffic(), preferences);
        assertAllowsAll(linted(spec));
        return spec;
    }

    List<String> assumptions() {
        RecordedApiTraffic traffic = traffic();
        SpecInference.infer(traffic, DEFAULT_OPTIONS);
        return traffic.assumptions().fullMessages();
    }

    static Spec linted(JsonNode tree) {
        String yaml = YamlWriter.write(tree);
        Spec spec = Spec.parse(yaml);
        assertThat(Linter.create().lint(spec).findings(Level.ERROR))
                .as("%s", yaml)
                .isEmpty();
        return spec;
    }

    void assertAllowsAll(Spec spec) {
        OpenApiValidator validator = OpenApiValidator.of(OpenApiSpec.of(spec), ProjectContext.ofProcess());
        for (Exchange exchange : exchanges) {
            ValidatedRequest checked = validator.validateRequest(exchange.request());
            List<RuleViolation> violations = new ArrayList<>(checked.violations());
            checked.endpoint()
                    .ifPresent(endpoint -> violations.addAll(validator.validateResponse(
                            endpoint, exchange.request().method(), exchange.response())));
            assertThat(violations)
                    .as(() -> violations + "\n" + exchange.request().method() + " "
                            + exchange.request().target() + " "
                            + exchange.request().bodyText() + " -> "
                            + exchange.response().bodyText() + "\n"
                            + YamlWriter.write(
                                    OpenApiSpec.of(spec).documents().root().value()))
                    .noneMatch(violation -> !violation.isWarning());
        }
    }

    static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    static JsonNode operation(JsonNode spec, String line) {
        return spec.path("paths")
                .path(Text.after(line, ' '))
                .path(Text.before(line, ' ').toLowerCase(Locale.ROOT));
    }
}
