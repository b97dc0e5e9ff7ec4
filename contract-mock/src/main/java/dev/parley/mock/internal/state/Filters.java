package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Filters and sorts a list by the query parameters that are named like fields. Other parameters have no effect. */
record Filters(Map<String, JsonNode> query, Set<String> fields) {
    private static final Set<String> SORT = Names.of("sort sortby orderby ordering sortfield order");
    private static final Set<String> DIRECTION = Names.of("order direction sortorder sortdirection dir sort");

    /** These parameters control the presentation of the response, even if a field has the same name. */
    private static final Set<String> NO_FILTER = Names.of("fields include expand embed format sort order orderby");

    List<Held> apply(List<Held> all) {
        List<Held> found = new ArrayList<>(all);
        query.forEach((key, wanted) -> field(key)
                .filter(field -> !isDirection(wanted))
                .ifPresent(field -> found.removeIf(held -> !matches(held.value().path(field), wanted))));
        order().ifPresent(found::sort);
        return found;
    }

    private Optional<String> field(String key) {
        String name = key.replaceFirst("^filters?[\\[._]", "");
        if (NO_FILTER.contains(Names.plain(key))) {
            return Optional.empty();
        }
        return Names.like(name, fields)
                .or(() -> fields.stream()
                        .filter(field -> Names.stem(field).equals(Names.stem(name)))
                        .findFirst());
    }

    /** Any of the wanted values may match the value itself, an array element, or an object's name or id. */
    private static boolean matches(JsonNode value, JsonNode wanted) {
        for (JsonNode one : wanted.isArray() ? wanted : List.of(wanted)) {
            for (JsonNode held : value.isArray() ? value : List.of(value)) {
                for (JsonNode scalar : held.isObject() ? List.of(held.path("name"), held.path("id")) : List.of(held)) {
                    if (!scalar.isMissingNode()
                            && (Json.same(scalar, one) || Json.text(scalar).equals(Json.text(one)))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Supports {@code sort=-name}, {@code sort=name,desc} and {@code sort=name&order=desc}. */
    private Optional<Comparator<Held>> order() {
        boolean isReversed = query.entrySet().stream()
                .anyMatch(key -> DIRECTION.contains(Names.plain(key.getKey()))
                        && key.getValue().asText().equalsIgnoreCase("desc"));
        for (Map.Entry<String, JsonNode> key : query.entrySet()) {
            String text = (key.getValue().isArray() ? key.getValue().path(0) : key.getValue()).asText();
            Optional<String> field = Names.like(text.replaceFirst("[,: ].*", ""), fields)
                    .filter(any -> SORT.contains(Names.plain(key.getKey())));
            if (field.isPresent()) {
                Comparator<Held> order =
                        Comparator.comparing(held -> held.value().path(field.get()), Filters::compare);
                return Optional.of(isReversed || text.matches("(?i)-.*|[^,: ]*[,: ]desc") ? order.reversed() : order);
            }
        }
        return Optional.empty();
    }

    private static boolean isDirection(JsonNode value) {
        return value.asText().equalsIgnoreCase("asc") || value.asText().equalsIgnoreCase("desc");
    }

    private static int compare(JsonNode one, JsonNode other) {
        if (one.isNumber() != other.isNumber()) {
            return one.isNumber() ? 1 : -1;
        }
        return one.isNumber()
                ? one.decimalValue().compareTo(other.decimalValue())
                : one.asText().compareTo(other.asText());
    }
}
