package dev.parley.analysis.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.deploy.Pair;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.AcceptedChanges;
import dev.parley.analysis.internal.integrity.DocumentConsistencyCheck;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.remote.CachingStore;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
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
public record CanIDeployQuery(
        String environment, Map<String, String> versions, Predicate<Change> isAccepted, Duration timeout) {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(500);

    public static CanIDeployQuery forEnvironment(String environment) {
        return new CanIDeployQuery(environment, Map.of(), change -> false, Duration.ZERO);
    }

    public CanIDeployQuery with(String service, String version) {
        if (!versions.getOrDefault(service, version).equals(version)) {
            throw new ParleyException(service + " is named with two versions. Ask about one at a time.");
        }
        Map<String, String> allVersions = new LinkedHashMap<>(versions);
        allVersions.put(service, version);
        return new CanIDeployQuery(environment, allVersions, isAccepted, timeout);
    }

    public CanIDeployQuery accepting(AcceptedChanges accepted) {
        Predicate<Change> isListed = change -> accepted.entryFor(change).isPresent();
        return new CanIDeployQuery(environment, versions, isAccepted.or(isListed), timeout);
    }

    public CanIDeployQuery waitingUpTo(Duration time) {
        return new CanIDeployQuery(environment, versions, isAccepted, time);
    }

    /** Checks the store for damage and evaluates the query. Retries until the timeout while waiting may help. */
    public DeployDecision run(Store store, ProjectContext project) {
        long start = System.nanoTime();
        new DocumentConsistencyCheck(store).run();
        DeployDecision decision = evaluate(store, project);
        boolean hasWaited = false;
        while (decision.mayResolveByWaiting()
                && Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) < 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
            decision = evaluate(store, project);
            hasWaited = true;
        }
        if (hasWaited) {
            new DocumentConsistencyCheck(store).run();
        }
        return decision;
    }

    /** Evaluates the query once. Reads only the versions that would run together, and their fixtures and results. */
    public DeployDecision evaluate(Store uncachedStore, ProjectContext project) {
        Store store = CachingStore.wrap(uncachedStore);
        if (versions.isEmpty()) {
            throw new ParleyException("There is nothing to deploy. Name a service and its version.");
        }
        List<PublishedVersion> candidates = new ArrayList<>();
        versions.forEach((service, version) -> candidates.add(new VersionRepository(store).get(service, version)));
        new DeploymentRepository(store).requireEnvironment(environment);
        VersionPairFinder finder = new VersionPairFinder(store, environment, candidates);
        Map<String, SpecCompatibilityCheck> specChecks = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        List<DeployBlocker> all = new ArrayList<>();
        for (VersionPair pair : finder.pairs()) {
            List<DeployBlocker> blockers = new ArrayList<>(pair.blockers(environment));
            boolean isDeployingConsumer = candidates.contains(pair.consumer());
            blockers.addAll(DependencyRangeCheck.blockers(pair, isDeployingConsumer, environment));
            PublishedVersion next =
                    pair.providerVersion().filter(candidates::contains).orElse(null);
            if (next != null && !pair.fixtureResults().isEmpty()) {
                SpecCompatibilityCheck check = specChecks.computeIfAbsent(
                        next.service(),
                        name -> new SpecCompatibilityCheck(next, finder.liveBefore(name), store, project, isAccepted));
                blockers.addAll(check.blockers(pair));
            }
            if (next != null && !isDeployingConsumer) {
                RemovedInterfaceCheck.findBlocker(next, finder.liveBefore(next.service()), pair.consumer(), isAccepted)
                        .ifPresent(blockers::add);
            }
            pairs.add(EvaluatedVersionPair.of(pair, blockers));
            all.addAll(blockers);
        }
        all.addAll(new UnknownContentCheck(store).blockers(finder.versionsInQuestion()));
        candidates.forEach(
                candidate -> RejectedFixtureCheck.findBlocker(candidate, store).ifPresent(all::add));
        return DeployDecision.of(pairs, all, finder.notes());
    }
}
