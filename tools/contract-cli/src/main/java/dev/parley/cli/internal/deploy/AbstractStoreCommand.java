package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import dev.parley.tasks.internal.RequestNames;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** The base class of the version and deployment commands. It opens the store, validates names and prints results. */
abstract class AbstractStoreCommand implements Callable<Integer> {

    final CommandConsole console;

    @Mixin
    CommonCommandOptions options = new CommonCommandOptions();

    AbstractStoreCommand(CommandConsole console) {
        this.console = console;
    }

    final Store store() {
        return StoreFactory.open(options.project(console));
    }

    /** Prints the JSON if {@code --json} is given, and otherwise the text. */
    final int print(JsonNode json, String text) {
        if (options.json()) {
            console.print(json);
        } else {
            console.printReport(text);
        }
        return ExitCode.SUCCESS;
    }

    final void warn(String message) {
        console.printToStderr("parley: warning: " + message);
    }

    static Optional<String> optionalName(String flag, @Nullable String value) {
        return Optional.ofNullable(value).map(given -> RequestNames.validate(flag, given));
    }

    /** Formats a time in UTC, to the minute. */
    static String formatTime(Instant at) {
        return at.toString().replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }
}
