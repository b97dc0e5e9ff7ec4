package dev.parley.cli.internal.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.reference.internal.ApiReferenceInput;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the calls of a served page, as they stand in it, against its mock. */
class ApiReferenceServerTest {
    private static final int OPERATIONS = 7;

    private static ApiReferenceServer server;
    private static String page;

    @TempDir
    Path folder;

    @BeforeAll
    static void serve() throws IOException {
        OpenApiSpec spec = OpenApiSpec.of(Spec.load("reference/awkward.yaml"));
        server = new ApiReferenceServer(
                new ApiReferenceInputLoader(
                        new ApiReferenceInput(
                                List.of(spec), Optional.empty(), List.of(), Map.of(), ProjectContext.ofProcess()),
                        ""),
                Optional.empty(),
                0);
        page = send("GET /", "Host: localhost", "");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String send(String line, String headers, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(server.url()).getPort())) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\n" + headers.replace("; ", "\r\n")
                                    + "\r\nConnection: close\r\nContent-Length: " + bytes.length + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static List<String> inPage(String regex) {
        return Pattern.compile(regex, Pattern.DOTALL)
                .matcher(page)
                .results()
                .map(found -> found.group(1)
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&#39;", "'")
                        .replace("&#34;", "\"")
                        .replace("&amp;", "&"))
                .toList();
    }

    private static List<String> calls(String language) {
        List<String> calls = inPage("<pre data-call=\"" + language + "\"[^>]*>(.*?)</pre>");
        assertThat(calls).hasSize(OPERATIONS);
        return calls;
    }

    private String run(String program, String file, String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", program + " " + file)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("no_proxy", "127.0.0.1");
        Files.writeString(folder.resolve(file), script);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }

    private static void assertAllTaken(String output) {
        assertThat(output.lines().filter(line -> line.startsWith("status ")))
                .as(output)
                .hasSize(OPERATIONS)
                .containsOnly("status 201");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theCurlCallsAreTakenByTheMock() throws Exception {
        assertAllTaken(run(
                "sh",
                "calls.sh",
                calls("sh").stream()
                        .map(call -> call + " -sS -w '\\nstatus %{http_code}\\n'\n")
                        .collect(Collectors.joining())));
    }

    @Test
    void theJavaCallsAreTakenByTheMock() throws Exception {
        Set<String> imports = new TreeSet<>();
        StringBuilder body = new StringBuilder();
        for (String call : calls("java")) {
            imports.add(call.substring(0, call.indexOf("\n\n")));
            body.append("{")
                    .append(call.substring(call.indexOf("\n\n")))
                    .append(" out += response.body() + \"\\nstatus \" + response.statusCode() + \"\\n\"; }\n");
        }
        Path source = Files.writeString(
                folder.resolve("Calls.java"),
                String.join("\n", imports)
                        + "public class Calls { public static String run() throws Exception { String out = \"\";\n"
                        + body + "return out; } }");

        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-encoding",
                                "UTF-8",
                                "-proc:none",
                                "-cp",
                                folder.toString(),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertAllTaken((String) loader.loadClass("Calls").getMethod("run").invoke(null));
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theJavaScriptCallsAreTakenByTheMock() throws Exception {
        assumeTrue(
                run("node", "probe.mjs", "console.log(typeof fetch)").contains("function"),
                "Node.js 18 or later is not installed");

        assertAllTaken(run(
                "node",
                "calls.mjs",
                calls("javascript").stream()
                        .map(call -> "{" + call + "console.log('status ' + response.status);}\n")
                        .collect(Collectors.joining())));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void thePythonCallsAreTakenByTheMock() throws Exception {
        String borrow =
                "import importlib.util, sys\nif not importlib.util.find_spec('requests'):\n  from pip._vendor import requests\n  sys.modules['requests'] = requests\n";
        assumeTrue(
                run("python3", "probe.py", borrow + "print('ready')").strip().equals("ready"),
                "Python with requests or pip is not installed");

        assertAllTaken(run(
                "python3",
                "calls.py",
                borrow
                        + calls("python").stream()
                                .map(call -> call + "\nprint('status', response.status_code)\n")
                                .collect(Collectors.joining())));
    }

    private static String tryOut(ObjectNode form) throws IOException {
        return send("POST /try", "Host: localhost:1; Origin: http://localhost:1", Json.compact(form));
    }

    private static ObjectNode form(int operation) {

        return Json.object()
                .put("api", 0)
                .put("method", inPage("name=\"method\" value=\"(.*?)\"").get(operation))
                .put("target", inPage("name=\"target\" value=\"(.*?)\"").get(operation))
                .put("headers", inPage("name=\"headers\"[^>]*>(.*?)<").get(operation))
                .put("body", inPage("name=\"body\"[^>]*>(.*?)<").get(operation).replace("\r", ""));
    }

    @Test
    void aFormIsAnsweredByTheMock() throws IOException {
        assertThat(tryOut(form(0))).contains("\r\n\r\nHTTP 201\n");
        assertThat(tryOut(form(4))).contains("\r\n\r\nHTTP 201\n");
        assertThat(tryOut(form(0).put("status", "409"))).contains("\r\n\r\nHTTP 409\n");
        assertThat(tryOut(form(0).put("body", "{}"))).contains("\r\n\r\nHTTP 400\n", "$.text");
    }

    @ParameterizedTest
    @CsvSource({"api, 1, Reload it", "target, plain, start with a slash", "headers, Accept, line of its own"})
    void aFaultyFormIsToldItsFault(String field, String value, String message) throws IOException {
        assertThat(tryOut(form(0).put(field, value))).startsWith("HTTP/1.1 400").contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: other.example",
                "Host: localhost.other.example",
                "Host: localhost; Origin: http://other.example",
                "Host: localhost:1; Origin: http://localhost:2",
                "Host: localhost; Origin: null"
            })
    void aForeignHostOrOriginIsRefusedEverywhere(String headers) throws IOException {
        for (String line : List.of("GET /", "GET /mock/plain", "POST /try")) {
            assertThat(send(line, headers, "")).startsWith("HTTP/1.1 403");
        }
        assertThat(server.url()).startsWith("http://127.0.0.1:");
    }
}
