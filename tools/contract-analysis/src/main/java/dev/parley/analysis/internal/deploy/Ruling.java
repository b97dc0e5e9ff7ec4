package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A decision, made of its pairs. */
public final class Ruling implements Decision {
    private final List<Judged> pairs;
    private final List<Obstacle> obstacles;
    private final List<String> notes;

    /** {@code others} are the obstacles that belong to no pair. */
    Ruling(List<Judged> pairs, List<Obstacle> others, List<String> notes) {
        this.pairs = pairs;
        this.notes = notes;
        this.obstacles = Stream.concat(pairs.stream().flatMap(pair -> pair.obstacles().stream()), others.stream())
                .distinct()
                .sorted(Comparator.comparing(Obstacle::lack))
                .toList();
    }

    @Override
    public Verdict verdict() {
        return Obstacle.worst(obstacles);
    }

    @Override
    public List<Reason> reasons() {
        return List.copyOf(obstacles);
    }

    @Override
    public List<Pair> pairs() {
        return List.copyOf(pairs);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    /** Whether waiting could turn it into a yes. */
    boolean mayResolve() {
        return !obstacles.isEmpty() && obstacles.stream().allMatch(obstacle -> obstacle.lack().mayPass);
    }

    @Override
    public String toString() {
        return verdict() + obstacles.stream().map(obstacle -> "\n" + obstacle).collect(Collectors.joining());
    }
}
