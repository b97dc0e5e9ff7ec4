package dev.parley.registry.internal.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.Lazy;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.net.ssl.SSLException;

/** Sends one signed webhook request. It reads only the response's status, so it cannot be abused to fetch data. */
record WebhookHttpSender(WebhookHostAllowlist hosts, Duration timeout) {
    private static final String HMAC = "HmacSHA256";
    private static final Lazy<HttpClient> CLIENT = new Lazy<>(() -> HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build());

    /** The result of an attempt. Its message never contains the URL's path or text from the receiver. */
    record Outcome(boolean isAccepted, String message) {}

    Outcome send(Webhook webhook, WebhookDelivery delivery, String body) throws InterruptedException {
        hosts.require(webhook.target());
        long now = Instant.now().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(webhook.target().uri())
                .timeout(timeout)
                .headers("Content-Type", "application/json", "User-Agent", "Parley")
                .headers("Parley-Event", delivery.event(), "Parley-Delivery", delivery.id())
                .header("Parley-Timestamp", Long.toString(now))
                .header("Parley-Signature", "sha256=" + sign(webhook.secret(), now + "." + body))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        try {
            HttpResponse<InputStream> response = CLIENT.get().send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            int status = response.statusCode();
            String ending = status / 100 == 3 ? ", and redirects are not followed." : ".";
            return new Outcome(status / 100 == 2, "The receiver returned " + status + ending);
        } catch (IOException | IllegalArgumentException e) {
            return new Outcome(false, describe(e));
        }
    }

    private static String describe(Exception failure) {
        if (failure instanceof HttpTimeoutException) {
            return "The receiver did not respond in time.";
        }
        if (failure instanceof SSLException) {
            return "No secure connection could be made. Check that the server's JVM trusts its certificate.";
        }
        return failure instanceof ConnectException
                ? "No connection could be made."
                : "The receiver sent no complete HTTP response.";
    }

    private static String sign(String secret, String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has " + HMAC + ".", e);
        }
    }
}
