package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.AccessKeys;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Tokens;
import io.javalin.http.Context;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Authenticates requests by access key, and applies rate limits. Each server counts separately. */
public final class KeyDoor implements Door {
    private static final String BEARER = "Bearer ";
    private static final int WRONG_KEYS_PER_SECOND = 1;
    private static final int WRONG_KEYS_AT_ONCE = 100;
    private static final int BURST_SECONDS = 10;

    private final AccessKeys keys;
    private final Throttle requests;
    private final Throttle guesses = new Throttle(WRONG_KEYS_PER_SECOND, WRONG_KEYS_AT_ONCE);

    /**
     * The hashes of keys that were accepted before. They still work when someone behind the same proxy sends too many
     * wrong keys.
     */
    private final Set<String> proven = ConcurrentHashMap.newKeySet();

    public KeyDoor(AccessKeys keys, int requestsPerSecond) {
        this.keys = keys;
        this.requests = new Throttle(requestsPerSecond, (long) requestsPerSecond * BURST_SECONDS);
    }

    @Override
    public Caller admit(Context context) {
        String header = Objects.toString(context.header("Authorization"), "");
        if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new Problem(401, "no-key", "This needs a key. Send it as \"Authorization: Bearer KEY\".");
        }
        return counted(holderOf(header.substring(BEARER.length()), context));
    }

    /** Authenticates a token from any source, such as the sign-in form. */
    public Caller holderOf(String given, Context context) {
        String token = given.strip();
        String hash = Tokens.hash(token);
        if (!proven.contains(hash) && guesses.isSpent(context.ip())) {
            throw new Problem(429, "too-many-wrong-keys", "Too many wrong keys came from this address. Wait a moment.");
        }
        Optional<Caller> holder = keys.holderOf(token);
        if (holder.isEmpty()) {
            guesses.take(context.ip());
            throw new Problem(
                    401, "wrong-key", "The key is unknown or revoked. Check it, or ask an admin for a new one.");
        }
        proven.add(hash);
        return holder.get();
    }

    /** Counts a request against the rate limit of its key. */
    public Caller counted(Caller caller) {
        if (!requests.take(caller.keyId())) {
            throw new Problem(429, "too-frequent", "This key has sent too many requests. Wait a second.");
        }
        return caller;
    }
}
