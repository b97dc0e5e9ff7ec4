package dev.parley.cli.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject.Run;
import dev.parley.cli.internal.Main;
import dev.parley.internal.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeRegistryCommandTest {
    @TempDir
    Path folder;

    @Test
    void theFirstKeyIsPrintedOnceByTheFirstStartThatSucceedsAndIsNeverLogged() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            assertRefused(
                    CommandRunner.run("serve --port " + taken.getLocalPort() + " --data", folder.toString()),
                    "Port " + taken.getLocalPort() + " on 127.0.0.1 is in use");
        }
        String key;
        try (ServedRegistry first = new ServedRegistry(folder)) {
            key = first.find("parley_\\w+");
            assertThat(first.url).startsWith("http://127.0.0.1:");
            assertThat(first.as(key, "environments add production").status()).isZero();
            first.close();
            assertThat(first.err.toString())
                    .contains("POST /api/changes 200", "stopped")
                    .doesNotContain(key);
        }
        try (ServedRegistry second = new ServedRegistry(folder, "--quiet", "--json")) {
            assertThat(Json.parse(second.out.toString()).path("adminToken").isNull())
                    .isTrue();
            assertThat(second.as(key, "environments").out()).contains("production");
            assertThat(second.err.toString()).isEmpty();
        }
    }

    @Test
    void aGivenKeyIsNeverPrintedAShortOneIsWarnedOfAndARevokedOneStaysRevoked() throws Exception {
        try (ServedRegistry first = new ServedRegistry(folder, "-Dparley.adminToken=hunter2")) {
            String next = first.as("hunter2", "keys create --owner next --scope admin")
                    .out()
                    .strip();
            first.as(
                    next,
                    "keys revoke "
                            + first.as(next, "keys list --json")
                                    .json()
                                    .path(0)
                                    .path("id")
                                    .asText());
            assertThat(first.out + "" + first.err)
                    .contains("fewer than 32 characters")
                    .doesNotContain("hunter2", "parley_");
        }
        try (ServedRegistry second = new ServedRegistry(folder, "-Dparley.adminToken=hunter2")) {
            assertThat(second.err.toString()).contains("was revoked");
            assertRefused(second.as("hunter2", "keys list"), "unknown or revoked");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --quiet                                                   | either --data DIR or --database
            --data DIR --database jdbc:postgresql:x                   | either --data DIR or --database
            --data jdbc:postgresql:x?password=hunter2                 | with --database
            --database postgres://me:hunter2@127.0.0.1/x              | must be like jdbc:postgresql:
            --data DIR --port 70000                                   | --port is 70000
            --data DIR --rate 0                                       | --rate is 0
            --data DIR --host=                                        | --host is empty
            --data DIR --public-url https://example.org/parley        | with no path
            --data DIR --public-url https://me:hunter2@example.org    | must be like
            --data DIR --webhook-host https://example.org/hunter2     | with no scheme
            --data DIR --tls-key DIR/a.key                            | --tls-certificate and --tls-key
            --data DIR --tls-key-store DIR/none.p12                   | none.p12
            --data DIR --tls-client-ca=                               | --tls-client-ca is empty
            --data DIR --tls-certificate= --tls-key=                  | --tls-certificate is empty
            --data DIR -Dparley.adminToken=hunter2é                   | no client can send
            """)
    void whatCannotWorkIsRefusedWithItsCauseAndWithoutItsSecret(String flags, String cause) {
        assertRefused(
                CommandRunner.run(
                        "serve",
                        Stream.of(flags.split(" ", -1))
                                .map(word -> word.replace("DIR", folder.toString()))
                                .toArray(String[]::new)),
                cause);
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("parley.db"), "notes ".repeat(500));
        assertRefused(CommandRunner.run("serve --data", folder.toString()), "parley.db cannot be opened");
        assertThat(file).hasContent("notes ".repeat(500));
    }

    @Test
    void theDriverLogsNoPasswordFromAUrlThatItCannotRead() throws Exception {
        Process server = fork("--database", "jdbc:postgresql://127.0.0.1/a/b?password=hunter2");
        assertThat(server.inputReader(UTF_8).lines())
                .singleElement()
                .asString()
                .contains("cannot be read")
                .doesNotContain("hunter2");
        assertThat(server.waitFor()).isEqualTo(2);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onSigtermItFinishesTheRequestUnderWayAndClosesItsDatabase() throws Exception {
        Process server = fork("--port", "0", "--data", folder.toString());
        try (BufferedReader output = server.inputReader(UTF_8);
                Socket client = new Socket(
                        InetAddress.getLoopbackAddress(),
                        Integer.parseInt(output.readLine().replaceAll(".*:", "")))) {
            String body = "{\"owner\":\"late\",\"scopes\":[\"read\"]}";
            client.getOutputStream()
                    .write(("POST /api/keys HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer " + "k".repeat(32)
                                    + "\r\nExpect: 100-continue\r\nContent-Type: application/json\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(client.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 100");
            server.toHandle().destroy();
            assertThat(output.readLine()).endsWith("stopping");
            // Longer than the silence that Jetty allows of itself in a shutdown.
            Thread.sleep(1_200);
            client.getOutputStream().write(body.getBytes(UTF_8));
            assertThat(client.getInputStream().readAllBytes()).asString(UTF_8).contains("HTTP/1.1 201");
            assertThat(output.lines()).last().asString().endsWith("stopped");
            assertThat(server.waitFor()).isEqualTo(143);
            assertThat(folder.resolve("parley.db-wal")).doesNotExist();
        } finally {
            server.destroyForcibly();
        }
    }

    private static Process fork(String... flags) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve");
        builder.command().addAll(List.of(flags));
        builder.environment().put("PARLEY_ADMIN_TOKEN", "k".repeat(32));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.redirectErrorStream(true).start();
    }

    static void assertRefused(Run run, String cause) {
        assertThat(run.status()).as("%s", run).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("hunter2", "Exception");
        assertThat(run.out()).isEmpty();
    }
}
