package dev.parley.internal.tls;

import static dev.parley.internal.tls.KeyOrCertificateFile.PEM_PREFIX;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** A client's TLS configuration, loaded from the trust store and the key store that two settings name. */
public record ClientTls(SSLContext context, X509TrustManager trust) {

    public static ClientTls of(ProjectContext project, Setting trustSetting, Setting keySetting) {
        try {
            boolean hasTrustStore = project.get(trustSetting).isPresent();
            KeyStore store = hasTrustStore ? loadTrustStore(new KeyOrCertificateFile(trustSetting, project)) : null;
            TrustManager[] trust = trustManagers(store);
            boolean hasKeyStore = project.get(keySetting).isPresent();
            KeyManager[] keys = hasKeyStore ? keyManagers(new KeyOrCertificateFile(keySetting, project)) : null;
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys, trust, null);
            return new ClientTls(context, (X509TrustManager) trust[0]);
        } catch (GeneralSecurityException | IOException e) {
            throw new ParleyException(
                    "Cannot set up TLS: " + e.getMessage() + ". Check " + trustSetting + " and " + keySetting + ".", e);
        }
    }

    public static KeyStore loadTrustStore(KeyOrCertificateFile file) throws GeneralSecurityException, IOException {
        Optional<String> pem = file.pem();
        KeyStore store = pem.isPresent() ? emptyKeyStore("PKCS12") : file.loadKeyStore();
        for (Certificate certificate :
                pem.map(text -> parseCertificates(text, file)).orElse(List.of())) {
            store.setCertificateEntry("certificate " + store.size(), certificate);
        }
        if (store.size() == 0) {
            throw file.error("it contains no readable certificate. Add one, or set " + file.passwordSetting());
        }
        return store;
    }

    public static KeyStore emptyKeyStore(String type) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(type);
        store.load(null, null);
        return store;
    }

    /** Returns the certificates in file order, and throws if there is none. */
    public static List<Certificate> parseCertificates(String pem, KeyOrCertificateFile file) {
        List<Certificate> found = new ArrayList<>();
        Matcher block =
                Pattern.compile(PEM_PREFIX + "CERTIFICATE-----([^-]*)-----END").matcher(pem);
        while (block.find()) {
            try {
                InputStream der =
                        new ByteArrayInputStream(Base64.getMimeDecoder().decode(block.group(1)));
                found.add(CertificateFactory.getInstance("X.509").generateCertificate(der));
            } catch (GeneralSecurityException | IllegalArgumentException e) {
                throw file.error("certificate " + (found.size() + 1) + " in it is damaged. Export it again");
            }
        }
        if (found.isEmpty()) {
            throw file.error("it has no whole block that starts with " + PEM_PREFIX
                    + "CERTIFICATE. Name the file with the certificate");
        }
        return found;
    }

    public static KeyManager[] keyManagers(KeyOrCertificateFile file) throws GeneralSecurityException {
        if (file.pem().isPresent()) {
            throw file.error(
                    "it is PEM. Convert it: openssl pkcs12 -export -in CERTIFICATE -inkey KEY -out client.p12");
        }
        KeyStore store = file.loadKeyStore();
        boolean hasKey = false;
        for (String alias : Collections.list(store.aliases())) {
            hasKey |= store.isKeyEntry(alias);
        }
        if (!hasKey) {
            throw file.error("it contains no readable private key. Add one, or set " + file.passwordSetting());
        }
        try {
            return keyManagers(store, file.password().orElse(new char[0]));
        } catch (UnrecoverableKeyException e) {
            throw file.error("its key does not open with the store's password. Set " + file.passwordSetting());
        }
    }

    public static KeyManager[] keyManagers(KeyStore store, char[] password) throws GeneralSecurityException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password);
        return keys.getKeyManagers();
    }

    /** Without a store, they trust the JVM's default authorities. */
    public static TrustManager[] trustManagers(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        return trust.getTrustManagers();
    }
}
