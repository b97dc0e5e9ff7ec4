package dev.parley.registry.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.TestOptions;
import dev.parley.registry.internal.TestRegistry;
import dev.parley.registry.internal.admin.Eventually;
import dev.parley.registry.internal.admin.TestCertificate;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.tls.ServerTls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TlsCertificateReloaderTest {
    private final Map<String, String> server = new HashMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private TestCertificate authority;

    @TempDir
    Path folder;

    @BeforeEach
    void makeAnAuthority() throws Exception {
        authority = TestCertificate.authority("root");
    }

    @ParameterizedTest
    @CsvSource({"EC, false", "EC, true", "RSA, false", "RSA, true", "Ed25519, false"})
    void itServesAPemChainWithEachFormOfKey(String algorithm, boolean isBare) throws Exception {
        TestCertificate own = authority.intermediate("intermediate").issue(algorithm);
        givePem(own.certificates(), isBare ? own.bareKey() : own.key());
        try (TestRegistry registry = start()) {
            assertThat(registry.url()).startsWith("https://127.0.0.1:");
            assertThat(ownerSeenBy(registry, trusting(authority))).isEqualTo("admin");
        }
    }

    @Test
    void itServesPkcs12AndAClientThatDoesNotTrustItSaysWhatToSet() throws Exception {
        server.put(
                Setting.TLS_KEY_STORE.key(),
                authority.issue("EC").storeIn(folder.resolve("server.p12")).toString());
        server.put(Setting.TLS_KEY_STORE.key() + "Password", "hunter2");
        assertThatThrownBy(this::start)
                .hasMessageContaining("the password is wrong")
                .hasMessageNotContaining("hunter2");
        server.put(Setting.TLS_KEY_STORE.key() + "Password", TestCertificate.PASSWORD);
        try (TestRegistry registry = start()) {
            assertThat(ownerSeenBy(registry, trusting(authority))).isEqualTo("admin");
            assertThatThrownBy(() -> ownerSeenBy(registry, Map.of()))
                    .hasMessageContaining("parley.registry.trustStore");
        }
    }

    @Test
    void onlyAClientWithACertificateOfTheNamedAuthorityGetsIn() throws Exception {
        TestCertificate own = authority.issue("EC");
        TestCertificate clients = TestCertificate.authority("clients");
        givePem(own.certificates(), own.key());
        server.put(Setting.TLS_CLIENT_CA.key(), write("clients.pem", clients.certificates()));
        try (TestRegistry registry = start()) {
            for (Map<String, String> other : List.of(
                    trusting(authority),
                    showing(own),
                    showing(TestCertificate.authority("clients").issue("EC")))) {
                assertThatThrownBy(() -> ownerSeenBy(registry, other)).isInstanceOf(ParleyException.class);
            }
            assertThat(log).noneMatch(line -> line.contains("/api/me"));
            assertThat(ownerSeenBy(registry, showing(clients.issue("EC")))).isEqualTo("admin");
        }
    }

    @Test
    void renewedFilesAreTakenUpAndHalfARenewalIsNot() throws Exception {
        TestCertificate old = authority.issue("EC");
        TestCertificate nextAuthority = TestCertificate.authority("next");
        TestCertificate next = nextAuthority.issue("EC");
        givePem(old.certificates(), old.key());
        try (TestRegistry registry = start()) {
            write("tls.crt", next.certificates());
            Eventually.holds(() -> assertThat(log).anyMatch(line -> line.contains("the earlier files stay in use")));
            assertThat(ownerSeenBy(registry, trusting(authority))).isEqualTo("admin");
            write("tls.key", next.key());
            Eventually.holds(() -> assertThat(log).anyMatch(line -> line.contains("the changed files are in use")));
            assertThat(ownerSeenBy(registry, trusting(nextAuthority))).isEqualTo("admin");
        }
    }

    @Test
    void eachFlawOfTheFilesIsNamedAtTheStartAndNoKeyIsShown() throws Exception {
        TestCertificate own = authority.issue("EC");
        String chain = own.certificates();
        assertRefused(chain, authority.key(), "tls.key as parley.tls.key: its key is not the first certificate's");
        assertRefused(chain, authority.issue("Ed25519").key(), "is not the first certificate's");
        assertRefused(chain, own.key().replace("PRIVATE", "ENCRYPTED PRIVATE"), "openssl pkey");
        assertRefused(chain, own.key().substring(0, 60), "no whole block");
        assertRefused(chain, "", "no whole block");
        assertRefused(own.key(), chain, "tls.crt as parley.tls.certificate");
        server.remove(Setting.TLS_KEY.key());
        assertThatThrownBy(this::start).hasMessageContaining("the option \"tlsKey\"");
        server.clear();
        server.put(Setting.TLS_CLIENT_CA.key(), write("clients.pem", chain));
        assertThatThrownBy(this::start).hasMessageContaining("the option \"tlsCertificate\"");
    }

    private void assertRefused(String certificates, String key, String cause) throws IOException {
        givePem(certificates, key);
        assertThatThrownBy(() -> files().context())
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(cause)
                .message()
                .doesNotContainPattern("[\\w+]{40}");
    }

    private TestRegistry start() {
        RegistryOptions.Timings usual = RegistryOptions.Timings.DEFAULTS;
        return new TestRegistry(
                DatabaseEngine.SQLITE,
                folder,
                new TestOptions()
                        .withTls(files())
                        .withLog(log::add)
                        .withTimings(new RegistryOptions.Timings(
                                usual.clientTimeout(),
                                usual.receiverTimeout(),
                                usual.firstRetryDelay(),
                                Duration.ofMillis(30))));
    }

    private ServerTls files() {
        return ServerTls.of(ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(server.get(key))))
                .orElseThrow();
    }

    private void givePem(String certificates, String key) throws IOException {
        server.put(Setting.TLS_CERTIFICATE.key(), write("tls.crt", certificates));
        server.put(Setting.TLS_KEY.key(), write("tls.key", key));
    }

    private Map<String, String> trusting(TestCertificate root) throws Exception {
        return Map.of("parley.registry.trustStore", write(root.name() + ".pem", root.certificates()));
    }

    private Map<String, String> showing(TestCertificate own) throws Exception {
        Map<String, String> settings = new HashMap<>(trusting(authority));
        settings.put(
                "parley.registry.keyStore",
                own.storeIn(folder.resolve(UUID.randomUUID() + ".p12")).toString());
        settings.put("parley.registry.keyStorePassword", TestCertificate.PASSWORD);
        return settings;
    }

    private static String ownerSeenBy(TestRegistry registry, Map<String, String> client) {
        return RegistryClient.of(registry.settings(registry.adminToken)
                        .overriddenBy(key -> Optional.ofNullable(client.get(key))))
                .get("/api/me")
                .path("owner")
                .asText();
    }

    private String write(String name, String text) throws IOException {
        return Files.move(
                        Files.writeString(folder.resolve("new"), text),
                        folder.resolve(name),
                        StandardCopyOption.ATOMIC_MOVE)
                .toString();
    }
}
