package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Verdict;
import dev.parley.internal.version.Published;
import java.util.List;
import java.util.Optional;

/** A version pair with everything that blocks its deployment. */
record Judged(Meeting meeting, List<Obstacle> obstacles) implements Pair {
    @Override
    public String consumer() {
        return meeting.consumer().service();
    }

    @Override
    public String consumerVersion() {
        return meeting.consumer().version();
    }

    @Override
    public String provider() {
        return meeting.provider();
    }

    @Override
    public Optional<String> providerVersion() {
        return meeting.live().map(Published::version);
    }

    @Override
    public int fixtures() {
        return meeting.trials().size();
    }

    @Override
    public int passed() {
        return (int) meeting.trials().stream()
                .filter(trial -> trial.lack().isEmpty())
                .count();
    }

    @Override
    public Verdict verdict() {
        return Obstacle.worst(obstacles);
    }

    @Override
    public String toString() {
        return meeting.consumer() + " -> " + provider()
                + providerVersion().map(version -> " " + version).orElse("") + ": " + verdict();
    }
}
