package dev.parley.mock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.security.KeyStore;
import java.util.Map;
import javax.net.ssl.SSLHandshakeException;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpsTest extends CastleMockTest {

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost"})
    void aClientThatIsHandedTheTrustGetsTheSameMock(String host) throws Exception {
        castles.on("getCastle").respond(200, Map.of("name", "Eltz"));
        HttpClient client =
                HttpClient.newBuilder().sslContext(castles.https().sslContext()).build();

        assertThat(client.send(to(castles.https().url().replace("127.0.0.1", host)), BodyHandlers.ofString())
                        .body())
                .contains("Eltz");
        castles.finish("is secure");
        assertThat(recorded()).hasSize(1);
    }

    @Test
    void anyOtherClientRefusesIt() {
        assertThatThrownBy(
                        () -> HttpClient.newHttpClient().send(to(castles.https().url()), BodyHandlers.ofString()))
                .isInstanceOf(SSLHandshakeException.class);
    }

    @Test
    void faultsStrikeThroughTlsToo() throws IOException {
        Https https = castles.https();
        OkHttpClient client = new OkHttpClient.Builder()
                .sslSocketFactory(https.sslContext().getSocketFactory(), https.trustManager())
                .build();
        castles.inject(MockFault.truncateBody());

        try (okhttp3.Response cut = client.newCall(new okhttp3.Request.Builder()
                        .url(https.url() + "/featured")
                        .build())
                .execute()) {
            assertThat(cut.code()).isEqualTo(200);
            assertThatThrownBy(() -> cut.body().string()).isInstanceOf(IOException.class);
        }
    }

    @Test
    void theTrustStoresFileHoldsTheCertificateAndNoKey() throws Exception {
        KeyStore read = KeyStore.getInstance(
                castles.https().trustStoreFile().toFile(), Https.TRUST_STORE_PASSWORD.toCharArray());
        String alias = read.aliases().nextElement();

        assertThat(read.size()).isOne();
        assertThat(read.isKeyEntry(alias)).isFalse();
        assertThat(read.getCertificate(alias))
                .isEqualTo(castles.https().trustStore().getCertificate(alias));
    }

    @Test
    void tlsOnThePlainPortIsPointedToTheOther() {
        assertThatThrownBy(() -> HttpClient.newHttpClient()
                        .send(to(castles.url().replace("http:", "https:")), BodyHandlers.ofString()))
                .isInstanceOf(IOException.class);

        assertThatThrownBy(() -> castles.finish("mixes them up")).hasMessageContaining("https().url()");
    }

    private static HttpRequest to(String url) {
        return HttpRequest.newBuilder(URI.create(url + "/castles/1")).build();
    }
}
