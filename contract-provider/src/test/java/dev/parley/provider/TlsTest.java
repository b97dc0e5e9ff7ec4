package dev.parley.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a real TLS socket that demands a client certificate. One new key pair serves both sides. */
class TlsTest {
    private static final String PASSWORD = "s3cret-phrase";

    @TempDir
    static Path folder;

    private static Path keys;
    private static String pem;
    private static KeyStore trusted;
    private static TestContractStore contracts;
    private static RawServer server;

    @BeforeAll
    static void serve() throws Exception {
        keys = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "own",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        PASSWORD)
                .redirectErrorStream(true)
                .start();
        String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(said).isZero();
        KeyStore own = KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray());
        pem = "-----BEGIN CERTIFICATE-----\n"
                + Base64.getMimeEncoder()
                        .encodeToString(own.getCertificate("own").getEncoded()) + "\n-----END CERTIFICATE-----\n";
        Files.writeString(folder.resolve("ca.pem"), pem);
        trusted = own;
        KeyManagerFactory keyManagers = KeyManagerFactory.getInstance("PKIX");
        keyManagers.init(own, PASSWORD.toCharArray());
        TrustManagerFactory trustManagers = TrustManagerFactory.getInstance("PKIX");
        trustManagers.init(own);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keyManagers.getKeyManagers(), trustManagers.getTrustManagers(), null);
        server = new RawServer(context.getServerSocketFactory(), true);
        server.responds(request -> RawServer.json(200, TestContractStore.CASTLE));
        contracts = new TestContractStore(folder.resolve("store"));
        contracts.castle("42");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static int passed(ProviderVerifier.Builder verifier) {
        return verifier.build().verify(server.url()).passed();
    }

    private static ProviderVerifier.Builder trusting(Path file, String password) {
        return contracts.verifier().keyStore(keys, PASSWORD).trustStore(file, password);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PKCS12", "JKS"})
    void aTrustStoreAndAClientCertificateGetThrough(String type) throws Exception {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        store.setCertificateEntry("provider", trusted.getCertificate("own"));
        try (OutputStream out = Files.newOutputStream(folder.resolve(type))) {
            store.store(out, PASSWORD.toCharArray());
        }

        assertThat(passed(trusting(folder.resolve(type), PASSWORD))).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void soDoesPemAsWindowsSavesIt(String encoding) throws IOException {
        Path file = Files.write(folder.resolve(encoding), ("\uFEFFsubject=test\r\n" + pem + pem).getBytes(encoding));

        assertThat(passed(trusting(file, ""))).isEqualTo(1);
    }

    @Test
    void anUntrustedCertificateIsAnErrorThatIsNotWaitedOut() {
        assertThatThrownBy(() ->
                        passed(contracts.verifier().keyStore(keys, PASSWORD).waitUntilUp(Duration.ofSeconds(30))))
                .isInstanceOf(ParleyException.class)
                .hasMessageStartingWith("Cannot reach")
                .hasMessageContaining("parley.trustStore");
    }

    @Test
    void aMissingClientCertificateNamesItsSetting() {
        assertThatThrownBy(() -> passed(contracts.verifier().trustStore(folder.resolve("ca.pem"), "")))
                .hasMessageContaining("parley.keyStore");
    }

    @Test
    void aFileThatCannotServeSaysWhyAndShowsNoPassword() throws IOException {
        Map<ProviderVerifier.Builder, String> causes = Map.of(
                trusting(keys, "s3cret-but-wrong"), "the password is wrong",
                trusting(folder.resolve("absent.p12"), ""), "absent.p12",
                trusting(Files.writeString(folder.resolve("notes"), "hello"), ""), "not a PKCS #12 or JKS file",
                trusting(Files.writeString(folder.resolve("cut.pem"), pem.substring(0, 99)), ""), "no whole block",
                trusting(Files.writeString(folder.resolve("bad.pem"), pem.replace("\nMII", "\nAAA")), ""), "damaged",
                contracts.verifier().keyStore(keys, ""), "parley.keyStorePassword",
                contracts.verifier().keyStore(folder.resolve("ca.pem"), ""), "openssl pkcs12");

        causes.forEach((verifier, cause) -> assertThatThrownBy(() -> passed(verifier))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("s3cret"));
    }
}
