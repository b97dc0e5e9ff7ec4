package dev.parley.interop.internal.infer;

import static dev.parley.interop.internal.infer.HarFileBuilder.API;
import static dev.parley.interop.internal.infer.HarFileBuilder.json;
import static dev.parley.interop.internal.infer.HarFileBuilder.keys;
import static dev.parley.interop.internal.infer.HarFileBuilder.operation;
import static dev.parley.interop.internal.infer.HarFileBuilder.request;
import static dev.parley.interop.internal.infer.HarFileBuilder.response;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.interop.internal.infer.openapi.SpecInferenceOptions;
import dev.parley.interop.internal.infer.schema.OutputSchemaDialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferredSchemasTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | 2 | {'type':'integer'}
            1 | 2.5 | {'type':'number'}
            1 | 2147483648 | {'type':'integer','format':'int64'}
            'a' | null | {'type':['string','null']}
            'a' | 1 | {'anyOf':[{'type':'integer'},{'type':'string'}]}
            '2024-05-01' | '2024-05-02' | {'type':'string','format':'date'}
            '2024-05-01' | '2024-02-30' | {'type':'string'}
            '2024-05-01T10:00:00Z' | '2024-05-01T10:00:00.5+02:00' | {'type':'string','format':'date-time'}
            '2024-05-01T10:00:00' | '2024-05-01T11:00:00' | {'type':'string'}
            'a@b.example' | 'c@d.example' | {'type':'string','format':'email'}
            'https://a.example' | 'http://b.example/c' | {'type':'string','format':'uri'}
            [] | [true] | {'type':'array','items':{'type':'boolean'}}
            null | null | {'description':'Only null was seen.'}
            {'17':1} | {'2024-05-01':2} | {'type':'object','additionalProperties':{'type':'integer'}}
            {'en':'a','fr':'b'} | {'de':'c'} | {'type':'object','additionalProperties':{'type':'string'}}
            {'line1':'a','sha256':'b'} | {'line1':'c'} | {'type':'object','required':['line1'],'properties':{'line1':{'type':'string'},'sha256':{'type':'string'}}}
            """)
    void aFieldsSchemaIsTheNarrowestThatFitsAllItsValues(String one, String other, String schema) {
        JsonNode spec = new HarFileBuilder(folder)
                .get("/castles/1", "{'f':" + one + "}")
                .get("/castles/2", "{'f':" + other + "}")
                .spec();

        assertThat(spec.at("/components/schemas/Castle/properties/f")).isEqualTo(json(schema));
    }

    @Test
    void whatIsAlikeIsOneComponentWithTheNameOfItsResource() {
        String castle = "{'id':1,'name':'a','owner':{'id':1,'name':'b'},'tags':[{'id':1,'name':'c'}]}";
        JsonNode spec = new HarFileBuilder(folder)
                .get("/castles", "{'data':[" + castle + "],'total':1,'next':null}")
                .get("/castles/1", castle)
                .get("/rooms", "{'data':[{'floor':1}],'total':1,'next':null}")
                .call("POST /castles", "{'name':'a'}", 201, castle)
                .call("PATCH /castles/1", "{'name':'a'}", 200, castle)
                .call("GET /castles/2", "", 404, "{'code':1,'message':'no'}")
                .call("PATCH /castles/2", "{'name':'b'}", 409, "{'code':2,'message':'no'}")
                .spec();

        JsonNode schemas = spec.at("/components/schemas");
        assertThat(keys(schemas))
                .containsExactly(
                        "Castle", "CastleList", "CastlePatch", "Error", "NewCastle", "Room", "RoomList", "Tag");

        assertThat(schemas.at("/CastleList/properties/data/items/$ref").asText())
                .endsWith("/Castle");
        assertThat(schemas.at("/NewCastle/required")).isEqualTo(json("['name']"));
        assertThat(schemas.path("CastlePatch").has("required")).isFalse();
    }

    @Test
    void aTreeRefersToItselfAndEachVersionHasItsOwnNull() {
        HarFileBuilder recording = new HarFileBuilder(folder)
                .get("/nodes/1", "{'id':1,'name':'a','parent':{'id':2,'name':null,'parent':null}}");

        assertThat(recording.spec().at("/components/schemas/Node/properties/parent"))
                .isEqualTo(json("{'anyOf':[{'$ref':'#/components/schemas/Node'},{'type':'null'}]}"));
        assertThat(recording
                        .spec(new SpecInferenceOptions("", OutputSchemaDialect.OPENAPI_3_0, List.of(), true))
                        .at("/components/schemas/Node/properties"))
                .isEqualTo(
                        json(
                                "{'id':{'type':'integer'},'name':{'type':'string','nullable':true},'parent':{'allOf':[{'$ref':'#/components/schemas/Node'}],'nullable':true}}"));
    }

    @Test
    void aValueNestedToTheLimitStillGivesASpecThatLoads() {
        assertThat(new HarFileBuilder(folder)
                        .get("/deep", "{'a':[".repeat(120) + "1" + "]}".repeat(120))
                        .get("/wide", "[".repeat(250) + "]".repeat(250))
                        .spec()
                        .path("paths"))
                .hasSize(2);
    }

    @Test
    void parametersHaveTypesAndAreRequiredOnlyOnGoodEvidence() {
        JsonNode spec = new HarFileBuilder(folder)
                .add(
                        request("GET /castles?region=a&limit=1&tag=1&tag=2&zip=01234", "")
                                .withHeader("x-tenant", "7")
                                .withHeader("User-Agent", "b"),
                        response(200, "[]"))
                .add(
                        request("GET /castles?region=b&limit=2&tag=3&open=true", "")
                                .withHeader("X-Tenant", "8"),
                        response(200, "[]").withHeader("x-total-count", "0").withHeader("Server", "c"))
                .get("/rooms?floor=1", "[]")
                .spec(new SpecInferenceOptions("", OutputSchemaDialect.OPENAPI_3_1, List.of(), false));

        assertThat(operation(spec, "GET /castles").path("parameters")).isEqualTo(json("""
                [{'name':'limit','in':'query','schema':{'type':'integer'}}, {'name':'open','in':'query','schema':{'type':'boolean'}},
                 {'name':'region','in':'query','required':true,'schema':{'type':'string'}},
                 {'name':'tag','in':'query','required':true,'schema':{'type':'array','items':{'type':'integer'}}},
                 {'name':'zip','in':'query','schema':{'type':'string'}}, {'name':'X-Tenant','in':'header','required':true,'schema':{'type':'integer'}}]"""));
        assertThat(keys(operation(spec, "GET /castles").at("/responses/200/headers")))
                .containsExactly("X-Total-Count");
        assertThat(operation(spec, "GET /rooms").at("/parameters/0").has("required"))
                .isFalse();
    }

    @Test
    void formsAndUploadsAreDescribedByTheirFields() {
        EncodedBody upload = MultipartCodec.write(
                MediaType.parse("multipart/form-data"),
                List.of(
                        MultipartCodec.Part.ofForm("photo", Optional.of("a.png"), "image/png", "x"),
                        MultipartCodec.Part.ofForm("meta", Optional.of("blob"), "application/json", "{\"wide\":true}"),
                        MultipartCodec.Part.ofForm("rank", Optional.empty(), "", "3")));
        JsonNode spec = new HarFileBuilder(folder)
                .add(upload.addTo(Request.of("POST", "/photos")), Response.of(204))
                .add(
                        Request.of("POST", "/votes")
                                .withBody("application/x-www-form-urlencoded", "for=a&for=b&weight=1.5"),
                        Response.of(204))
                .spec();

        assertThat(operation(spec, "POST /photos").findPath("properties")).isEqualTo(json("""
                {'photo':{'type':'string','format':'binary'},'rank':{'type':'integer'},
                 'meta':{'type':'object','required':['wide'],'properties':{'wide':{'type':'boolean'}}}}"""));
        assertThat(operation(spec, "POST /votes").findPath("properties"))
                .isEqualTo(json("{'for':{'type':'array','items':{'type':'string'}},'weight':{'type':'number'}}"));
    }

    @Test
    void aRequestThatTheServerRefusedDoesNotLoosenTheSpec() {
        HarFileBuilder recording = new HarFileBuilder(folder)
                .add(
                        request("POST /castles", "{'name':'a'}").withHeader("Authorization", "Bearer x"),
                        response(201, ""));
        recording.entry(
                API,
                request("POST /castles", "{'name':1}").withHeader("Authorization", "Bearer x"),
                response(400, "{'message':'no'}"));
        recording.entry(API, request("POST /castles", "{}"), response(401, ""));

        JsonNode spec = recording.spec();

        assertThat(spec.at("/components/schemas/NewCastle"))
                .isEqualTo(json("{'type':'object','required':['name'],'properties':{'name':{'type':'string'}}}"));
        assertThat(spec.path("security")).isEqualTo(json("[{'bearerAuth':[]}]"));
        assertThat(keys(operation(spec, "POST /castles").path("responses"))).containsExactly("201", "400", "401");
        assertThat(recording.assumptions())
                .anyMatch(sentence -> sentence.startsWith("Requests that the server refused"));
    }

    @Test
    void eachWayToAuthenticateIsAScheme() {
        JsonNode spec = new HarFileBuilder(folder)
                .add(request("GET /a", "").withHeader("authorization", "basic YTpi"), response(204, ""))
                .add(
                        request("GET /b", "").withHeader("x-api-key", "k").withHeader("Cookie", "JSESSIONID=1"),
                        response(204, ""))
                .get("/b?x=1", "")
                .get("/c?api_key=k", "")
                .add(request("GET /d", "").withHeader("Cookie", "_ga=1; XSRF-TOKEN=2; JSESSIONID=1"), response(204, ""))
                .spec();

        assertThat(spec.at("/components/securitySchemes")).isEqualTo(json("""
                {'basicAuth':{'type':'http','scheme':'basic'},'apiKey':{'type':'apiKey','in':'header','name':'X-Api-Key'},
                 'apiKeyQuery':{'type':'apiKey','in':'query','name':'api_key'},'jsessionidCookie':{'type':'apiKey','in':'cookie','name':'JSESSIONID'}}"""));
        assertThat(operation(spec, "GET /b").path("security")).isEqualTo(json("[{},{'apiKey':[]}]"));
        assertThat(operation(spec, "GET /c").has("parameters")).isFalse();
    }
}
