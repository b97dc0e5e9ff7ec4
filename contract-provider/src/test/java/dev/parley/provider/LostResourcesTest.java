package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Response;
import dev.parley.spec.Spec;
import dev.parley.validation.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated tests against a provider that keeps nothing of what it creates. */
class LostResourcesTest extends AbstractGeneratedTestsTest {
    private static final String BOOKS = """
            openapi: 3.1.0
            paths:
              /books:
                post: {operationId: create, responses: {2XX: {content: {application/json: {}}}, 4XX: {}}}
              /books/{id}:
                parameters: [{name: id, in: path, required: true, schema: {type: integer, minimum: 1}}]
                get: {operationId: read, responses: {204: {}, 4XX: {}}}
                put: {responses: {204: {}, 4XX: {}}}
                delete: {responses: {204: {}, 4XX: {}}}
              /health:
                get: {responses: {204: {}}}
            """;
    private static final Response MADE = RawServer.json(201, "{\"id\": 113}");

    /** It has only book 1, which was there before. */
    private SpecVerification run(String text, Response created, Response missing, String... setting) {
        Spec spec = Spec.parse(text);
        Validator validator = Validator.of(spec);
        server.responds(request -> {
            if (!validator.validate(request).isValid()) {
                return Response.of(400);
            }
            return request.method().equals("POST")
                    ? created
                    : request.path().matches("/health|/books/1") ? Response.of(204) : missing;
        });
        SpecVerifier.Builder builder = SpecVerifier.builder(spec);
        return (setting.length == 0 ? builder : builder.setting(setting[0], setting[1]))
                .build()
                .run(server.url());
    }

    private static long lost(SpecVerification found) {
        return found.results().stream()
                .filter(result -> result.failed() && codes(result).contains("lost"))
                .count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            201 | {"id": 113}             | 404 | 3
            200 | {"id": 113}             | 410 | 3
            201 | {"data": {"id": 113}}   | 404 | 3
            202 | {"id": 113}             | 404 | 0
            201 | {"author": {"id": 113}} | 404 | 0
            201 | {}                      | 404 | 0
            201 | {"id": 113}             | 403 | 0
            """)
    void anIdThatACreateGaveMustNameSomething(int status, String body, int missing, int failures) {
        SpecVerification found = run(BOOKS, RawServer.json(status, body), Response.of(missing));

        assertThat(lost(found)).as(found::toString).isEqualTo(failures).isEqualTo(found.failed());
    }

    @Test
    void theFailureSaysWhereTheIdCameFromAndCanBeLowered() {
        Response located = RawServer.json(201, "{}").withHeader("Location", "/books/113");

        assertThat(run(BOOKS, located, Response.of(404)).toString())
                .contains("3 failed", "/books/113", "own 201 to POST /books had just given this id", "lost@read");
        assertThat(run(BOOKS, located, Response.of(404), "parley.generated.warn", "lost")
                        .failed())
                .isZero();
    }

    @Test
    void aNestedThingIsLostToo() {
        except(request -> request.method().equals("GET") && request.path().contains("rooms"), Response.of(404));

        assertThat(codes(run(only("getRoom")))).containsExactly("lost");
    }

    @Test
    void nothingIsLostWhereSomethingElseMayBeMissing() {
        String parameters = "parameters: [";
        List<String> specs = List.of(
                BOOKS.replace("/books/{id}", "/books/{id}/cover"),
                BOOKS.replace("{id}", "{isbn}").replace("name: id", "name: isbn"),
                BOOKS.replace("{id}", "{externalId}").replace("name: id", "name: externalId"),
                BOOKS.replace(
                        parameters,
                        parameters + "{name: edition, in: query, required: true, schema: {type: string}}, "),
                BOOKS.replace("/books", "/shops/{shop}/books")
                        .replace(parameters, parameters + "{name: shop, in: path, required: true, example: a}, ")
                        .replace(
                                "create,",
                                "create, parameters: [{name: shop, in: path, required: true, example: a}],"));

        assertThat(specs).allSatisfy(spec -> {
            SpecVerification found = run(spec, MADE, Response.of(404));
            assertThat(found.failed()).as(found::toString).isZero();
            assertThat(found.skipped()).isPositive();
        });
    }

    @Test
    void aCreateThatIsAlwaysRefusedIsNamedAsNotTested() {
        assertThat(run(BOOKS, Response.of(422), Response.of(404)).toString())
                .containsSubsequence(
                        "0 failed", "NOT TESTED", "create (POST /books)", "parley.generated.fail=unproven");
        assertThat(run(BOOKS, Response.of(422), Response.of(404), "parley.generated.fail", "unproven")
                        .skipped())
                .isZero();
    }

    @Test
    void aRefusalInAnUndeclaredMediaTypeFailsUnlessThatIsLowered() {
        String spec = BOOKS.replace(
                "read, responses: {204: {}, 4XX: {}",
                "read, responses: {204: {}, 400: {}, 404: {content: {application/json: {}}}");
        Response problem = Response.of(404).withBody("application/problem+json", "{}");
        Response later = RawServer.json(202, "{\"id\": 1}");

        assertThat(run(spec, later, problem).toString()).contains("1 failed", "read (GET", "media-type");
        assertThat(run(spec, later, problem, "parley.warn", "media-type@read").failed())
                .isZero();
    }
}
