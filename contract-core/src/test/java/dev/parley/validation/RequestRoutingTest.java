package dev.parley.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.spec.Operation;
import dev.parley.spec.Spec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestRoutingTest {
    private static final Spec SPEC = SmallSpecs.spec("3.2.0", """
            servers:
              - {url: 'https://{host}/{stage}/api/', variables: {host: {default: h}, stage: {default: live, enum: [live, test]}}}
              - {url: '/t/{tenant}', variables: {tenant: {default: main}}}
            paths:
              /: {get: {operationId: root}}
              /files/{name}: {get: {operationId: file}, delete: {operationId: remove}}
              /files/{name}.{type}: {get: {operationId: typed, parameters: [{name: type, in: path, schema: {enum: [txt]}}]}}
              /files/recent: {get: {operationId: recent}, query: {operationId: search}, additionalOperations: {PURGE: {operationId: purge}}}
              /files/{name}:copy: {post: {operationId: copy}}
              /keys/{number}: {get: {operationId: byNumber, parameters: [{name: number, in: path, schema: {type: integer}}]}}
              /tags/{id}{ending}: {get: {operationId: tag, parameters: [{name: ending, in: path, schema: {enum: [.json]}}]}}
              /keys/{word}: {get: {operationId: byWord}}
              /café: {servers: [{url: /old}], get: {operationId: cafe}, put: {operationId: own, servers: [{url: 'h.example/own'}]}}
            """);

    @ParameterizedTest
    @CsvSource({
        "GET, /, root",
        "GET, /live/api, root",
        "GET, /test/api/files/a, file",
        "GET, /t/acme/files/a, file",
        "GET, /files/recent, recent",
        "GET, /files/rec%65nt, recent",
        "DELETE, /files/recent, remove",
        "GET, /files/a%2Fb, file",
        "GET, /files/a.b.txt, typed",
        "POST, /files/a:copy, copy",
        "POST, /files/a%3Acopy, copy",
        "HEAD, /files/a, file",
        "QUERY, /files/recent, search",
        "PURGE, /files/recent, purge",
        "GET, /keys/1, byNumber",
        "GET, /tags/a.json, tag",
        "GET, /keys/one, byWord",
        "GET, /old/caf%C3%A9, cafe",
        "PUT, /own/caf%C3%A9, own"
    })
    void aRequestFindsItsOperation(String method, String path, String id) {
        Validation validation = Validator.of(SPEC).validate(Request.of(method, path));
        assertThat(validation.operation().map(Operation::id)).contains(id);
        assertThat(validation.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /dev/api/files/a, 404",
        "GET, /files/, 404",
        "GET, /files/a/, 404",
        "GET, //files/a, 404",
        "GET, /live/api/caf%C3%A9, 404",
        "PUT, /files/a, 405",
        "OPTIONS, /files/a, 405",
        "GET, /files/a.exe, 400",
        "GET, *, 404"
    })
    void anyOtherRequestIsRefused(String method, String path, int status) {
        ValidatedRequest checked = OpenApiValidator.of(OpenApiSpec.of(SPEC), ProjectContext.ofProcess())
                .validateRequest(Request.of(method, path));
        assertThat(checked.isValid()).isFalse();
        assertThat(checked.rejectionStatus()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/task/1", "//tasks/1", "/tasks/1/"})
    void aTypoInAPathWithAVariableNamesThatTemplate(String path) {
        Spec spec = SmallSpecs.spec("3.1.0", "paths: {/tasks: {get: {}}, '/tasks/{id}': {get: {}}}");
        assertThat(Validator.of(spec).validate(Request.of("GET", path)).toString())
                .contains("the nearest is GET /tasks/{id}");
        assertThatThrownBy(() -> spec.operation("GET " + path))
                .hasMessageContaining("The nearest is \"GET /tasks/{id}\"");
    }

    @Test
    void anUnknownPathNamesTheNearestOperation() {
        assertThat(Validator.of(SPEC)
                        .validate(Request.of("DELETE", "/live/api/file/notes"))
                        .toString())
                .contains("the nearest is DELETE /files/{name}");
    }
}
