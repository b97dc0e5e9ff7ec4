package dev.parley.interop.internal.infer;

import static dev.parley.interop.internal.infer.HarFileBuilder.API;
import static dev.parley.interop.internal.infer.HarFileBuilder.DEFAULT_OPTIONS;
import static dev.parley.interop.internal.infer.HarFileBuilder.json;
import static dev.parley.interop.internal.infer.HarFileBuilder.keys;
import static dev.parley.interop.internal.infer.HarFileBuilder.linted;
import static dev.parley.interop.internal.infer.HarFileBuilder.operation;
import static dev.parley.interop.internal.infer.HarFileBuilder.request;
import static dev.parley.interop.internal.infer.HarFileBuilder.response;
import static dev.parley.interop.internal.infer.HarFileBuilder.traffic;
import static dev.parley.interop.internal.infer.HarFileBuilder.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficSourcesTest {
    private static final String COLLECTION = """
            {'info':{'name':'Castles'},'auth':%s,'variable':[{'key':'host','value':'https://castles.example'},{'id':'base','value':'{{host}}/v1'},{'key':'k','value':'opensesameplease'}],
             'item':[{'name':'Keeps','item':[{'name':'Inner','item':[
               {'name':'Show a castle','request':{'method':'GET','description':{'content':'Try opensesameplease.'},
                  'url':{'raw':'ignored','host':['{{base}}'],'path':['castles',':slug'],'variable':[{'key':'slug','value':'chambord','description':'Its name.'}],
                         'query':[{'key':'floor','value':'2','disabled':true}]}},
                'response':[{'code':200,'header':null,'_postman_previewlanguage':'json','body':'{\\'id\\':1}'},
                            {'code':404,'header':'Content-Type: application/problem+json','body':'{\\'title\\':\\'no\\'}',
                             'originalRequest':{'method':'GET','header':[{'key':'Accept','value':'application/problem+json'}],'url':'{{base}}/castles/nowhere'}}]}]}]},
               {'name':'Add','request':{'method':'POST','auth':{'type':'noauth'},'url':'{{base}}/castles/{{castleSlug}}/rooms',
                  'body':{'mode':'raw','raw':'{ // a room\\n\\'size\\': {{size}}, \\'name\\': \\'{{name}}\\', \\'ref\\': \\'{{$guid}}\\', \\'floor\\': \\'<integer>\\'}'}}},
               {'request':{'method':'PUT','url':'{{base}}/photos','body':{'mode':'formdata','formdata':[{'key':'photo','type':'file','src':'/a.png'},{'key':'note','disabled':true}]}}},
               {'request':'{{base}}/health'}, {'request':{'method':'GET'}}]}""";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return write(folder.resolve(name), text.replace('\'', '"'));
    }

    private static JsonNode infer(Path... files) {
        JsonNode spec = SpecInference.infer(traffic(Optional.empty(), files), DEFAULT_OPTIONS);
        linted(spec);
        return spec;
    }

    @Test
    void aBrowsersRecordingGivesOnlyItsCallsToTheApi() {
        HarFileBuilder recording = new HarFileBuilder(folder)
                .get("/api/castles", "[{'id':1}]")
                .add(request("GET /api/castles/1/plan", ""), Response.of(200).withBody("image/png", new byte[] {-119, 0
                }));
        recording.entry(API, request("GET /", ""), Response.of(200).withBody("text/html", "<p>"));
        recording.entry(
                API,
                request("GET /main.js", ""),
                Response.of(200).withHeader("Content-Type", "text/javascript; charset=binary"));
        recording.entry(API, request("GET /locales/en.json", ""), response(200, "{}"));
        recording
                .entry(API, request("GET /hero", ""), Response.of(200).withBody("image/webp", "x"))
                .put("_resourceType", "image");
        recording.entry(
                API,
                request("OPTIONS /api/castles", "").withHeader("Access-Control-Request-Method", "GET"),
                Response.of(204));
        recording.entry(API, request("GET /api/aborted", ""), Response.of(0));
        recording.entry(API, request("GET /api/typo", ""), Response.of(404));
        recording.entry(API, request("PROPFIND /api/castles", ""), Response.of(207));
        recording.entry("data:", request("GET image/png;base64,AA", ""), Response.of(200));
        recording.entry(API, request("GET /api/kept", ""), response(304, "{'a':1}"));
        ((ObjectNode) recording
                        .entry(API, request("GET /api/hollow", ""), response(200, "{}"))
                        .at("/response/content"))
                .remove("text");
        recording.entry(
                API,
                request("POST /api/photos", "")
                        .withHeader("Content-Type", "multipart/form-data; boundary=b")
                        .withHeader("Content-Length", "9"),
                Response.of(204));
        IntStream.range(0, 20)
                .forEach(i -> recording.entry(
                        "https://stats.example", request("POST /collect?n=" + i, "{}"), Response.of(204)));

        JsonNode spec = recording.spec();

        assertThat(keys(spec.path("paths")))
                .containsExactly("/castles", "/castles/{castleId}/plan", "/hollow", "/kept", "/photos");
        assertThat(operation(spec, "POST /photos").at("/requestBody/content"))
                .isEqualTo(json("{'multipart/form-data':{}}"));
        assertThat(operation(spec, "GET /hollow").at("/responses/200/content"))
                .isEqualTo(json("{'application/json':{}}"));
        assertThat(keys(operation(spec, "GET /kept").path("responses"))).containsExactly("200");
        assertThat(String.join("\n", recording.assumptions()))
                .contains(
                        "1 CORS preflight, 1 non-HTTP URL, 4 static assets, 1 unfinished call",
                        "stats.example (20)",
                        "not to exist: GET /typo",
                        "OpenAPI does not support",
                        "A body is missing");
    }

    @Test
    void aNamedHostWinsAndAnUnknownOneIsToldTheOthers() {
        HarFileBuilder recording = new HarFileBuilder(folder).get("/castles", "[1]");
        recording.entry("http://localhost:8080", request("GET /local", ""), Response.of(204));
        Function<String, RecordedApiTraffic> at = host -> RecordedApiTraffic.read(
                new RecordedApiTraffic.Sources(
                        List.of(recording.file()), "", List.of(host), ProjectContext.ofProcess()),
                Optional.empty());

        assertThat(keys(SpecInference.infer(at.apply("localhost"), DEFAULT_OPTIONS)
                        .path("paths")))
                .containsExactly("/local");
        assertThatThrownBy(() -> at.apply("other"))
                .hasMessageEndingWith("Its hosts are: castles.example, localhost:8080.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'apikey','apikey':{'key':'X-Gate','value':'{{k}}'}}",
                "{'type':'apikey','apikey':[{'key':'key','value':'X-Gate'},{'key':'value','value':'{{k}}'}]}"
            })
    void aCollectionOfEitherFormatGivesItsNamesAndDescriptions(String auth) {
        JsonNode spec = infer(file("c.json", COLLECTION.formatted(auth)));

        assertThat(spec.at("/info/title").asText()).isEqualTo("Castles");
        assertThat(spec.at("/servers/0/url").asText()).isEqualTo("https://castles.example/v1");
        assertThat(keys(spec.path("paths")))
                .containsExactly("/castles/{slug}", "/castles/{slug}/rooms", "/health", "/photos");
        assertThat(spec.at("/components/securitySchemes/gate/name").asText()).isEqualTo("X-Gate");
        ObjectNode show = (ObjectNode) operation(spec, "GET /castles/{slug}");
        assertThat(keys(show.at("/responses/200/content"))).containsExactly("application/json");
        assertThat(keys(show.remove("responses"))).containsExactly("200", "404");
        assertThat(show).isEqualTo(json("""
                {'operationId':'getCastle','summary':'Show a castle','description':'Try [redacted].','tags':['Keeps'],'parameters':[
                  {'name':'slug','in':'path','description':'Its name.','required':true,'schema':{'type':'string'},'example':'chambord'},
                  {'name':'floor','in':'query','schema':{'type':'integer'},'example':2}]}"""));
        assertThat(operation(spec, "POST /castles/{slug}/rooms").path("security"))
                .isEqualTo(json("[]"));
        assertThat(spec.at("/components/schemas/NewRoom/properties"))
                .isEqualTo(
                        json(
                                "{'size':{},'name':{'type':'string'},'ref':{'type':'string','format':'uuid'},'floor':{'type':'integer'}}"));
        assertThat(operation(spec, "PUT /photos").findPath("schema").path("required"))
                .isEqualTo(json("['photo']"));
    }

    @Test
    void anEnvironmentFillsVariablesAndALoopOfThemEnds() {
        JsonNode spec = infer(file("c.json", COLLECTION.formatted("null")), file("e.json", """
                {'name':'test','values':[{'key':'host','value':'http://localhost:8080'},{'key':'size','value':'4'},{'key':'name','value':'{{name}}{{name}}'}]}"""));

        assertThat(spec.at("/servers/0/url").asText()).isEqualTo("http://localhost:8080/v1");
        assertThat(spec.at("/components/schemas/NewRoom/properties/size/type").asText())
                .isEqualTo("integer");
    }

    @Test
    void sourcesAddUpInAnyOrder() {
        Path collection = file("c.json", COLLECTION.formatted("null"));
        Path har = new HarFileBuilder(folder)
                .get("/v1/castles/blois", "{'id':2,'moat':true}")
                .file();

        JsonNode spec = infer(collection, har);

        assertThat(Json.compact(spec))
                .isEqualTo(Json.compact(infer(har, collection)))
                .doesNotContain("/blois");
        assertThat(spec.at("/components/schemas/Castle/properties/moat/type").asText())
                .isEqualTo("boolean");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'info':{},'auth':{'type':' Bearer '},'item':[{'request':'https://a.example/b'}]}",
                "{'log':{'entries':[{'request':{'method':'GET','url':'https://a.example/b',"
                        + "'headers':[{'name':' Authorization ','value':'Bearer x'}]},'response':{'status':204}}]}}"
            })
    void aNameThatWasEditedByHandStillCounts(String text) {
        assertThat(infer(file("in.json", text)).path("security")).isEqualTo(json("[{'bearerAuth':[]}]"));
    }

    @Test
    void fixturesKeepTheirOperationsAndCredentials() {
        Spec source = Spec.parse("""
                openapi: 3.0.3
                info: {title: a, version: b}
                paths:
                  /castles/{slug}:
                    get:
                      operationId: showCastle
                      security: [{gate: []}]
                      responses: {'200': {description: a, content: {application/json: {schema: {properties: {code: {type: integer, format: password}}}}}}}
                components: {securitySchemes: {gate: {type: apiKey, in: header, name: X-Gate}}}
                """);
        Fixtures store = Fixtures.open(folder);
        List<Fixture> added = Stream.of("/castles/blois", "/castles/chambord", "/castles/amboise")
                .map(path -> store.add(
                        ManualFixture.of(
                                "castles",
                                request("GET " + path, "").withHeader("X-Gate", "k"),
                                response(200, "{'code':7}")),
                        source))
                .toList();
        String rejected = store.reject(added.subList(2, 3), "").get(0).id();
        Function<String, RecordedApiTraffic> of = provider -> RecordedApiTraffic.read(
                new RecordedApiTraffic.Sources(
                        List.of(),
                        provider,
                        List.of(),
                        ProjectContext.ofProcess()
                                .overriddenBy(key ->
                                        Optional.of(folder.toString()).filter(path -> key.equals("parley.store")))),
                Optional.empty());

        RecordedApiTraffic traffic = of.apply("castles");
        JsonNode spec = SpecInference.infer(traffic, DEFAULT_OPTIONS);

        assertThat(linted(spec).operation("showCastle").path()).isEqualTo("/castles/{castleId}");
        assertThat(spec.path("security")).isEqualTo(json("[{'gate':[]}]"));
        assertThat(spec.findValue("code")).isEqualTo(json("{'format':'password'}"));
        assertThat(traffic.assumptions().fullMessages()).anyMatch(sentence -> sentence.contains(rejected));
        assertThatThrownBy(() -> of.apply("castels")).hasMessageContaining("The nearest is \"castles\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            openapi: 3.1.0 | Postman collections (format 2.0 or 2.1)
            {'interactions':[]} | HAR files
            `` | not a supported kind of file
            {'requests':[],'order':[]} | Export it again as Collection v2.1
            {'log':{'entries':[ | in.json:1
            {'log':{'entries':[]}} | There is no call to an API
            {'info':{},'item':[{'request':7}]} | in.json:1: "request" must be an object
            """)
    void aFileThatCannotBeUsedIsToldWhy(String text, String message) {
        assertThatThrownBy(() -> infer(file("in.json", text)))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(message);
    }
}
