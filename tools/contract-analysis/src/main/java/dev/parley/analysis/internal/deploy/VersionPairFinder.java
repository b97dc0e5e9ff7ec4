package dev.parley.analysis.internal.deploy;

import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublishedFixture;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the consumer and provider versions that would run together in an environment after a deployment. */
final class VersionPairFinder {
    private final Store store;
    private final String environment;
    private final List<PublishedVersion> candidates;
    private final VersionRepository versions;
    private final DeploymentRepository deployments;
    private final Map<String, List<DeploymentEvent>> liveEvents = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<VersionPair> pairs = new ArrayList<>();

    VersionPairFinder(Store store, String environment, List<PublishedVersion> candidates) {
        this.store = store;
        this.environment = environment;
        this.candidates = candidates;
        this.versions = new VersionRepository(store);
        this.deployments = new DeploymentRepository(store);
        candidates.forEach(this::pairWithProviders);
        candidates.forEach(this::pairWithConsumers);
        candidates.forEach(this::noteMissingManifest);
    }

    /** The pairs that include a candidate. */
    List<VersionPair> pairs() {
        return pairs;
    }

    /** The candidates, and the versions of their providers and consumers that would be live. */
    List<PublishedVersion> versionsInQuestion() {
        Set<PublishedVersion> all = new LinkedHashSet<>(candidates);
        new TreeSet<>(liveEvents.keySet()).forEach(service -> all.addAll(liveAfter(service)));
        return List.copyOf(all);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** A service's live versions before any candidate is deployed. */
    List<PublishedVersion> liveBefore(String service) {
        return events(service).stream().map(deployments::versionOf).distinct().toList();
    }

    private void pairWithProviders(PublishedVersion consumer) {
        consumer.leftOut().forEach(call -> noteLeftOutCall(consumer, call));
        for (String provider : consumer.requiredServices()) {
            List<PublishedFixture> fixtures = reliedOnFixtures(consumer, provider);
            List<PublishedVersion> liveVersions = liveAfter(provider);
            if (liveVersions.isEmpty() && dependsOn(consumer, provider, fixtures)) {
                boolean isMutual = versions.consumersOf(consumer.service()).contains(provider);
                pairs.add(VersionPair.withoutProvider(consumer, provider, fixtures, isMutual));
            } else {
                liveVersions.forEach(version -> addPair(consumer, version, fixtures));
            }
        }
    }

    private void pairWithConsumers(PublishedVersion provider) {
        for (String service : versions.consumersOf(provider.service()).all()) {
            List<PublishedVersion> liveVersions = liveAfter(service);
            if (liveVersions.isEmpty()) {
                notes.add("A version of " + service + " relies on " + provider.service() + ", but none is live in "
                        + environment + ".");
            }
            for (PublishedVersion consumer : liveVersions) {
                consumer.leftOut().stream()
                        .filter(call -> call.provider().equals(provider.service()))
                        .forEach(call -> noteLeftOutCall(consumer, call));
                // A candidate is already paired with all of its providers.
                if (!candidates.contains(consumer)) {
                    addPair(consumer, provider, reliedOnFixtures(consumer, provider.service()));
                }
            }
        }
    }

    private void noteMissingManifest(PublishedVersion candidate) {
        if (candidate.manifestSummary().isEmpty()) {
            liveBefore(candidate.service()).stream()
                    .filter(old -> old.manifestSummary().isPresent())
                    .forEach(old -> notes.add("Not checked: the dependencies and interfaces that " + old
                            + " declares, since " + candidate + " was published without a manifest."));
        }
    }

    private void addPair(PublishedVersion consumer, PublishedVersion provider, List<PublishedFixture> fixtures) {
        notes.addAll(DependencyRangeCheck.notes(consumer, provider));
        if (dependsOn(consumer, provider.service(), fixtures)) {
            pairs.add(VersionPair.of(consumer, provider, fixtures, store));
        }
    }

    private static boolean dependsOn(PublishedVersion consumer, String provider, List<PublishedFixture> fixtures) {
        return !fixtures.isEmpty()
                || DependencyRangeCheck.dependenciesOn(provider, consumer).anyMatch(ServiceRequirement::isRequired);
    }

    private void noteLeftOutCall(PublishedVersion consumer, LeftOutFixture call) {
        notes.add("Not checked: " + consumer + " was published without " + call
                + ". If it still makes that call, this verdict does not cover it.");
    }

    private List<PublishedFixture> reliedOnFixtures(PublishedVersion consumer, String provider) {
        List<PublishedFixture> all = consumer.resolveFixtures(provider, store);
        List<PublishedFixture> inEnvironment = all.stream()
                .filter(fixture -> fixture.appliesTo(Optional.of(environment)))
                .toList();
        if (inEnvironment.size() < all.size()) {
            notes.add("Left out, as limited to other environments: "
                    + Text.count(all.size() - inEnvironment.size(), "fixture") + " of " + consumer + " for " + provider
                    + ".");
        }
        return inEnvironment;
    }

    /** A candidate replaces the deployed version of its service. Released versions stay live. */
    private List<PublishedVersion> liveAfter(String service) {
        List<PublishedVersion> deploying = candidates.stream()
                .filter(candidate -> candidate.service().equals(service))
                .toList();
        Stream<PublishedVersion> remaining = events(service).stream()
                .filter(event -> deploying.isEmpty() || event.action() == DeploymentEvent.Action.RELEASED)
                .map(deployments::versionOf);
        return Stream.concat(deploying.stream(), remaining).distinct().toList();
    }

    private List<DeploymentEvent> events(String service) {
        return liveEvents.computeIfAbsent(service, unread -> deployments.liveEvents(service, environment));
    }
}
