package dev.parley.internal.tls;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Digest;
import dev.parley.internal.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.HexFormat;
import java.util.Optional;

/**
 * A file of certificates or keys that a setting names. Its password is in the setting of the same name plus "Password".
 */
final class StoreFile {
    static final String PEM = "-----BEGIN ";

    private final Setting setting;
    private final String name;
    private final Optional<String> password;
    private final byte[] bytes;

    StoreFile(Setting setting, ProjectContext settings) {
        this.setting = setting;
        this.name = settings.get(setting).orElseThrow();
        this.password = settings.get(setting + "Password");
        try {
            this.bytes = TextFiles.bytes(Path.of(name), name);
        } catch (InvalidPathException e) {
            throw flaw("that is not a path. Name a file");
        }
    }

    String passwordSetting() {
        return setting + "Password";
    }

    Optional<char[]> password() {
        return password.map(String::toCharArray);
    }

    /** The file's text. Empty if the file is binary. */
    Optional<String> text() {
        try {
            return Optional.of(TextFiles.decode(bytes, name));
        } catch (ParleyException binary) {
            return Optional.empty();
        }
    }

    /** The file's text. Empty if the file is not PEM. */
    Optional<String> pem() {
        return text().filter(text -> text.contains(PEM));
    }

    String digest() {
        return Digest.of(HexFormat.of().formatHex(bytes), 16);
    }

    /** The JDK's PKCS12 reader also opens JKS. */
    KeyStore open() {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password().orElse(null));
            return store;
        } catch (IOException | GeneralSecurityException e) {
            throw flaw(
                    e.getCause() instanceof UnrecoverableKeyException
                            ? "the password is wrong. Check " + passwordSetting()
                            : "it is not a PKCS #12 or JKS file. Name one that is");
        }
    }

    ParleyException flaw(String causeAndStep) {
        return new ParleyException("Cannot use " + name + " as " + setting + ": " + causeAndStep + ".");
    }
}
