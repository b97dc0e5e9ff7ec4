package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley status}. */
@Command(
        name = "status",
        description = "Show which versions are live where.",
        footer = {"  parley status", "  parley status --environment production"})
public final class DeploymentStatusCommand extends AbstractCommand {
    @Option(names = "--service", paramLabel = "NAME", description = "Only this service.")
    private @Nullable String service;

    @Option(names = "--environment", paramLabel = "NAME", description = "Only this environment.")
    private @Nullable String environment;

    @Override
    public Integer call() {
        VersionRepository versions = new VersionRepository(store());
        DeploymentRepository deployments = new DeploymentRepository(store());
        Optional<String> serviceFilter = optionalName("service", service);
        Optional<String> environmentFilter = optionalName("environment", environment);
        serviceFilter.ifPresent(versions::requireService);
        environmentFilter.ifPresent(deployments::requireEnvironment);
        TextTable table = new TextTable("SERVICE", "ENVIRONMENT", "VERSION", "STATE", "SINCE (UTC)", "OWNER");
        ArrayNode json = Json.array();
        for (String name :
                serviceFilter.map(Set::of).orElseGet(() -> versions.services().all())) {
            List<DeploymentEvent> live = deployments.liveEvents(name, environmentFilter.orElse(null)).stream()
                    .sorted(Comparator.comparing(DeploymentEvent::environment))
                    .toList();
            live.forEach(event -> addRow(deployments.versionOf(event), Optional.of(event), table, json));
            if (environmentFilter.isEmpty()) {
                versions.newest(name, 1).stream()
                        .filter(latest ->
                                live.stream().noneMatch(event -> event.version().equals(latest.version())))
                        .forEach(latest -> addRow(latest, Optional.empty(), table, json));
            }
            warnOfConflictingDeployments(live);
        }
        String ifNone = environmentFilter.isPresent()
                ? "Nothing is live in " + environmentFilter.get() + ". See `parley record-deployment --help`."
                : "Nothing is published in " + store().location() + ". See `parley publish --help`.";
        return print(json, json.isEmpty() ? ifNone : table.toString());
    }

    /** A version without an event is the newest version, and is not live anywhere. */
    private static void addRow(
            PublishedVersion version, Optional<DeploymentEvent> event, TextTable table, ArrayNode json) {
        String state = event.map(live -> EnumNames.of(live.action())).orElse("published");
        Instant since = event.map(DeploymentEvent::at).orElse(version.at());
        String owner = Stream.of("owner", "team")
                .filter(version.labels()::containsKey)
                .map(version.labels()::get)
                .collect(Collectors.joining(", "));
        String environment = event.map(DeploymentEvent::environment).orElse(null);
        String shown = environment == null ? "-" : environment;
        table.addRow(version.service(), shown, version.version(), state, formatTime(since), owner);
        ObjectNode row = json.addObject()
                .put("service", version.service())
                .put("environment", environment)
                .put("version", version.version())
                .put("state", state)
                .put("since", since.toString());
        version.labels().forEach(row.putObject("labels")::put);
    }

    private void warnOfConflictingDeployments(List<DeploymentEvent> live) {
        Map<String, Set<String>> deployed = new HashMap<>();
        for (DeploymentEvent event : live) {
            Set<String> versions = deployed.computeIfAbsent(event.environment(), name -> new HashSet<>());
            if (event.action() == DeploymentEvent.Action.DEPLOYED
                    && versions.add(event.version())
                    && versions.size() == 2) {
                project()
                        .warn("two branches each recorded a deployment of " + event.service() + " in "
                                + event.environment() + ", so both count as live."
                                + " Run `parley record-deployment` for the one that is there.");
            }
        }
    }

    /** Formats a time in UTC, to the minute. */
    static String formatTime(Instant at) {
        return at.toString().replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }
}
