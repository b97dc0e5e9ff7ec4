package dev.parley.registry.internal.http;

import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.access.SecretTokens;
import io.javalin.http.Context;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Authenticates requests by access key, and applies rate limits. Each server counts separately. */
public final class AccessKeyAuthenticator implements RequestAuthenticator {
    private static final String BEARER = "Bearer ";
    private static final int WRONG_KEYS_PER_SECOND = 1;
    private static final int WRONG_KEYS_BURST = 100;
    private static final int BURST_SECONDS = 10;

    private final AccessKeyRepository keys;
    private final RateLimiter requestLimiter;
    private final RateLimiter wrongKeyLimiter = new RateLimiter(WRONG_KEYS_PER_SECOND, WRONG_KEYS_BURST);

    /** Keys that were accepted before still work when someone behind the same proxy sends too many wrong keys. */
    private final Set<String> validKeyHashes = ConcurrentHashMap.newKeySet();

    public AccessKeyAuthenticator(AccessKeyRepository keys, int requestsPerSecond) {
        this.keys = keys;
        this.requestLimiter = new RateLimiter(requestsPerSecond, (long) requestsPerSecond * BURST_SECONDS);
    }

    @Override
    public AuthenticatedCaller authenticate(Context context) {
        String header = Objects.toString(context.header("Authorization"), "");
        if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new HttpProblemException(
                    401, "no-key", "This needs a key. Send it as \"Authorization: Bearer KEY\".");
        }
        return applyRateLimit(authenticateToken(header.substring(BEARER.length()), context));
    }

    /** Authenticates a token from any source, such as the sign-in form. */
    public AuthenticatedCaller authenticateToken(String given, Context context) {
        String token = given.strip();
        String hash = SecretTokens.hash(token);
        if (!validKeyHashes.contains(hash) && wrongKeyLimiter.isExhausted(context.ip())) {
            throw new HttpProblemException(
                    429, "too-many-wrong-keys", "Too many wrong keys came from this address. Wait a moment.");
        }
        Optional<AuthenticatedCaller> caller = keys.authenticate(token);
        if (caller.isEmpty()) {
            wrongKeyLimiter.tryAcquire(context.ip());
            throw new HttpProblemException(
                    401, "wrong-key", "The key is unknown or revoked. Check it, or ask an admin for a new one.");
        }
        validKeyHashes.add(hash);
        return caller.get();
    }

    /** Counts a request against the rate limit of its key. */
    public AuthenticatedCaller applyRateLimit(AuthenticatedCaller caller) {
        if (!requestLimiter.tryAcquire(caller.keyId())) {
            throw new HttpProblemException(429, "too-frequent", "This key has sent too many requests. Wait a second.");
        }
        return caller;
    }
}
