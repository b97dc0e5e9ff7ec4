package dev.parley.cli.internal.registry;

import static dev.parley.cli.internal.registry.ServeRegistryCommandTest.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.CliProject.Run;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdminCommandsTest {
    private static final String ADMIN = "a".repeat(32);

    @TempDir
    Path folder;

    private ServedRegistry serve(String... flags) throws InterruptedException {
        return new ServedRegistry(
                folder,
                Stream.concat(Stream.of("-Dparley.adminToken=" + ADMIN), Stream.of(flags))
                        .toArray(String[]::new));
    }

    @Test
    void aKeyIsMadeUsedListedAndRevokedAndTheAuditLogTellsOfAll() throws Exception {
        try (ServedRegistry server = serve()) {
            String key = server.as(ADMIN, "keys create --owner web-ci --scope record,deploy --service web")
                    .out()
                    .strip();
            assertThat(server.as(key, "environments add production").status()).isZero();
            assertRefused(server.as(key, "keys list"), "does not have the scope \"admin\"");
            assertRefused(server.as(key, "audit"), "does not have the scope \"admin\"");
            assertThat(server.as(ADMIN, "keys list").out())
                    .containsPattern("web-ci +record, deploy +web ")
                    .doesNotContain(key);

            JsonNode keys = server.as(ADMIN, "keys list --json").json();
            assertThat(server.as(ADMIN, "keys revoke " + keys.path(1).path("id").asText())
                            .out())
                    .contains("of web-ci is revoked");
            assertRefused(server.as(key, "environments"), "revoked");
            assertRefused(
                    server.as(ADMIN, "keys revoke " + keys.path(0).path("id").asText()), "last admin");

            assertThat(server.as(ADMIN, "audit").out())
                    .containsPattern("web-ci +\\w{12} +add-environment +_all/environments/names/production");
            assertThat(server.as(ADMIN, "audit --limit 2 --json").json().findValuesAsText("action"))
                    .containsExactly("revoke-key", "add-environment");
            assertThat(server.as(ADMIN, "audit --json --service a&b").json()).isEmpty();
        }
    }

    @Test
    void aSlipIsRefusedRatherThanTakenForAWiderKey() throws Exception {
        try (ServedRegistry server = serve()) {
            assertRefused(server.as(ADMIN, "keys create --owner ci --scope record --service="), "--service is empty");
            assertRefused(server.as(ADMIN, "keys create --owner ci --scope write"), "no scope \"write\"");
            assertRefused(server.as(ADMIN, "keys revoke hunter2"), "not a key's id");
            assertRefused(server.as(ADMIN, "keys revoke 0123456789ab"), "No key has this id");
            assertRefused(CommandRunner.run("keys"), "subcommand");
            assertRefused(CommandRunner.run("keys list --store", folder.toString()), "needs a registry");
            assertThat(server.as(ADMIN, "keys list --json").json()).hasSize(1);
        }
    }

    @Test
    void aWebhookIsAddedTriedListedAndRemoved() throws Exception {
        CountDownLatch pinged = new CountDownLatch(1);
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/hunter2", exchange -> {
            exchange.sendResponseHeaders(204, -1);
            pinged.countDown();
        });
        receiver.start();
        String host = "127.0.0.1:" + receiver.getAddress().getPort();
        String url = " --url http://" + host + "/hunter2";
        try (ServedRegistry server = serve("--webhook-host", host)) {
            assertThat(server.as(ADMIN, "webhooks add ci --event draft,approval" + url)
                            .out()
                            .strip())
                    .matches("[0-9a-f]{48}");
            assertThat(server.as(ADMIN, "webhooks add own --json -Dparley.webhookSecret=" + "s".repeat(20) + url)
                            .json()
                            .fieldNames())
                    .toIterable()
                    .contains("target")
                    .doesNotContain("secret");
            assertRefused(server.as(ADMIN, "webhooks add other --event approved" + url), "no event \"approved\"");
            assertThat(server.as(ADMIN, "webhooks list").out())
                    .containsPattern("ci +http://" + host + " +draft, approval +all")
                    .doesNotContain("hunter2");
            server.as(ADMIN, "webhooks ping ci");
            assertThat(pinged.await(1, TimeUnit.MINUTES)).isTrue();
            assertThat(server.as(ADMIN, "webhooks deliveries ci").out())
                    .containsPattern("ping +(pending|delivered) +1");
            assertThat(server.as(ADMIN, "webhooks retry ci").out()).contains("0 notices");
            assertRefused(server.as(ADMIN, "webhooks remove owm"), "\"own\"");
            server.as(ADMIN, "webhooks remove own");
            assertThat(server.as(ADMIN, "webhooks list --json").json().findValuesAsText("name"))
                    .containsExactly("ci");
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    void waitGoesOnUntilTheRegistryIsReadyAndGivesUpOnASilentOne() throws Exception {
        AtomicInteger asked = new AtomicInteger();
        HttpServer starting = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        starting.createContext("/ready", exchange -> {
            exchange.sendResponseHeaders(asked.incrementAndGet() == 1 ? 404 : asked.get() == 2 ? 503 : 200, 0);
            exchange.getResponseBody().write("{\"status\":\"ready\"}".getBytes(UTF_8));
            exchange.close();
        });
        starting.start();
        try (ServedRegistry server = serve();
                ServerSocket silent = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            assertThat(CommandRunner.run("wait --store " + server.url).out()).contains("is ready");
            assertThat(CommandRunner.run("wait http://127.0.0.1:"
                                    + starting.getAddress().getPort())
                            .status())
                    .isZero();
            assertThat(asked).hasValue(3);
            Run late = CommandRunner.run("wait --json --timeout 1 http://127.0.0.1:" + silent.getLocalPort());
            assertThat(late.status()).isEqualTo(1);
            assertThat(late.json().path("cause").asText()).contains("does not respond");
        } finally {
            starting.stop(0);
        }
    }
}
