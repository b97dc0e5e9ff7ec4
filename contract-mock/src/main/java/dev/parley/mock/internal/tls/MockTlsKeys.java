package dev.parley.mock.internal.tls;

import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.tls.ClientTls;
import dev.parley.mock.Https;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;

/** One key and certificate for all mocks in a JVM, so that a client that outlives a test trusts the next mock too. */
public final class MockTlsKeys {
    private static final String ALIAS = "parley-mock";
    private static final Lazy<MockTlsKeys> SHARED = new Lazy<>(() -> runOrFail(MockTlsKeys::new));

    private final Certificate certificate;
    private final SSLContext serverContext = SSLContext.getInstance("TLS");
    private @Nullable Path file;

    interface SecurityAction<T> {
        T run() throws GeneralSecurityException, IOException;
    }

    private MockTlsKeys() throws GeneralSecurityException, IOException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        KeyPair pair = generator.generateKeyPair();
        certificate = SelfSignedCertificate.create(pair);
        // The store is only in memory. PKCS12 would spend thousands of hash rounds to protect it.
        KeyStore keyStore = ClientTls.emptyKeyStore("JKS");
        keyStore.setKeyEntry(ALIAS, pair.getPrivate(), ALIAS.toCharArray(), new Certificate[] {certificate});
        serverContext.init(ClientTls.keyManagers(keyStore, ALIAS.toCharArray()), new TrustManager[0], null);
    }

    public static MockTlsKeys ofThisJvm() {
        return SHARED.get();
    }

    public SSLContext serverContext() {
        return serverContext;
    }

    KeyStore trustStore() {
        return runOrFail(() -> {
            KeyStore store = ClientTls.emptyKeyStore("PKCS12");
            store.setCertificateEntry(ALIAS, certificate);
            return store;
        });
    }

    synchronized Path trustStoreFile() {
        if (file == null) {
            file = runOrFail(this::writeTrustStore);
        }
        return file;
    }

    private Path writeTrustStore() throws GeneralSecurityException, IOException {
        Path written = Files.createTempFile("parley-trust-", ".p12");
        written.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(written)) {
            trustStore().store(out, Https.TRUST_STORE_PASSWORD.toCharArray());
        }
        return written;
    }

    static <T> T runOrFail(SecurityAction<T> action) {
        try {
            return action.run();
        } catch (GeneralSecurityException | IOException e) {
            throw new ParleyException(
                    "This JVM cannot set up HTTPS for the mock: " + e.getMessage() + ". Use url() instead.", e);
        }
    }
}
