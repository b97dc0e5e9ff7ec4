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

/** Waits once per server until it is up. It polls over HTTP, because a container's port opens before its service. */
final class ProviderReadinessCheck {
    private static final Duration DEFAULT_WAIT = Duration.ofSeconds(60);
    private static final long PAUSE_MILLIS = 200;
    private static final Duration MIN_ATTEMPT_TIMEOUT = Duration.ofSeconds(1);

    private final Duration limit;
    private final Optional<String> path;

    /** For each server, why it did not start, or an empty string if it did. */
    private final Map<String, String> failureByOrigin = new HashMap<>();

    private ProviderReadinessCheck(Duration limit, Optional<String> path) {
        this.limit = limit;
        this.path = path;
    }

    /** Returns null if the settings ask for no waiting. */
    static @Nullable ProviderReadinessCheck of(ProjectContext project) {
        Optional<Duration> limit =
                project.get(Setting.WAIT).map(text -> DurationSettings.parse(text, "The time to wait"));
        Optional<String> path = project.get(Setting.WAIT_FOR);
        if (path.isPresent() && !path.get().startsWith("/")) {
            throw new ParleyException("What to wait for must be a path on the provider, such as /health.");
        }
        return limit.isEmpty() && path.isEmpty() ? null : new ProviderReadinessCheck(limit.orElse(DEFAULT_WAIT), path);
    }

    synchronized void await(ProviderUrl address, ProviderHttpClient client) {
        String failure = failureByOrigin.computeIfAbsent(address.origin(), origin -> poll(address, client));
        if (!failure.isEmpty()) {
            throw new ProviderUnreachableException(
                    address + " was not up after " + DurationSettings.format(limit) + ". " + failure, null);
        }
    }

    private String poll(ProviderUrl address, ProviderHttpClient client) {
        Request probe = Request.of("GET", path.orElse(address.path() + "/"));
        long deadline = System.nanoTime() + limit.toNanos();
        String reason = notReadyReason(address, probe, client, limit.toNanos());
        while (!reason.isEmpty() && deadline - System.nanoTime() > 0) {
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new ProviderUnreachableException("The wait for " + address + " was interrupted.", e);
            }
            reason = notReadyReason(address, probe, client, deadline - System.nanoTime());
        }
        return reason;
    }

    private String notReadyReason(ProviderUrl address, Request probe, ProviderHttpClient client, long nanosLeft) {
        String requestLine = "GET " + probe.path();
        try {
            Duration timeout = Duration.ofNanos(Math.max(nanosLeft, MIN_ATTEMPT_TIMEOUT.toNanos()));
            int status = client.send(address, probe, timeout).status();
            boolean isUp = path.isPresent() ? status / 100 == 2 : status < 502 || status > 504;
            return isUp ? "" : requestLine + " still gave status " + status + ". Check its log, or wait longer.";
        } catch (NoResponseException e) {
            return requestLine + " still gave no complete response. Check its log, or wait longer.";
        } catch (ProviderUnreachableException e) {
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
