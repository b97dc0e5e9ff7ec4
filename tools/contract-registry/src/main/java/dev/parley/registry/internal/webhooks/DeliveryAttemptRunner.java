package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.monitoring.PrometheusMetrics;
import dev.parley.registry.internal.monitoring.ServerLog;
import dev.parley.registry.internal.webhooks.WebhookDelivery.State;
import dev.parley.registry.internal.webhooks.WebhookHttpSender.Outcome;
import java.time.Duration;
import java.util.Optional;

/** Attempts a claimed webhook delivery once, and records whether it was delivered, will be retried or has failed. */
record DeliveryAttemptRunner(
        WebhookOutbox outbox,
        WebhookHttpSender sender,
        BreakingVersionDetector detector,
        RegistryOptions options,
        PrometheusMetrics metrics) {
    /** With the default retry delay, the last attempt is about a day after the first. */
    static final int MAX_ATTEMPTS = 12;

    private static final Duration MAX_RETRY_DELAY = Duration.ofHours(6);

    /** A diff keeps two parsed specs in memory, so a server computes only one at a time. */
    private static final Object DIFF_LOCK = new Object();

    void attempt(WebhookDelivery claimed) throws InterruptedException {
        Optional<Webhook> webhook = new WebhookRepository(outbox.database()).find(claimed.webhook());
        Optional<String> body = outbox.body(claimed);
        if (webhook.isEmpty() || body.isEmpty()) {
            return;
        }
        try {
            if (claimed.state() == State.UNDECIDED) {
                checkForBreakingChanges(claimed, (ObjectNode) Json.parse(body.get()));
            } else {
                recordOutcome(claimed, sender.send(webhook.get(), claimed, body.get()));
            }
        } catch (ParleyException e) {
            recordOutcome(claimed, new Outcome(false, Text.printable(String.valueOf(e.getMessage()))));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            options.log().error(e);
            recordOutcome(claimed, new Outcome(false, "The server failed. See its log."));
        }
    }

    /** Each delay is three times the previous one. */
    static Duration retryDelay(int attempts, Duration first) {
        Duration delay = first.multipliedBy((long) Math.pow(3, attempts - 1));
        return delay.compareTo(MAX_RETRY_DELAY) < 0 ? delay : MAX_RETRY_DELAY;
    }

    private void checkForBreakingChanges(WebhookDelivery claimed, ObjectNode notification) {
        synchronized (DIFF_LOCK) {
            if (detector.addBreakingChanges(notification)) {
                outbox.markPending(claimed, notification);
            } else {
                outbox.delete(claimed);
            }
        }
    }

    private void recordOutcome(WebhookDelivery claimed, Outcome outcome) {
        State state = outcome.isAccepted()
                ? State.DELIVERED
                : claimed.attempts() < MAX_ATTEMPTS ? State.PENDING : State.FAILED;
        metrics.recordWebhookAttempt(EnumNames.of(state));
        if (!outcome.isAccepted() || options.log().logsRequests()) {
            String delivery = String.join(" ", "webhook", claimed.webhook(), claimed.event(), claimed.id());
            String attempt = EnumNames.of(state) + " attempt=" + claimed.attempts();
            options.log().info(delivery + " " + attempt + " " + ServerLog.quoted(outcome.message()));
        }
        if (state == State.PENDING) {
            Duration delay = retryDelay(claimed.attempts(), options.timings().firstRetryDelay());
            outbox.postpone(claimed, outcome.message(), delay);
        } else {
            outbox.finish(claimed, state, outcome.message());
        }
    }
}
