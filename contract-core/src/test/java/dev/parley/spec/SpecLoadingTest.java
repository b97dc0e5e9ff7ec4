package dev.parley.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.validation.SmallSpecs;
import dev.parley.validation.Validator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecLoadingTest {
    private static final String ENTRY = """
            openapi: 3.0.3
            info: {title: Café, version: 1.10}
            paths:
              /a: {$ref: 'parts/the a.yaml'}
            """;
    private static final String PART =
            "get:\n  parameters:\n    - {name: n, in: query, schema: {$ref: '../types.json#/a~1b'}}\n";
    private static final String TYPES = "{\n\"a/b\": {\n\"type\": \"integer\"}}";
    private static final Map<String, String> FILES =
            Map.of("api/openapi.yaml", ENTRY, "api/parts/the a.yaml", PART, "api/types.json", TYPES);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void filesAreReadTheSameInEveryEncoding(String charset, boolean mark) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(
                    folder.resolve(file.getKey()),
                    (mark ? "\uFEFF" : "") + file.getValue().replace("\n", "\r\n"),
                    Charset.forName(charset));
        }
        assertFullyLoaded(Spec.load(folder.resolve("api/openapi.yaml")));
    }

    @Test
    void referencesAreFollowedInsideAJar() throws IOException {
        Path jar = folder.resolve("the specs.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            Thread.currentThread().setContextClassLoader(loader);
            assertFullyLoaded(Spec.load("api/openapi.yaml"));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void aUrlMayReferToItsOwnHostButAFileOnlyToAnAllowedOne() throws IOException {
        Map<String, String> served = new HashMap<>(FILES);
        served.put(
                "local.yaml",
                ENTRY.replace(
                        "parts/the a.yaml",
                        Files.writeString(folder.resolve("a.yaml"), "get: {}")
                                .toUri()
                                .toString()));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            byte[] body = served.getOrDefault(exchange.getRequestURI().getPath().substring(1), "")
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(body.length == 0 ? 404 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort();
        try {
            assertFullyLoaded(Spec.load(url + "/api/openapi.yaml"));
            assertThatThrownBy(() -> Spec.load(url + "/none.yaml?token=hunter2"))
                    .hasMessageContaining("404")
                    .message()
                    .doesNotContain("hunter2");
            assertThat(Spec.load(url + "/local.yaml").warnings())
                    .singleElement()
                    .asString()
                    .contains("Only a local spec");
            String referring = ENTRY.replace("parts/", url + "/api/parts/");
            assertThat(Spec.parse(referring).warnings())
                    .singleElement()
                    .asString()
                    .contains("add 127.0.0.1 to the setting parley.refHosts");
            System.setProperty("parley.refHosts", "127.0.0.1");
            assertFullyLoaded(Spec.parse(referring));
        } finally {
            System.clearProperty("parley.refHosts");
            server.stop(0);
        }
    }

    @Test
    void aFileIsLoadedOnceUntilItChanges() throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), "openapi: 3.1.0");
        assertThat(Spec.load(file)).isSameAs(Spec.load(file.toString()));
        Files.writeString(file, "openapi: 3.1.0\ninfo: {title: New}");
        assertThat(Spec.load(file).title()).isEqualTo("New");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", quoteCharacter = '`', textBlock = """
        a.yaml | openapi: 3.0.0~paths:~  /a: [1~x: 2 | a.yaml:4: invalid YAML
        a.json | {"openapi": "3.0.0",~"paths": {,}} | a.json:2: invalid JSON
        a.yaml | openapi: 3.0.0~<<<<<<< HEAD~a: 1~=======~a: 2~>>>>>>> b | a.yaml:2: an unresolved merge conflict
        a.yaml | info: {}~openapi: 4.0.0 | a.yaml:2: Parley cannot read version "4.0.0"
        a.yaml | name: other | a.yaml is not an OpenAPI file
        a.yaml | `` | a.yaml is not an OpenAPI file
        a.yaml | openapi: 3.0.0~info: {title: Café} | a.yaml:2: this line is not valid UTF-8
        a.yaml | openapi: 3.0.0~a: &a [*a] | a.yaml:2: the alias *a has no complete anchor
        """)
    void aBrokenFileGetsOneClearMessage(String name, String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('~', '\n'), ISO_8859_1);
        assertThatThrownBy(() -> Spec.load(file))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMissingSpecOrOperationNamesTheNearest() throws IOException {
        Path file = Files.writeString(
                folder.resolve("castles.yaml"),
                "openapi: 3.1.0\npaths: {/a: {get: {operationId: getCastle}, put: {operationId: putTower}}}");
        assertThatThrownBy(() -> Spec.load(folder.resolve("castle.yml").toString()))
                .hasMessageContaining("The nearest is \"" + file);
        assertThatThrownBy(() -> Spec.load(file).operation("getcastles"))
                .hasMessageContaining("The nearest is \"getCastle\"");
    }

    @Test
    void aResourceThatIsNotOnTheClassPathIsNamedAsAFile() throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader empty = new URLClassLoader(new URL[0], null)) {
            Thread.currentThread().setContextClassLoader(empty);
            assertThatThrownBy(() -> Spec.load("every-feature.yaml"))
                    .hasMessageContaining("There is \"" + Path.of("src/test/resources/every-feature.yaml"));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void aSpecErrorAffectsOnlyItsOwnOperation() {
        Spec spec = SmallSpecs.spec("3.0.3", """
                paths:
                  /good: {get: {}}
                  /bad:
                    get:
                      parameters:
                        - $ref: '#/components/parameters/Limt'
                components: {parameters: {Limit: {name: limit, in: query}}}
                """);
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/good"))).isEqualTo("ok");
        assertThat(SmallSpecs.verdict(spec, Request.of("GET", "/bad"))).isEqualTo("spec spec");
        assertThat(spec.warnings())
                .singleElement()
                .asString()
                .startsWith("spec:7: ")
                .endsWith("The nearest is \"Limit\".");
    }

    @Test
    void operationsGetUniqueNamesThatDoNotDependOnTheirOrder() {
        List<String> paths = new ArrayList<>(List.of(
                "'/a/{id}': {get: {}}",
                "/b-c: {get: {}}",
                "/b/c: {get: {}}",
                "/d: {get: {operationId: x}, put: {operationId: x}}"));
        List<String> ids = idsOf(paths);
        Collections.reverse(paths);
        assertThat(ids)
                .contains("get-a-by-id")
                .doesNotHaveDuplicates()
                .hasSize(5)
                .containsExactlyInAnyOrderElementsOf(idsOf(paths));
    }

    private static List<String> idsOf(List<String> paths) {
        return SmallSpecs.spec("3.0.3", "paths: {" + String.join(", ", paths) + "}").operations().stream()
                .map(Operation::id)
                .toList();
    }

    private static void assertFullyLoaded(Spec spec) {
        assertThat(spec.title() + " " + spec.version()).isEqualTo("Café 1.10");
        assertThat(Validator.of(spec).validate(Request.of("GET", "/a?n=x")).violations())
                .singleElement()
                .satisfies(violation -> assertThat(violation.source()).endsWith("types.json:3"));
    }
}
