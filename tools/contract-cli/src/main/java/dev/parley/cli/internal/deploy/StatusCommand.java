package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code parley status}. */
@Command(
        name = "status",
        sortOptions = false,
        description = "Show which versions are live where.",
        footer = {"%nExamples:", "  parley status", "  parley status --environment production"})
public final class StatusCommand extends StoreCommand {
    @Option(names = "--service", paramLabel = "NAME", description = "Only this service.")
    private @Nullable String service;

    @Option(names = "--environment", paramLabel = "NAME", description = "Only this environment.")
    private @Nullable String environment;

    public StatusCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() {
        Versions versions = new Versions(store());
        Deployments deployments = new Deployments(store());
        Optional<String> only = optionalName("service", service);
        Optional<String> there = optionalName("environment", environment);
        only.ifPresent(versions::requireService);
        there.ifPresent(deployments::requireEnvironment);
        Table table = new Table("SERVICE", "ENVIRONMENT", "VERSION", "STATE", "SINCE (UTC)", "OWNER");
        ArrayNode json = Json.array();
        for (String name : only.map(Set::of).orElseGet(() -> versions.services().all())) {
            List<Event> live = deployments.live(name, there.orElse(null)).stream()
                    .sorted(Comparator.comparing(Event::environment))
                    .toList();
            live.forEach(event -> add(deployments.versionOf(event), Optional.of(event), table, json));
            if (there.isEmpty()) {
                versions.newest(name, 1).stream()
                        .filter(latest ->
                                live.stream().noneMatch(event -> event.version().equals(latest.version())))
                        .forEach(latest -> add(latest, Optional.empty(), table, json));
            }
            warnOfRivals(live);
        }
        return print(
                json,
                !json.isEmpty()
                        ? table.toString()
                        : there.map(name -> "Nothing is live in " + name + ". See `parley record-deployment --help`.")
                                .orElse("Nothing is published in " + store().location()
                                        + ". See `parley publish --help`."));
    }

    /** A version without an event is the newest version, and is not live anywhere. */
    private static void add(Published version, Optional<Event> event, Table table, ArrayNode json) {
        String state = event.map(live -> StoredFixture.word(live.action())).orElse("published");
        Instant since = event.map(Event::at).orElse(version.at());
        String owner = Stream.of("owner", "team")
                .filter(version.labels()::containsKey)
                .map(version.labels()::get)
                .collect(Collectors.joining(", "));
        table.row(
                version.service(),
                event.map(Event::environment).orElse("-"),
                version.version(),
                state,
                time(since),
                owner);
        ObjectNode row = json.addObject()
                .put("service", version.service())
                .put("environment", event.map(Event::environment).orElse(null))
                .put("version", version.version())
                .put("state", state)
                .put("since", since.toString());
        version.labels().forEach(row.putObject("labels")::put);
    }

    private void warnOfRivals(List<Event> live) {
        live.stream()
                .filter(event -> event.action() == Event.Action.DEPLOYED)
                .collect(Collectors.groupingBy(Event::environment, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rivals -> rivals.stream().map(Event::version).distinct().count() > 1)
                .map(rivals -> rivals.get(0))
                .forEach(event -> warn("two branches each recorded a deployment of " + event.service() + " in "
                        + event.environment()
                        + ", so both count as live. Run `parley record-deployment` for the one that is there."));
    }
}
