package dev.parley.provider.internal.generated;

import java.util.Optional;

/**
 * Executes the test cases of one operation with values that exist at the provider. Once the provider rejects a
 * duplicate, it also makes strings unique.
 */
final class Trials {
    private static final int MOST_SECOND_TRIES = 3;

    private final Wire wire;
    private final Feed feed;
    private final Freshness freshness;
    private boolean needsFresh;
    private int secondTries;

    Trials(Wire wire, Feed feed, Freshness freshness) {
        this.wire = wire;
        this.feed = feed;
        this.freshness = freshness;
    }

    Optional<Wire.Ready> ready(Case given) {
        return wire.ready(feed.filled(given));
    }

    /** Empty if the case was not sent, because it is not valid or invalid in the intended way. */
    Optional<Trial> of(Case given) {
        Optional<Trial> trial = send(given, needsFresh);
        if (!needsFresh && trial.filter(Freshness::maySuit).isPresent() && secondTries++ < MOST_SECOND_TRIES) {
            int status = trial.get().status();
            Optional<Trial> again = send(given, true).filter(other -> other.status() != status);
            needsFresh = again.isPresent();
            return again.or(() -> trial);
        }
        return trial;
    }

    private Optional<Trial> send(Case given, boolean isFresh) {
        Optional<Trial> trial = (isFresh ? ready(freshness.of(given)) : Optional.<Wire.Ready>empty())
                .or(() -> ready(given))
                .map(ready -> wire.send(new Wire.Ready(given, ready.sent(), ready.planted())));
        trial.ifPresent(feed::used);
        return trial;
    }
}
