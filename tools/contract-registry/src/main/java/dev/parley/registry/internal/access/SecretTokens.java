package dev.parley.registry.internal.access;

import dev.parley.internal.text.Sha256Digest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Generates and hashes the tokens of keys and sessions. They cannot be guessed, so one round of SHA-256 is enough. */
public final class SecretTokens {
    private static final SecureRandom RANDOM = new SecureRandom();

    private SecretTokens() {}

    /** Returns the given number of random bytes, in hex. */
    public static String random(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    public static String newAccessKey() {
        return "parley_" + random(24);
    }

    public static String hash(String token) {
        return Sha256Digest.hex(token, 64);
    }
}
