package dev.parley.tasks.internal.deploy;

import static dev.parley.internal.version.deployment.DeploymentEvent.LIVE_PREFIX;
import static dev.parley.internal.version.deployment.DeploymentEvent.PAST_PREFIX;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.integrity.DeploymentReceipts;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentEvent.Action;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.tasks.internal.NameArgumentValidator;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Records the start or end of a deployment or release. Recording the same event again changes nothing. */
public final class RecordDeploymentTask {
    /** The largest edit distance at which a name counts as a typo of a known one. */
    private static final int MAX_TYPO_DISTANCE = 2;

    private final ProjectContext project;
    private final Store store;
    private final VersionRepository versions;
    private final DeploymentRepository deployments;
    private final Action action;
    private final String service;
    private final String environment;
    private final Optional<String> version;
    private final String by;
    private final List<String> warnings = new ArrayList<>();

    /**
     * The start or end of a deployment or release. A deployment replaces the one before it. A release stays live until
     * it is retired.
     *
     * @param version by default {@code parley.version}, but only for a start: in a pipeline, that is the new version.
     *     An undeployment needs none.
     * @param environment by default, {@code parley.environment}
     * @param by by default, the user's name. A registry records the key's owner instead.
     */
    public record Request(
            Action action,
            String service,
            Optional<String> version,
            Optional<String> environment,
            Optional<String> by) {
        public static Request of(Action action, String service, String version, String environment, String by) {
            return new Request(action, service, Optional.of(version), Optional.of(environment), Optional.of(by));
        }
    }

    /** The event, whether it changed anything, the versions that it ended, and those that are live afterwards. */
    public record Result(
            Action action,
            String service,
            Optional<String> version,
            String environment,
            boolean isChanged,
            List<String> ended,
            List<String> live,
            List<String> warnings) {
        public ObjectNode toJson() {
            ObjectNode json = Json.object().put("service", service).put("environment", environment);
            json.put("changed", isChanged);
            ended.forEach(json.putArray("ended")::add);
            live.forEach(json.putArray("live")::add);
            return json;
        }

        /** Such as "web 1.1 is deployed in production. That ends 1.0." */
        public String summary() {
            String state = switch (action) {
                case DEPLOYED -> " is deployed in ";
                case RELEASED -> " is released in ";
                case UNDEPLOYED -> " is no longer deployed in ";
                case RETIRED -> " is retired from ";
            };
            boolean endsOthers =
                    !ended.isEmpty() && !ended.equals(version.stream().toList());
            String event = service + version.map(name -> " " + name).orElse("") + state + environment;
            String others = endsOthers ? " That ends " + String.join(" and ", ended) + "." : "";
            return Text.oneLine(event + (isChanged ? "." : ", as was already recorded.") + others);
        }
    }

    private record Outcome(boolean isChanged, List<DeploymentEvent> ended) {}

    private RecordDeploymentTask(Request request, ProjectContext project) {
        this.project = project;
        store = StoreFactory.open(project);
        versions = new VersionRepository(store);
        deployments = new DeploymentRepository(store);
        action = request.action();
        service = NameArgumentValidator.validate("service", request.service());
        environment = NameArgumentValidator.orSetting(request.environment(), Setting.ENVIRONMENT, project);
        version = action.makesLive()
                ? Optional.of(NameArgumentValidator.orSetting(request.version(), Setting.VERSION, project))
                : request.version().map(name -> NameArgumentValidator.validate("version", name));
        by = store.authenticatedUser().or(request::by).orElseGet(project::userName);
    }

    public static Result run(Request request, ProjectContext project) {
        return new RecordDeploymentTask(request, project).run();
    }

    private Result run() {
        Outcome outcome = switch (action) {
            case DEPLOYED, RELEASED -> start(version.orElseThrow());
            case UNDEPLOYED -> end(Action.DEPLOYED);
            case RETIRED -> end(Action.RELEASED);
        };
        List<String> live = deployments.liveEvents(service, environment).stream()
                .map(DeploymentEvent::version)
                .distinct()
                .toList();
        if (outcome.isChanged() && live.isEmpty()) {
            for (PublishedVersion consumer : deployments.liveDependents(service, environment)) {
                warnings.add(consumer + " is live there, and relies on " + service + ".");
            }
        }
        List<String> ended =
                outcome.ended().stream().map(DeploymentEvent::version).toList();
        return new Result(action, service, version, environment, outcome.isChanged(), ended, live, warnings);
    }

