package dev.parley.registry.internal.http;

import java.util.LinkedHashMap;
import java.util.Map;

/** A token bucket for each name. */
final class Throttle {
    /** Bounds its memory; past it, the name that was seen longest ago starts afresh. */
    private static final int NAMES = 10_000;

    private final double perNano;
    private final long burst;
    private final Map<String, Bucket> buckets = new LinkedHashMap<>(16, 0.75f, true);

    private record Bucket(double tokens, long at) {}

    Throttle(int perSecond, long burst) {
        this.perNano = perSecond / 1e9;
        this.burst = burst;
    }

    /** Returns whether there was one left to take. */
    synchronized boolean take(String name) {
        Bucket bucket = refilled(name);
        if (bucket.tokens() < 1) {
            return false;
        }
        buckets.put(name, new Bucket(bucket.tokens() - 1, bucket.at()));
        if (buckets.size() > NAMES) {
            buckets.remove(buckets.keySet().iterator().next());
        }
        return true;
    }

    synchronized boolean isSpent(String name) {
        return refilled(name).tokens() < 1;
    }

    private Bucket refilled(String name) {
        long now = System.nanoTime();
        Bucket last = buckets.getOrDefault(name, new Bucket((double) burst, now));
        return new Bucket(Math.min((double) burst, last.tokens() + (now - last.at()) * perNano), now);
    }
}
