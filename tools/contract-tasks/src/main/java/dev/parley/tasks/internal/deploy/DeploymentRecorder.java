package dev.parley.tasks.internal.deploy;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.integrity.DeploymentReceipts;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Records the start and end of deployments and releases of a service in an environment. Recording the same event again
 * changes nothing.
 */
public record DeploymentRecorder(Store store, String service, String environment, String by) {
    /** The largest edit distance at which a name counts as a typo of a known one. */
    private static final int MAX_TYPO_DISTANCE = 2;

    /**
     * What was recorded.
     *
     * @param ended the deployments or releases that are no longer live
     */
    public record Outcome(boolean isChanged, List<DeploymentEvent> ended, boolean isNewEnvironment) {}

    /** A deployment replaces the previous deployment. Releases stay live. */
    public Outcome deploy(String version) {
        return recordStart(DeploymentEvent.Action.DEPLOYED, version);
    }

    /** A release stays live until it is retired. */
    public Outcome release(String version) {
        return recordStart(DeploymentEvent.Action.RELEASED, version);
    }

    /** Ends the deployment, which must be of this version if one is given. */
    public Outcome undeploy(Optional<String> version) {
        return recordEnd(DeploymentEvent.Action.DEPLOYED, DeploymentEvent.Action.UNDEPLOYED, version);
    }

    public Outcome retire(String version) {
        return recordEnd(DeploymentEvent.Action.RELEASED, DeploymentEvent.Action.RETIRED, Optional.of(version));
    }

    private Outcome recordStart(DeploymentEvent.Action action, String version) {
        new VersionRepository(store).get(service, version);
        rejectMistypedEnvironment();
        return store.change(changes -> {
            // Check again, because the cleanup of old versions may have deleted it in the meantime.
            new VersionRepository(store).get(service, version);
            boolean isNewEnvironment =
                    new DeploymentRepository(store).environments().add(environment, changes);
            List<DeploymentEvent> live = liveEvents(action);
            boolean isNew = live.stream().noneMatch(event -> event.version().equals(version));
            // Write the new event first: a crash then leaves too many versions live, never too few.
            if (isNew) {
                DeploymentEvent event = newEvent(action, version, live);
                changes.put(event.key(DeploymentEvent.LIVE_PREFIX), event.toDocument());
                new DeploymentReceipts(store).put(event, changes);
            }
            List<DeploymentEvent> ended = live.stream()
                    .filter(event -> action == DeploymentEvent.Action.DEPLOYED
                            && !event.version().equals(version))
                    .toList();
            ended.forEach(event -> markAsPast(event, changes));
            return new Outcome(isNew || !ended.isEmpty(), ended, isNewEnvironment);
        });
    }

    /** Nothing is live in a mistyped environment, so can-i-deploy would always say yes for it. */
    private void rejectMistypedEnvironment() {
        Set<String> known = new DeploymentRepository(store).environments().all();
        if (known.stream().anyMatch(other -> NameSuggestions.distance(environment, other) <= MAX_TYPO_DISTANCE)) {
            new DeploymentRepository(store).requireEnvironment(environment);
        }
    }

    private Outcome recordEnd(
            DeploymentEvent.Action startAction, DeploymentEvent.Action action, Optional<String> version) {
        new VersionRepository(store).requireService(service);
        version.ifPresent(name -> new VersionRepository(store).get(service, name));
        new DeploymentRepository(store).requireEnvironment(environment);
        return store.change(changes -> {
            List<DeploymentEvent> live = liveEvents(startAction);
            List<DeploymentEvent> ended = live.stream()
                    .filter(event -> version.map(event.version()::equals).orElse(true))
                    .toList();
            if (ended.isEmpty()) {
                requireAlreadyEnded(startAction, action, version, live);
            }
            for (DeploymentEvent old : ended) {
                DeploymentEvent event = newEvent(action, old.version(), live);
                changes.put(event.key(DeploymentEvent.PAST_PREFIX), event.toDocument());
                markAsPast(old, changes);
            }
            return new Outcome(!ended.isEmpty(), ended, false);
        });
    }

    private void requireAlreadyEnded(
            DeploymentEvent.Action startAction,
            DeploymentEvent.Action action,
            Optional<String> version,
            List<DeploymentEvent> live) {
        boolean isRepeated = (action == DeploymentEvent.Action.RETIRED || live.isEmpty())
                && new DeploymentRepository(store)
                        .history(service, environment).stream()
                                .anyMatch(event -> event.action() == action
                                        && version.map(event.version()::equals).orElse(true));
        if (!isRepeated) {
            throw new ParleyException(service + version.map(name -> " " + name).orElse("") + " is not "
                    + EnumNames.of(startAction) + " in " + environment + ". "
                    + suggestCommand(startAction, version));
        }
    }

    /** The version may be released instead of deployed, or the reverse. Another command ends that. */
    private String suggestCommand(DeploymentEvent.Action startAction, Optional<String> version) {
        boolean wantsRelease = startAction == DeploymentEvent.Action.RELEASED;
        return liveEvents(wantsRelease ? DeploymentEvent.Action.DEPLOYED : DeploymentEvent.Action.RELEASED).stream()
                .filter(event -> version.map(event.version()::equals).orElse(true))
                .findFirst()
                .map(event -> "It is " + EnumNames.of(event.action()) + " there: run `parley "
                        + (wantsRelease ? "record-undeployment " : "retire-release ")
                        + ShellQuoting.flag("service", service)
                        + " " + ShellQuoting.flag("version", event.version()) + " "
                        + ShellQuoting.flag("environment", environment)
                        + "`.")
                .orElse("See `parley status " + ShellQuoting.flag("service", service) + "`.");
    }

    private List<DeploymentEvent> liveEvents(DeploymentEvent.Action action) {
        return new DeploymentRepository(store)
                .liveEvents(service, environment).stream()
                        .filter(event -> event.action() == action)
                        .toList();
    }

    /** The new event is dated after the live events, even if the clock is behind. */
    private DeploymentEvent newEvent(DeploymentEvent.Action action, String version, List<DeploymentEvent> live) {
        Instant now = Instant.now();
        Instant at = live.isEmpty() || now.isAfter(live.get(0).at())
                ? now
                : live.get(0).at().plusMillis(1);
        return new DeploymentEvent(
                action,
                service,
                version,
                environment,
                at,
                store.authenticatedUser().orElse(by));
    }

    private void markAsPast(DeploymentEvent event, StoreChanges changes) {
        changes.put(
                event.key(DeploymentEvent.PAST_PREFIX),
                store.read(event.key(DeploymentEvent.LIVE_PREFIX)).orElseThrow().value());
        changes.remove(event.key(DeploymentEvent.LIVE_PREFIX));
    }
}
