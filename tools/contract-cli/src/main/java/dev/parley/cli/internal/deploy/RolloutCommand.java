package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.fixture.Decisions;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Event;
import dev.parley.internal.version.Rollout;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The base class of the commands that record a version entering or leaving an environment. */
abstract class RolloutCommand extends StoreCommand {
    @Option(names = "--service", required = true, paramLabel = "NAME", description = "The service.")
    private String service = "";

    @Option(names = "--version", paramLabel = "VERSION", description = "Its published version.")
    private @Nullable String version;

    @Option(names = "--environment", paramLabel = "NAME", description = "The environment. Default: parley.environment.")
    private @Nullable String environment;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Who did it, for the history. Default: your user name. A registry takes the key's owner.")
    private @Nullable String by;

    RolloutCommand(Terminal terminal) {
        super(terminal);
    }

    abstract Rollout.Outcome apply(Rollout rollout);

    /** Describes the resulting state, such as "web 1.0 is deployed in production". */
    abstract String state(Rollout rollout);

    @Override
    public final Integer call() {
        Deployments deployments = new Deployments(store());
        Rollout rollout = new Rollout(
                store(),
                name("service", service),
                flagOrSetting("environment", environment),
                by == null ? Decisions.user() : by);
        Set<String> known = deployments.environments().all();
        Rollout.Outcome outcome = apply(rollout);
        if (outcome.isNewEnvironment() && !known.isEmpty()) {
            warn("\"" + rollout.environment() + "\" is a new environment."
                    + Nearest.hint(rollout.environment(), known));
        }
        if (outcome.isChanged()) {
            warnOfStranded(deployments, rollout.service(), rollout.environment());
        }
        ObjectNode json = Json.object()
                .put("service", rollout.service())
                .put("environment", rollout.environment())
                .put("changed", outcome.isChanged());
        json.putArray("ended")
                .addAll(outcome.ended().stream()
                        .map(event -> TextNode.valueOf(event.version()))
                        .toList());
        json.putArray("live")
                .addAll(deployments.live(rollout.service(), rollout.environment()).stream()
                        .map(event -> TextNode.valueOf(event.version()))
                        .distinct()
                        .toList());
        String ended = outcome.ended().stream().map(Event::version).collect(Collectors.joining(" and "));
        return print(
                json,
                Table.oneLine(state(rollout)
                        + (!outcome.isChanged()
                                ? ", as was already recorded."
                                : ended.isEmpty() || givenVersion().equals(Optional.of(ended))
                                        ? "."
                                        : ". That ends " + ended + ".")));
    }

    private void warnOfStranded(Deployments deployments, String provider, String place) {
        if (deployments.live(provider, place).isEmpty()) {
            deployments
                    .liveDependents(provider, place)
                    .forEach(consumer -> warn(consumer + " is live there, and relies on " + provider + "."));
        }
    }

    final String version() {
        return flagOrSetting("version", version);
    }

    final Optional<String> givenVersion() {
        return optionalName("version", version);
    }
}
