package dev.parley.provider.internal.http;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/**
 * Waits until a provider is up, once per server. It polls over HTTP, because a container's port accepts connections
 * long before its service is ready.
 */
final class Readiness {
    private static final Duration USUAL_WAIT = Duration.ofSeconds(60);
    private static final long PAUSE_MILLIS = 200;
    private static final Duration SHORTEST_TRY = Duration.ofSeconds(1);

    private final Duration limit;
    private final Optional<String> path;

    /** For each server, why it did not start, or an empty string if it did. */
    private final Map<String, String> known = new HashMap<>();

    private Readiness(Duration limit, Optional<String> path) {
        this.limit = limit;
        this.path = path;
    }

    /** Returns null if the settings ask for no waiting. */
    static @Nullable Readiness of(ProjectContext settings) {
        Optional<Duration> limit = settings.get(Setting.WAIT).map(text -> Seconds.of(text, "The time to wait"));
        Optional<String> path = settings.get(Setting.WAIT_FOR);
        if (path.isPresent() && !path.get().startsWith("/")) {
            throw new ParleyException("What to wait for must be a path on the provider, such as /health.");
        }
        return limit.isEmpty() && path.isEmpty() ? null : new Readiness(limit.orElse(USUAL_WAIT), path);
    }

    synchronized void await(Address address, Sender sender) {
        String failure = known.computeIfAbsent(address.origin(), origin -> poll(address, sender));
        if (!failure.isEmpty()) {
            throw new Unreachable(address + " was not up after " + Seconds.shown(limit) + ". " + failure, null);
        }
    }

    private String poll(Address address, Sender sender) {
        Request probe = Request.of("GET", path.orElse(address.path() + "/"));
        long end = System.nanoTime() + limit.toNanos();
        String obstacle = obstacle(address, probe, sender, limit.toNanos());
        while (!obstacle.isEmpty() && end - System.nanoTime() > 0) {
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Unreachable("The wait for " + address + " was interrupted.", e);
            }
            obstacle = obstacle(address, probe, sender, end - System.nanoTime());
        }
        return obstacle;
    }

    private String obstacle(Address address, Request probe, Sender sender, long nanosLeft) {
        String asked = "GET " + probe.path();
        try {
            int status = sender.send(address, probe, Duration.ofNanos(Math.max(nanosLeft, SHORTEST_TRY.toNanos())))
                    .status();
            boolean isUp = path.isPresent() ? status / 100 == 2 : status < 502 || status > 504;
            return isUp ? "" : asked + " still gave status " + status + ". Check its log, or wait longer.";
        } catch (NoAnswer e) {
            return asked + " still gave no complete response. Check its log, or wait longer.";
        } catch (Unreachable e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof CertificateException || cause instanceof SSLPeerUnverifiedException) {
                    // Waiting does not fix a certificate error.
                    throw e;
                }
            }
            return String.valueOf(e.getMessage());
        }
    }
}
