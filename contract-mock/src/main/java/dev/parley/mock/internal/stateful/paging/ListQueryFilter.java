package dev.parley.mock.internal.stateful.paging;

import static dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher.findSimilar;
import static dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher.normalize;
import static dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher.stem;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.resource.StoredResource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Filters and sorts a list by the query parameters that are named like fields. Other parameters have no effect. */
public record ListQueryFilter(Map<String, JsonNode> query, Set<String> fields) {
    private static final Set<String> SORT_PARAMETERS = Text.wordSet("sort sortby orderby ordering sortfield order");
    private static final Set<String> DIRECTION_PARAMETERS =
            Text.wordSet("order direction sortorder sortdirection dir sort");

    /** These parameters control the presentation of the response, even if a field has the same name. */
    private static final Set<String> NON_FILTER_PARAMETERS =
            Text.wordSet("fields include expand embed format sort order orderby");

    public List<StoredResource> apply(List<StoredResource> all) {
        List<StoredResource> found = new ArrayList<>(all);
        query.forEach((key, wanted) -> fieldFor(key)
                .filter(field -> !isDirection(wanted))
                .ifPresent(field -> found.removeIf(item -> !matches(item.value().path(field), wanted))));
        sortOrder().ifPresent(found::sort);
        return found;
    }

    private Optional<String> fieldFor(String key) {
        String name = key.replaceFirst("^filters?[\\[._]", "");
        if (NON_FILTER_PARAMETERS.contains(normalize(key))) {
            return Optional.empty();
        }
        return findSimilar(name, fields)
                .or(() -> fields.stream()
                        .filter(field -> stem(field).equals(stem(name)))
                        .findFirst());
    }

    /** Any of the wanted values may match the value itself, an array element, or an object's name or id. */
    private static boolean matches(JsonNode value, JsonNode wanted) {
        for (JsonNode one : wanted.isArray() ? wanted : List.of(wanted)) {
            for (JsonNode item : value.isArray() ? value : List.of(value)) {
                for (JsonNode scalar : item.isObject() ? List.of(item.path("name"), item.path("id")) : List.of(item)) {
                    if (!scalar.isMissingNode()
                            && (Json.equivalent(scalar, one)
                                    || Json.text(scalar).equals(Json.text(one)))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Supports {@code sort=-name}, {@code sort=name,desc} and {@code sort=name&order=desc}. */
    private Optional<Comparator<StoredResource>> sortOrder() {
        boolean isReversed = query.entrySet().stream()
                .anyMatch(key -> DIRECTION_PARAMETERS.contains(normalize(key.getKey()))
                        && key.getValue().asText().equalsIgnoreCase("desc"));
        for (Map.Entry<String, JsonNode> key : query.entrySet()) {
            String text = (key.getValue().isArray() ? key.getValue().path(0) : key.getValue()).asText();
            Optional<String> field = findSimilar(text.replaceFirst("[,: ].*", ""), fields)
                    .filter(any -> SORT_PARAMETERS.contains(normalize(key.getKey())));
            if (field.isPresent()) {
                Comparator<StoredResource> order =
                        Comparator.comparing(item -> item.value().path(field.get()), ListQueryFilter::compare);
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
