package dev.parley.registry.internal.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.Options;
import dev.parley.registry.internal.database.SqlStore;
import dev.parley.registry.internal.operations.Log;
import dev.parley.registry.internal.operations.Metrics;
import dev.parley.registry.internal.webhooks.Delivery.State;
import dev.parley.registry.internal.webhooks.Sender.Outcome;
import java.time.Duration;
import java.util.Optional;

/** Attempts a claimed webhook delivery once, and records whether it was delivered, will be retried or has failed. */
record Attempts(Outbox outbox, Sender sender, Options options, Metrics metrics) {
    /** With the default retry delay, the last attempt is about a day after the first. */
    static final int MOST = 12;

    private static final Duration LONGEST_PAUSE = Duration.ofHours(6);

    /** A diff keeps two parsed specs in memory, so a server computes only one at a time. */
    private static final Object ONE_DIFF = new Object();

    void make(Delivery claimed) throws InterruptedException {
        Optional<Webhook> webhook = new Subscriptions(outbox.database()).find(claimed.webhook());
        Optional<String> body = outbox.body(claimed);
        if (webhook.isEmpty() || body.isEmpty()) {
            return;
        }
        try {
            if (claimed.state() == State.UNDECIDED) {
                decide(claimed, (ObjectNode) Json.parse(body.get()));
            } else {
                settle(claimed, sender.send(webhook.get(), claimed, body.get()));
            }
        } catch (ParleyException e) {
            settle(claimed, new Outcome(false, Text.printable(String.valueOf(e.getMessage()))));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            options.log().fault(e);
            settle(claimed, new Outcome(false, "The server failed. See its log."));
        }
    }

    /** Each delay is three times the previous one. */
    static Duration pauseAfter(int attempts, Duration first) {
        Duration pause = first.multipliedBy((long) Math.pow(3, attempts - 1));
        return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
    }

    private void decide(Delivery claimed, ObjectNode notice) {
        synchronized (ONE_DIFF) {
            new Breakage(new SqlStore(outbox.database(), options.publicUrl().orElse("")))
                    .decide(notice)
                    .ifPresentOrElse(whole -> outbox.confirm(claimed, whole), () -> outbox.drop(claimed));
        }
    }

    private void settle(Delivery claimed, Outcome outcome) {
        State state = outcome.isTaken() ? State.DELIVERED : claimed.attempts() < MOST ? State.PENDING : State.FAILED;
        metrics.attempted(state.word());
        if (!outcome.isTaken() || options.log().showsRequests()) {
            options.log()
                    .add(String.join(
                            " ",
                            "webhook",
                            claimed.webhook(),
                            claimed.event(),
                            claimed.id(),
                            state.word(),
                            "attempt=" + claimed.attempts(),
                            Log.quoted(outcome.text())));
        }
        if (state == State.PENDING) {
            outbox.postpone(
                    claimed,
                    outcome.text(),
                    pauseAfter(claimed.attempts(), options.times().firstRetry()));
        } else {
            outbox.end(claimed, state, outcome.text());
        }
    }
}
