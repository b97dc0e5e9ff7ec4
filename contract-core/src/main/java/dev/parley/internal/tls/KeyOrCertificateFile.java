package dev.parley.internal.tls;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.HexFormat;
import java.util.Optional;

/** A file of certificates or keys that a setting names. The setting of that name plus "Password" has its password. */
public final class KeyOrCertificateFile {
    static final String PEM_PREFIX = "-----BEGIN ";

    private final Setting setting;
    private final String name;
    private final Optional<String> password;
    private final byte[] bytes;

    public KeyOrCertificateFile(Setting setting, ProjectContext project) {
        this.setting = setting;
        this.name = project.get(setting).orElseThrow();
        this.password = project.get(setting + "Password");
        try {
            this.bytes = TextFiles.readBytes(project.resolve(name), name);
        } catch (InvalidPathException e) {
            throw error("that is not a path. Name a file");
        }
    }

    String passwordSetting() {
        return setting + "Password";
    }

    Optional<char[]> password() {
        return password.map(String::toCharArray);
    }

    /** The file's text. Empty if the file is binary. */
    public Optional<String> text() {
        try {
            return Optional.of(TextFiles.decode(bytes, name));
        } catch (ParleyException binary) {
            return Optional.empty();
        }
    }

    /** The file's text. Empty if the file is not PEM. */
    public Optional<String> pem() {
        return text().filter(text -> text.contains(PEM_PREFIX));
    }

    public String digest() {
        return Sha256Digest.hex(HexFormat.of().formatHex(bytes), 16);
    }

    /** The JDK's PKCS12 reader also opens JKS. */
    KeyStore loadKeyStore() {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password().orElse(null));
            return store;
        } catch (IOException | GeneralSecurityException e) {
            throw error(
                    e.getCause() instanceof UnrecoverableKeyException
                            ? "the password is wrong. Check " + passwordSetting()
                            : "it is not a PKCS #12 or JKS file. Name one that is");
        }
    }

    public ParleyException error(String causeAndAdvice) {
        return new ParleyException("Cannot use " + name + " as " + setting + ": " + causeAndAdvice + ".");
    }
}
