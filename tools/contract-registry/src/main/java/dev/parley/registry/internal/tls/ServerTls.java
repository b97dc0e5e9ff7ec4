package dev.parley.registry.internal.tls;

import static dev.parley.internal.project.Setting.TLS_CERTIFICATE;
import static dev.parley.internal.project.Setting.TLS_CLIENT_CA;
import static dev.parley.internal.project.Setting.TLS_KEY;
import static dev.parley.internal.project.Setting.TLS_KEY_STORE;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.tls.ClientTls;
import dev.parley.internal.tls.KeyOrCertificateFile;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;

/** A server's TLS configuration: its certificate, and the authorities that must have signed a client's certificate. */
public record ServerTls(ProjectContext project) {

    /** Empty if the settings do not enable TLS. */
    public static Optional<ServerTls> of(ProjectContext project) {
        ServerTls tls = new ServerTls(project);
        if (tls.configuredSettings().findAny().isEmpty()) {
            return Optional.empty();
        }
        if (tls.has(TLS_KEY_STORE) == tls.has(TLS_CERTIFICATE) || tls.has(TLS_CERTIFICATE) != tls.has(TLS_KEY)) {
            throw new ParleyException(
                    "TLS needs one certificate with its key. Give the option \"tlsCertificate\" and the option \"tlsKey\", or else the option \"tlsKeyStore\".");
        }
        return Optional.of(tls);
    }

    public boolean needsClientCertificate() {
        return has(TLS_CLIENT_CA);
    }

    /** A digest that changes whenever one of the TLS files changes. */
    public String filesDigest() {
        return configuredSettings().map(setting -> file(setting).digest()).collect(Collectors.joining());
    }

    /** Creates a context from the current content of the files. */
    public SSLContext context() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    has(TLS_KEY_STORE) ? keyManagersFromKeyStore() : keyManagersFromPem(),
                    has(TLS_CLIENT_CA) ? ClientTls.trustManagers(ClientTls.loadTrustStore(file(TLS_CLIENT_CA))) : null,
                    null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new ParleyException(
                    "Cannot set up TLS: " + e.getMessage() + ". Check the certificate and key files.", e);
        }
    }

    private KeyManager[] keyManagersFromKeyStore() throws GeneralSecurityException {
        KeyOrCertificateFile file = file(TLS_KEY_STORE);
        if (file.pem().isPresent()) {
            throw file.error("it is PEM. Give it with the option \"tlsCertificate\" and the option \"tlsKey\"");
        }
        return ClientTls.keyManagers(file);
    }

    private KeyManager[] keyManagersFromPem() throws GeneralSecurityException, IOException {
        KeyOrCertificateFile file = file(TLS_CERTIFICATE);
        List<Certificate> chain = ClientTls.parseCertificates(file.pem().orElse(""), file);
        KeyStore store = ClientTls.emptyKeyStore("PKCS12");
        char[] emptyPassword = {};
        PrivateKey key = PemPrivateKeyReader.read(file(TLS_KEY), chain.get(0).getPublicKey());
        store.setKeyEntry("server", key, emptyPassword, chain.toArray(Certificate[]::new));
        return ClientTls.keyManagers(store, emptyPassword);
    }

    private KeyOrCertificateFile file(Setting setting) {
        return new KeyOrCertificateFile(setting, project);
    }

    private Stream<Setting> configuredSettings() {
        return Stream.of(TLS_KEY_STORE, TLS_CERTIFICATE, TLS_KEY, TLS_CLIENT_CA).filter(this::has);
    }

    private boolean has(Setting setting) {
        return project.get(setting).isPresent();
    }
}