    private Outcome start(String name) {
        versions.get(service, name);
        checkEnvironmentName();
        return store.change(changes -> {
            // Check again, because the cleanup of old versions may have deleted it in the meantime.
            versions.get(service, name);
            deployments.environments().add(environment, changes);
            List<DeploymentEvent> live = liveEvents(action);
            boolean isNew = live.stream().noneMatch(this::hasVersion);
            // Write the new event first: a crash then leaves too many versions live, never too few.
            if (isNew) {
                DeploymentEvent event = newEvent(name, live);
                changes.put(event.key(LIVE_PREFIX), event.toDocument());
                new DeploymentReceipts(store).put(event, changes);
            }
            List<DeploymentEvent> ended = live.stream()
                    .filter(event -> action == Action.DEPLOYED && !hasVersion(event))
                    .toList();
            ended.forEach(event -> markAsPast(event, changes));
            return new Outcome(isNew || !ended.isEmpty(), ended);
        });
    }

    /** Nothing is live in a mistyped environment, so can-i-deploy would always say yes for it. */
    private void checkEnvironmentName() {
        Set<String> known = deployments.environments().all();
        if (known.stream().anyMatch(other -> NameSuggestions.distance(environment, other) <= MAX_TYPO_DISTANCE)) {
            deployments.requireEnvironment(environment);
        } else if (!known.isEmpty()) {
            warnings.add("\"" + environment + "\" is a new environment." + NameSuggestions.hint(environment, known));
        }
    }

    private Outcome end(Action startAction) {
        if (action == Action.RETIRED && version.isEmpty()) {
            throw new ParleyException("Give the option \"version\", to name the release to retire.");
        }
        versions.requireService(service);
        version.ifPresent(name -> versions.get(service, name));
        deployments.requireEnvironment(environment);
        return store.change(changes -> {
            List<DeploymentEvent> live = liveEvents(startAction);
            List<DeploymentEvent> ended = live.stream().filter(this::hasVersion).toList();
            if (ended.isEmpty() && !isAlreadyRecorded(live)) {
                String subject = service + version.map(name -> " " + name).orElse("");
                throw new ParleyException(subject + " is not " + EnumNames.of(startAction) + " in " + environment + ". "
                        + suggestCommand());
            }
            for (DeploymentEvent old : ended) {
                DeploymentEvent event = newEvent(old.version(), live);
                changes.put(event.key(PAST_PREFIX), event.toDocument());
                markAsPast(old, changes);
            }
            return new Outcome(!ended.isEmpty(), ended);
        });
    }

    private boolean isAlreadyRecorded(List<DeploymentEvent> live) {
        return (action == Action.RETIRED || live.isEmpty())
                && deployments.history(service, environment).stream()
                        .anyMatch(event -> event.action() == action && hasVersion(event));
    }

    /** The version may be released instead of deployed, or the reverse. Another command ends that. */
    private String suggestCommand() {
        boolean retires = action == Action.RETIRED;
        String serviceFlag = ShellQuoting.flag("service", service);
        return liveEvents(retires ? Action.DEPLOYED : Action.RELEASED).stream()
                .filter(this::hasVersion)
                .findFirst()
                .map(event -> "It is " + EnumNames.of(event.action()) + " there: run `parley "
                        + (retires ? "record-undeployment " : "retire-release ") + serviceFlag + " "
                        + ShellQuoting.flag("version", event.version()) + " "
                        + ShellQuoting.flag("environment", environment) + "`.")
                .orElse("See `parley status " + serviceFlag + "`.");
    }

    /** Without a version, every event matches. */
    private boolean hasVersion(DeploymentEvent event) {
        return version.map(event.version()::equals).orElse(true);
    }

    private List<DeploymentEvent> liveEvents(Action wanted) {
        return deployments.liveEvents(service, environment).stream()
                .filter(event -> event.action() == wanted)
                .toList();
    }

    /** The new event is dated after the live events, even if the clock is behind. */
    private DeploymentEvent newEvent(String name, List<DeploymentEvent> live) {
        Instant now = project.now();
        Instant last = live.isEmpty() ? Instant.MIN : live.get(0).at();
        Instant at = now.isAfter(last) ? now : last.plusMillis(1);
        return new DeploymentEvent(action, service, name, environment, at, by);
    }

    private void markAsPast(DeploymentEvent event, StoreChanges changes) {
        DocumentKey live = event.key(LIVE_PREFIX);
        JsonNode document = store.read(live).orElseThrow().value();
        changes.put(event.key(PAST_PREFIX), document);
        changes.remove(live);
    }
}
