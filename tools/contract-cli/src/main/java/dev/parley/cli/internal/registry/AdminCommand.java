package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.ParleyException;
import dev.parley.cli.internal.CommonOptions;
import dev.parley.cli.internal.Exit;
import dev.parley.cli.internal.Table;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.text.Percent;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;

/**
 * The base class of the commands that administer a registry. It creates the client, fetches paginated lists and prints
 * results.
 */
abstract class AdminCommand implements Callable<Integer> {
    private static final int PAGE_SIZE = 1_000;

    @Mixin
    CommonOptions options = new CommonOptions();

    abstract Terminal terminal();

    final RegistryClient client() {
        return RegistryClient.of(options.settings());
    }

    /** Fetches the first items of a list, from as many pages as needed. The path may include a query. */
    final ArrayNode items(String path, int limit) {
        if (limit < 1) {
            throw new ParleyException("--limit is " + limit + ". Give 1 or more.");
        }
        RegistryClient client = client();
        ArrayNode items = Json.array();
        String after = "";
        do {
            JsonNode page = client.get(
                    path + (path.contains("?") ? "&" : "?") + "limit=" + Math.min(PAGE_SIZE, limit - items.size())
                            + (after.isEmpty() ? "" : "&after=" + Percent.encode(after)));
            page.path("items").forEach(items::add);
            after = page.path("next").asText("");
        } while (!after.isEmpty() && items.size() < limit);
        return items;
    }

    /** Prints the JSON if {@code --json} is given, and otherwise the text. */
    final int print(JsonNode json, String text) {
        if (options.json()) {
            terminal().print(json);
        } else {
            terminal().print(text);
        }
        return Exit.FINE;
    }

    final int print(ArrayNode items, Table table, String ifNone) {
        return print(items, items.isEmpty() ? ifNone : table.toString());
    }

    /** Rejects an empty value, which usually comes from an unset variable. */
    static String filled(String flag, String value) {
        if (value.isBlank()) {
            throw new ParleyException(flag + " is empty. If it comes from a variable, check that the variable is set.");
        }
        return value.strip();
    }

    /** Checks each value of a repeatable flag. */
    static ArrayNode filled(String flag, List<String> values) {
        ArrayNode all = Json.array();
        values.forEach(value -> all.add(filled(flag, value)));
        return all;
    }

    static String joined(JsonNode texts, String ifNone) {
        return texts.isEmpty()
                ? ifNone
                : Json.values(texts).map(JsonNode::asText).collect(Collectors.joining(", "));
    }

    /** Formats a time in UTC, to the second. Returns an empty string for null. */
    static String time(JsonNode at) {
        return at.asText("").replaceFirst("T(\\d\\d:\\d\\d:\\d\\d).*", " $1");
    }
}
