package dev.parley.internal.tls;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;

/** A server's TLS configuration: its certificate, and the authorities that must have signed a client's certificate. */
public final class ServerTls {

    private final ProjectContext settings;

    private ServerTls(ProjectContext settings) {
        this.settings = settings;
    }

    /** Empty if the settings do not enable TLS. */
    public static Optional<ServerTls> of(ProjectContext settings) {
        ServerTls tls = new ServerTls(settings);
        if (tls.given().findAny().isEmpty()) {
            return Optional.empty();
        }
        if (tls.has(Setting.TLS_KEY_STORE) == tls.has(Setting.TLS_CERTIFICATE)
                || tls.has(Setting.TLS_CERTIFICATE) != tls.has(Setting.TLS_KEY)) {
            throw new ParleyException(
                    "TLS needs one certificate with its key. Give --tls-certificate and --tls-key, or else --tls-key-store.");
        }
        return Optional.of(tls);
    }

    public boolean needsClientCertificate() {
        return has(Setting.TLS_CLIENT_CA);
    }

    /** A digest that changes whenever one of the TLS files changes. */
    public String stamp() {
        return given().map(setting -> new StoreFile(setting, settings).digest()).collect(Collectors.joining());
    }

    /** Creates a context from the current content of the files. */
    public SSLContext context() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    has(Setting.TLS_KEY_STORE) ? keysInStore() : keysInPem(),
                    has(Setting.TLS_CLIENT_CA) ? authorities() : null,
                    null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new ParleyException(
                    "Cannot set up TLS: " + e.getMessage() + ". Check the files of the --tls flags.", e);
        }
    }

    private KeyManager[] keysInStore() throws GeneralSecurityException {
        StoreFile file = new StoreFile(Setting.TLS_KEY_STORE, settings);
        if (file.pem().isPresent()) {
            throw file.flaw("it is PEM. Give it with --tls-certificate and --tls-key");
        }
        return Tls.keys(file);
    }

    private KeyManager[] keysInPem() throws GeneralSecurityException, IOException {
        StoreFile file = new StoreFile(Setting.TLS_CERTIFICATE, settings);
        List<Certificate> chain = Tls.certificates(file.pem().orElse(""), file);
        KeyStore store = Tls.emptyStore();
        char[] none = {};
        store.setKeyEntry(
                "server",
                PemKey.in(new StoreFile(Setting.TLS_KEY, settings), chain.get(0).getPublicKey()),
                none,
                chain.toArray(Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, none);
        return keys.getKeyManagers();
    }

    private TrustManager[] authorities() throws GeneralSecurityException, IOException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(Tls.trusted(new StoreFile(Setting.TLS_CLIENT_CA, settings)));
        return trust.getTrustManagers();
    }

    private Stream<Setting> given() {
        return Stream.of(Setting.TLS_KEY_STORE, Setting.TLS_CERTIFICATE, Setting.TLS_KEY, Setting.TLS_CLIENT_CA)
                .filter(this::has);
    }

    private boolean has(Setting setting) {
        return settings.get(setting).isPresent();
    }
}
