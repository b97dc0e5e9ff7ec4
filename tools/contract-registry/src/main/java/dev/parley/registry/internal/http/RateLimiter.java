package dev.parley.registry.internal.http;

import java.util.LinkedHashMap;
import java.util.Map;

/** A rate limiter with one token bucket for each name. */
final class RateLimiter {
    /** Limits memory use. Above this number, the least recently used bucket is dropped. */
    private static final int MAX_BUCKETS = 10_000;

    private final double tokensPerNano;
    private final long burst;
    private final Map<String, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true);

    private record Bucket(double tokens, long updatedAtNanos) {}

    RateLimiter(int perSecond, long burst) {
        this.tokensPerNano = perSecond / 1e9;
        this.burst = burst;
    }

    /** Takes a token, and returns false if none was left. */
    synchronized boolean tryAcquire(String name) {
        Bucket bucket = refilled(name);
        if (bucket.tokens() < 1) {
            return false;
        }
        buckets.put(name, new Bucket(bucket.tokens() - 1, bucket.updatedAtNanos()));
        if (buckets.size() > MAX_BUCKETS) {
            buckets.remove(buckets.keySet().iterator().next());
        }
        return true;
    }

    synchronized boolean isExhausted(String name) {
        return refilled(name).tokens() < 1;
    }

    private Bucket refilled(String name) {
        long now = System.nanoTime();
        Bucket last = buckets.getOrDefault(name, new Bucket((double) burst, now));
        return new Bucket(Math.min((double) burst, last.tokens() + (now - last.updatedAtNanos()) * tokensPerNano), now);
    }
}
