package dev.parley.registry.internal.access;

import dev.parley.internal.store.Digest;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Secrets that stand for a key or a session. They are too random to guess, so one round of SHA-256 hides them. */
public final class Tokens {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    /** So many random bytes, in hex. */
    public static String random(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    public static String hash(String token) {
        return Digest.of(token, 64);
    }
}
