package dev.parley.cli.internal.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** The base class of the version and deployment commands. It opens the store, validates names and prints results. */
abstract class AbstractStoreCommand implements Callable<Integer> {
    private static final int MAX_NAME_LENGTH = 1_000;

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
            console.print(text);
        }
        return ExitCode.SUCCESS;
    }

    final void warn(String message) {
        console.printToStderr("parley: warning: " + message);
    }

    /** Returns the flag's value, or else the value of the setting with the same name. */
    final String flagOrSetting(String flag, @Nullable String value) {
        return validateName(
                flag,
                Optional.ofNullable(value)
                        .or(() -> options.project(console).get("parley." + flag))
                        .orElseThrow(() -> new ParleyException(
                                "Give --" + flag + ", or set PARLEY_" + flag.toUpperCase(Locale.ROOT) + ".")));
    }

    /**
     * Strips surrounding spaces, as for a setting. Rejects an empty name, which usually comes from an unset variable.
     */
    static String validateName(String flag, String value) {
        if (value.isBlank()) {
            throw new ParleyException(
                    "The " + flag + " is empty. If it comes from a variable, check that the variable is set.");
        }
        if (value.length() > MAX_NAME_LENGTH) {
            throw new ParleyException("The " + flag + " is longer than the limit of " + MAX_NAME_LENGTH
                    + " characters. Give a shorter one.");
        }
        return value.strip();
    }

    static Optional<String> optionalName(String flag, @Nullable String value) {
        return Optional.ofNullable(value).map(given -> validateName(flag, given));
    }

    /** Formats a time in UTC, to the minute. */
    static String formatTime(Instant at) {
        return at.toString().replaceFirst("T(\\d\\d:\\d\\d).*", " $1");
    }

    /** Removes the properties of a stored document that are not part of the output. */
    static ObjectNode withoutInternalFields(ObjectNode document) {
        return document.remove(List.of("formatVersion", "seal"));
    }
}
