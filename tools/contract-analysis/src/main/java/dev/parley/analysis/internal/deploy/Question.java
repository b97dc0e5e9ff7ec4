package dev.parley.analysis.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.Remembering;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.Audit;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * Checks against a store whether these versions can be deployed to an environment.
 *
 * @param versions the version to deploy, by service name
 */
public record Question(
        String environment, Map<String, String> versions, Predicate<Change> isAccepted, Duration patience) {
    private static final Duration PAUSE = Duration.ofMillis(500);

    public static Question about(String environment) {
        return new Question(environment, Map.of(), change -> false, Duration.ZERO);
    }

    public Question with(String service, String version) {
        if (!versions.getOrDefault(service, version).equals(version)) {
            throw new ParleyException(service + " is named with two versions. Ask about one at a time.");
        }
        Map<String, String> more = new LinkedHashMap<>(versions);
        more.put(service, version);
        return new Question(environment, more, isAccepted, patience);
    }

    public Question accepting(Predicate<Change> accepted) {
        return new Question(environment, versions, isAccepted.or(accepted), patience);
    }

    public Question waitingUpTo(Duration time) {
        return new Question(environment, versions, isAccepted, time);
    }

    /**
     * Checks the store's integrity and evaluates the query. Retries until the timeout while waiting may change the
     * decision.
     */
    public Ruling ask(Store store, ProjectContext settings) {
        long start = System.nanoTime();
        new Audit(store).run();
        Ruling ruling = answer(store, settings);
        boolean hasWaited = false;
        while (ruling.mayResolve()
                && Duration.ofNanos(System.nanoTime() - start).compareTo(patience) < 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(PAUSE.toNanos());
            ruling = answer(store, settings);
            hasWaited = true;
        }
        if (hasWaited) {
            new Audit(store).run();
        }
        return ruling;
    }

    /** Evaluates the query once. Reads only the versions that would run together, and their fixtures and results. */
    Ruling answer(Store given, ProjectContext settings) {
        Store store = Remembering.over(given);
        if (versions.isEmpty()) {
            throw new ParleyException("There is nothing to deploy. Name a service and its version.");
        }
        List<Published> candidates = new ArrayList<>();
        versions.forEach((service, version) -> candidates.add(new Versions(store).get(service, version)));
        new Deployments(store).requireEnvironment(environment);
        Survey survey = new Survey(store, environment, candidates);
        Map<String, SpecReview> reviews = new HashMap<>();
        List<Judged> pairs = new ArrayList<>();
        for (Meeting meeting : survey.meetings()) {
            List<Obstacle> obstacles = new ArrayList<>(meeting.obstacles(environment));
            obstacles.addAll(Ranges.obstacles(meeting, candidates.contains(meeting.consumer()), environment));
            meeting.live()
                    .filter(provider ->
                            candidates.contains(provider) && !meeting.trials().isEmpty())
                    .ifPresent(provider -> obstacles.addAll(reviews.computeIfAbsent(
                                    provider.service(),
                                    first -> new SpecReview(
                                            provider, survey.liveNow(first), store, settings, isAccepted))
                            .obstacles(meeting)));
            meeting.live()
                    .filter(provider -> candidates.contains(provider) && !candidates.contains(meeting.consumer()))
                    .flatMap(provider ->
                            Cut.obstacle(provider, survey.liveNow(provider.service()), meeting.consumer(), isAccepted))
                    .ifPresent(obstacles::add);
            pairs.add(new Judged(meeting, obstacles));
        }
        List<Obstacle> others = candidates.stream()
                .flatMap(candidate -> RejectedCalls.of(candidate, store).stream())
                .toList();
        return new Ruling(List.copyOf(pairs), others, survey.notes());
    }
}
