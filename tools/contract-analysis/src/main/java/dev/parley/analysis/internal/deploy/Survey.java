package dev.parley.analysis.internal.deploy;

import dev.parley.internal.fixture.Relied;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.LeftOut;
import dev.parley.internal.version.Need;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the consumer and provider versions that would run together in an environment after the candidate versions are
 * deployed.
 */
final class Survey {
    private final Store store;
    private final String environment;
    private final List<Published> candidates;
    private final Versions versions;
    private final Deployments deployments;
    private final Map<String, List<Event>> live = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Meeting> meetings = new ArrayList<>();

    Survey(Store store, String environment, List<Published> candidates) {
        this.store = store;
        this.environment = environment;
        this.candidates = candidates;
        this.versions = new Versions(store);
        this.deployments = new Deployments(store);
        candidates.forEach(this::meetProviders);
        candidates.forEach(this::meetConsumers);
        candidates.forEach(this::noteLostManifest);
    }

    /** The pairs that include a candidate. */
    List<Meeting> meetings() {
        return meetings;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** A service's live versions before any candidate is deployed. */
    List<Published> liveNow(String service) {
        return events(service).stream().map(deployments::versionOf).distinct().toList();
    }

    private void meetProviders(Published consumer) {
        consumer.leftOut().forEach(call -> note(consumer, call));
        for (String provider : consumer.needed()) {
            List<Relied> fixtures = reliance(consumer, provider);
            List<Published> there = liveAfter(provider);
            if (there.isEmpty() && matters(consumer, provider, fixtures)) {
                meetings.add(Meeting.withNobody(
                        consumer,
                        provider,
                        fixtures,
                        versions.consumersOf(consumer.service()).has(provider)));
            } else {
                there.forEach(version -> meet(consumer, version, fixtures));
            }
        }
    }

    private void meetConsumers(Published provider) {
        for (String service : versions.consumersOf(provider.service()).all()) {
            List<Published> there = liveAfter(service);
            if (there.isEmpty()) {
                notes.add("A version of " + service + " relies on " + provider.service() + ", but none is live in "
                        + environment + ".");
            }
            for (Published consumer : there) {
                consumer.leftOut().stream()
                        .filter(call -> call.provider().equals(provider.service()))
                        .forEach(call -> note(consumer, call));
                // A candidate is already paired with all of its providers.
                if (!candidates.contains(consumer)) {
                    meet(consumer, provider, reliance(consumer, provider.service()));
                }
            }
        }
    }

    private void noteLostManifest(Published candidate) {
        if (candidate.declaration().isEmpty()) {
            liveNow(candidate.service()).stream()
                    .filter(old -> old.declaration().isPresent())
                    .forEach(old -> notes.add("Not checked: the dependencies and interfaces that " + old
                            + " declares, since " + candidate + " was published without a manifest."));
        }
    }

    private void meet(Published consumer, Published provider, List<Relied> fixtures) {
        notes.addAll(Ranges.notes(consumer, provider));
        if (matters(consumer, provider.service(), fixtures)) {
            meetings.add(Meeting.of(consumer, provider, fixtures, store));
        }
    }

    private static boolean matters(Published consumer, String provider, List<Relied> fixtures) {
        return !fixtures.isEmpty() || Ranges.on(provider, consumer).anyMatch(Need::isRequired);
    }

    private void note(Published consumer, LeftOut call) {
        notes.add("Not checked: " + consumer + " was published without " + call
                + ". If it still makes that call, this verdict does not cover it.");
    }

    private List<Relied> reliance(Published consumer, String provider) {
        List<Relied> all = consumer.relianceOn(provider, store);
        List<Relied> here = all.stream()
                .filter(relied -> relied.countsIn(Optional.of(environment)))
                .toList();
        if (here.size() < all.size()) {
            notes.add("Left out, as limited to other environments: " + Text.count(all.size() - here.size(), "fixture")
                    + " of " + consumer + " for " + provider + ".");
        }
        return here;
    }

    /** A candidate replaces the deployed version of its service. Released versions stay live. */
    private List<Published> liveAfter(String service) {
        List<Published> arriving = candidates.stream()
                .filter(candidate -> candidate.service().equals(service))
                .toList();
        Stream<Published> staying = events(service).stream()
                .filter(event -> arriving.isEmpty() || event.action() == Event.Action.RELEASED)
                .map(deployments::versionOf);
        return Stream.concat(arriving.stream(), staying).distinct().toList();
    }

    private List<Event> events(String service) {
        return live.computeIfAbsent(service, unread -> deployments.live(service, environment));
    }
}
