package dev.parley.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.parley.ParleyException;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the client makes of a server that is no working registry. It must never take that for an empty store. */
class RemoteStoreTest {
    private static final DocumentKey KEY = new DocumentKey("castles", DocumentKind.FIXTURES, "getCastle", "abc");

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @AfterEach
    void stop() {
        if (server != null) {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"404|<html>", "404|{}", "200|<html>", "200|{}", "204|", "302|", "401|{}"})
    void anotherServersAnswerIsAnError(int status, String body) throws IOException {
        Store store = answering(status, body);
        assertThatThrownBy(() -> store.read(KEY)).hasMessageContaining("Parley registry");
        assertThatThrownBy(() -> store.find(DocumentSelector.of(null, DocumentKind.FIXTURES)))
                .hasMessageContaining("Parley registry");
        assertThatThrownBy(() -> store.change(changes -> KEY)).hasMessageContaining("Parley registry");
        assertThat(asked).doesNotContain("/elsewhere");
    }

    @Test
    void aServerThatFailsOrIsGoneIsUnreachable() throws IOException {
        Store store = answering(503, "");
        assertThatThrownBy(() -> store.read(KEY))
                .isInstanceOf(RegistryUnreachableException.class)
                .hasMessageContaining("503");
        assertThat(asked).hasSize(3);
        server.stop(0);
        assertThatThrownBy(() -> store.read(KEY))
                .isInstanceOf(RegistryUnreachableException.class)
                .hasMessageContaining("nothing listens there");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ftp://127.0.0.1",
                "http://",
                "http://me:hunter2@127.0.0.1",
                "http://127.0.0.1/?key=hunter2",
                "http://a b/hunter2",
                "http://127.0.0.1:99999"
            })
    void aUrlThatNamesNoRegistryIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> open(url)).isInstanceOf(ParleyException.class).hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"localhost:8470", "127.0.0.1:8470/", "http:/parley.example", "https//parley.example"})
    void anAddressWithoutItsSchemeIsNotTakenForAFolder(String address) {
        assertThatThrownBy(() -> open(address)).hasMessageContaining("Start it with http://");
        assertThat(open("./" + address.replace(':', '-')).isRegistry()).isFalse();
    }

    @Test
    void oneRegistryHasOneIdentity() {
        assertThat(open("HTTP://LocalHost:1/").identity()).isEqualTo("http://localhost:1");
    }

    private Store answering(int status, String body) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            byte[] bytes = Objects.toString(body, "").getBytes(UTF_8);
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
            exchange.close();
        });
        server.start();
        return open("http://127.0.0.1:" + server.getAddress().getPort());
    }

    private static Store open(String url) {
        return StoreFactory.open(ProjectContext.ofProcess()
                .overriddenBy(key -> Optional.of(url).filter(any -> key.equals("parley.store"))));
    }
}
