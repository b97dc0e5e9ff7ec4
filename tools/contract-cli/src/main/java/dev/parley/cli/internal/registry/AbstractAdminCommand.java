package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.cli.internal.common.CommonCommandOptions;
import dev.parley.cli.internal.common.ExitCode;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.text.PercentEncoding;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;

/**
 * The base class of the commands that administer a registry. It creates the client, fetches paginated lists and prints
 * results.
 */
abstract class AbstractAdminCommand implements Callable<Integer> {
    private static final int PAGE_SIZE = 1_000;

    @Mixin
    CommonCommandOptions options = new CommonCommandOptions();

    abstract CommandConsole console();

    final RegistryClient client() {
        return RegistryClient.of(options.project(console()));
    }

    /** Fetches the first items of a list, from as many pages as needed. The path may include a query. */
    final ArrayNode fetchItems(String path, int limit) {
        if (limit < 1) {
            throw new ParleyException("--limit is " + limit + ". Give 1 or more.");
        }
        RegistryClient client = client();
        ArrayNode items = Json.array();
        String after = "";
        do {
            JsonNode page = client.get(
                    path + (path.contains("?") ? "&" : "?") + "limit=" + Math.min(PAGE_SIZE, limit - items.size())
                            + (after.isEmpty() ? "" : "&after=" + PercentEncoding.encode(after)));
            page.path("items").forEach(items::add);
            after = page.path("next").asText("");
        } while (!after.isEmpty() && items.size() < limit);
        return items;
    }

    /** Prints the JSON if {@code --json} is given, and otherwise the text. */
    final int print(JsonNode json, String text) {
        if (options.json()) {
            console().print(json);
        } else {
            console().print(text);
        }
        return ExitCode.SUCCESS;
    }

    final int print(ArrayNode items, TextTable table, String ifNone) {
        return print(items, items.isEmpty() ? ifNone : table.toString());
    }

    /** Rejects an empty value, which usually comes from an unset variable. */
    static String requireNonBlank(String flag, String value) {
        if (value.isBlank()) {
            throw new ParleyException(flag + " is empty. If it comes from a variable, check that the variable is set.");
        }
        return value.strip();
    }

    /** Checks each value of a repeatable flag. */
    static ArrayNode requireNonBlank(String flag, List<String> values) {
        ArrayNode all = Json.array();
        values.forEach(value -> all.add(requireNonBlank(flag, value)));
        return all;
    }

    static String join(JsonNode texts, String ifNone) {
        return texts.isEmpty()
                ? ifNone
                : Json.values(texts).map(JsonNode::asText).collect(Collectors.joining(", "));
    }

    /** Formats a time in UTC, to the second. Returns an empty string for null. */
    static String formatTime(JsonNode at) {
        return at.asText("").replaceFirst("T(\\d\\d:\\d\\d:\\d\\d).*", " $1");
    }
}
