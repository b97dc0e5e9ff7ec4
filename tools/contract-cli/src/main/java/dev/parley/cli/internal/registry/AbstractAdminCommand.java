package dev.parley.cli.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.parley.cli.internal.common.AbstractCommand;
import dev.parley.cli.internal.common.TextTable;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryClient;
import dev.parley.internal.text.PercentEncoding;
import java.util.List;
import java.util.stream.Collectors;

/** The base class of the commands that administer a registry through its API. */
abstract class AbstractAdminCommand extends AbstractCommand {
    private static final int PAGE_SIZE = 1_000;

    final RegistryClient client() {
        return RegistryClient.of(project());
    }

    /** Fetches the first items of a list, from as many pages as needed. The path may include a query. */
    final ArrayNode fetchItems(String path, int limit) {
        rejectIf(limit < 1, "--limit is " + limit + ". Give 1 or more.");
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

    final int print(ArrayNode items, TextTable table, String ifNone) {
        return print(items, items.isEmpty() ? ifNone : table.toString());
    }

    /** Rejects an empty value, which usually comes from an unset variable. */
    static String requireNonBlank(String flag, String value) {
        rejectIf(value.isBlank(), flag + " is empty. If it comes from a variable, check that the variable is set.");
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
