package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.deploy.Decision;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.deploy.Reason;
import dev.parley.analysis.deploy.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of can-i-deploy, built from the evaluated version pairs. */
public final class Ruling implements Decision {
    private final List<Judged> pairs;
    private final List<Obstacle> obstacles;
    private final List<String> notes;

    /** {@code otherBlockers} are the blockers that belong to no pair. */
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

    /** Whether waiting could turn the verdict into {@code yes}. */
    boolean mayResolve() {
        return !obstacles.isEmpty() && obstacles.stream().allMatch(obstacle -> obstacle.lack().mayPass);
    }

    @Override
    public String toString() {
        return verdict() + obstacles.stream().map(obstacle -> "\n" + obstacle).collect(Collectors.joining());
    }
}
