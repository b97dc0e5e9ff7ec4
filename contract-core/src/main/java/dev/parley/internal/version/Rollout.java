package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Shell;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Records the start and end of deployments and releases of a service in an environment. Recording the same event again
 * changes nothing.
 */
public record Rollout(Store store, String service, String environment, String by) {
    /** The largest edit distance at which a name counts as a typo of a known one. */
    private static final int SLIP = 2;

    /**
     * What was recorded.
     *
     * @param ended the deployments or releases that are no longer live
     */
    public record Outcome(boolean isChanged, List<Event> ended, boolean isNewEnvironment) {}

    /** A deployment replaces the previous deployment. Releases stay live. */
    public Outcome deploy(String version) {
        return arrive(Event.Action.DEPLOYED, version);
    }

    /** A release stays live until it is retired. */
    public Outcome release(String version) {
        return arrive(Event.Action.RELEASED, version);
    }

    /** Ends the deployment, which must be of this version if one is given. */
    public Outcome undeploy(Optional<String> version) {
        return leave(Event.Action.DEPLOYED, Event.Action.UNDEPLOYED, version);
    }

    public Outcome retire(String version) {
        return leave(Event.Action.RELEASED, Event.Action.RETIRED, Optional.of(version));
    }

    private Outcome arrive(Event.Action action, String version) {
        new Versions(store).get(service, version);
        refuseLookAlike();
        return store.change(changes -> {
            // Check again, because the cleanup of old versions may have deleted it in the meantime.
            new Versions(store).get(service, version);
            boolean isNewEnvironment = new Deployments(store).environments().add(environment, changes);
            List<Event> live = live(action);
            boolean isNew = live.stream().noneMatch(event -> event.version().equals(version));
            // Write the new event first: a crash then leaves too many versions live, never too few.
            if (isNew) {
                Event event = event(action, version, live);
                changes.put(event.key(Event.LIVE), event.document());
                new Receipts(store).put(event, changes);
            }
            List<Event> ended = live.stream()
                    .filter(event ->
                            action == Event.Action.DEPLOYED && !event.version().equals(version))
                    .toList();
            ended.forEach(event -> end(event, changes));
            return new Outcome(isNew || !ended.isEmpty(), ended, isNewEnvironment);
        });
    }

    /** Nothing is live in a mistyped environment, so can-i-deploy would always say yes for it. */
    private void refuseLookAlike() {
        Set<String> known = new Deployments(store).environments().all();
        if (known.stream().anyMatch(other -> Nearest.distance(environment, other) <= SLIP)) {
            new Deployments(store).requireEnvironment(environment);
        }
    }

    private Outcome leave(Event.Action arrival, Event.Action action, Optional<String> version) {
        new Versions(store).requireService(service);
        version.ifPresent(named -> new Versions(store).get(service, named));
        new Deployments(store).requireEnvironment(environment);
        return store.change(changes -> {
            List<Event> live = live(arrival);
            List<Event> ended = live.stream()
                    .filter(event -> version.map(event.version()::equals).orElse(true))
                    .toList();
            if (ended.isEmpty()) {
                requireDoneBefore(arrival, action, version, live);
            }
            for (Event old : ended) {
                Event event = event(action, old.version(), live);
                changes.put(event.key(Event.PAST), event.document());
                end(old, changes);
            }
            return new Outcome(!ended.isEmpty(), ended, false);
        });
    }

    private void requireDoneBefore(
            Event.Action arrival, Event.Action action, Optional<String> version, List<Event> live) {
        boolean isRepeated = (action == Event.Action.RETIRED || live.isEmpty())
                && new Deployments(store)
                        .history(service, environment).stream()
                                .anyMatch(event -> event.action() == action
                                        && version.map(event.version()::equals).orElse(true));
        if (!isRepeated) {
            throw new ParleyException(
                    service + version.map(named -> " " + named).orElse("") + " is not " + StoredFixture.word(arrival)
                            + " in " + environment + ". " + instead(arrival, version));
        }
    }

    /** The version may be released instead of deployed, or the reverse. Another command ends that. */
    private String instead(Event.Action arrival, Optional<String> version) {
        boolean wantsRelease = arrival == Event.Action.RELEASED;
        return live(wantsRelease ? Event.Action.DEPLOYED : Event.Action.RELEASED).stream()
                .filter(event -> version.map(event.version()::equals).orElse(true))
                .findFirst()
                .map(event -> "It is " + StoredFixture.word(event.action()) + " there: run `parley "
                        + (wantsRelease ? "record-undeployment " : "retire-release ") + Shell.flag("service", service)
                        + " " + Shell.flag("version", event.version()) + " " + Shell.flag("environment", environment)
                        + "`.")
                .orElse("See `parley status " + Shell.flag("service", service) + "`.");
    }

    private List<Event> live(Event.Action action) {
        return new Deployments(store)
                .live(service, environment).stream()
                        .filter(event -> event.action() == action)
                        .toList();
    }

    /** The new event is dated after the live events, even if the clock is behind. */
    private Event event(Event.Action action, String version, List<Event> live) {
        Instant now = Instant.now();
        Instant at = live.isEmpty() || now.isAfter(live.get(0).at())
                ? now
                : live.get(0).at().plusMillis(1);
        return new Event(
                action, service, version, environment, at, store.actor().orElse(by));
    }

    private void end(Event event, Changes changes) {
        changes.put(
                event.key(Event.PAST),
                store.read(event.key(Event.LIVE)).orElseThrow().value());
        changes.remove(event.key(Event.LIVE));
    }
}
