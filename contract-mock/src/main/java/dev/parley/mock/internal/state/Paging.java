package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An operation's query parameters for pagination, recognized by their names. */
final class Paging {
    enum Part {
        SIZE(
                "limit perpage pagesize size count maxresults top take first maxitems max pagelimit itemsperpage maxpagesize"),
        OFFSET("offset skip start startindex startat pageoffset"),
        PAGE("page pagenumber pageno pagenum pageindex"),
        CURSOR(
                "cursor pagetoken nexttoken nextpagetoken continuationtoken pagecursor nextcursor after pageafter startingafter afterid sinceid marker offset page");

        private final String names;

        Part(String names) {
            this.names = " " + names + " ";
        }
    }

    private static final Set<String> ALSO_FIELDS = Names.of("size count start max first");

    private record Key(String name, Shape shape) {}

    private final Map<Part, Key> keys = new EnumMap<>(Part.class);
    private final Map<String, JsonNode> query;

    Paging(Visit visit) {
        this.query = visit.query();
        for (Parameter parameter : visit.endpoint().parameters()) {
            Shape shape = parameter.schema().shape();
            if (parameter.place() == Place.QUERY) {
                shape.propertyNames()
                        .forEach(field -> add(
                                Visit.keyOf(parameter, field),
                                shape.property(field),
                                visit.site().form()));
                add(parameter.name(), shape, visit.site().form());
            }
        }
    }

    Optional<String> name(Part part) {
        return Optional.ofNullable(keys.get(part)).map(Key::name);
    }

    Optional<JsonNode> sent(Part part) {
        return name(part).map(query::get).filter(value -> !Json.text(value).isEmpty());
    }

    /** Returns the value that was sent, or else the spec's default. */
    Optional<Integer> number(Part part) {
        return sent(part)
                .or(() -> Optional.ofNullable(keys.get(part))
                        .map(key -> key.shape().keyword("default")))
                .map(JsonNode::asText)
                .filter(text -> text.matches("\\d+"))
                .map(text -> text.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(text));
    }

    /** Returns whether the parameter counts from 0 or from 1. */
    int first(Part part) {
        int usual = part == Part.PAGE ? 1 : 0;
        Key key = keys.get(part);
        return key == null
                ? usual
                : Math.max(
                        0,
                        Math.min(
                                1,
                                key.shape()
                                        .keyword("default")
                                        .asInt(key.shape().keyword("minimum").asInt(usual))));
    }

    /** Returns the query parameters that are not for pagination. */
    Map<String, JsonNode> others() {
        Map<String, JsonNode> others = new LinkedHashMap<>(query);
        keys.values().forEach(key -> others.remove(key.name()));
        return others;
    }

    private void add(String name, Shape shape, Form form) {
        String plain = Names.plain(name);
        if (shape.mayBe("object")
                || shape.hasFormat("date-time")
                || shape.hasFormat("date")
                || (ALSO_FIELDS.contains(plain)
                        && Names.like(name, form.fields()).isPresent())) {
            return;
        }
        for (Part part : Part.values()) {
            boolean isToken = part != Part.SIZE
                    && part != Part.CURSOR
                    && shape.mayBe("string")
                    && !shape.keyword("default").asText().matches("\\d+")
                    && !query.getOrDefault(name, MissingNode.getInstance())
                            .asText()
                            .matches("\\d+");
            if (part.names.contains(" " + plain + " ") && !isToken) {
                keys.putIfAbsent(part, new Key(name, shape));
                return;
            }
        }
    }
}
