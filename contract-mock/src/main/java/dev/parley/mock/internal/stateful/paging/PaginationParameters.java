package dev.parley.mock.internal.stateful.paging;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An operation's query parameters for pagination, recognized by their names. */
public final class PaginationParameters {
    enum ParameterRole {
        SIZE(
                "limit perpage pagesize size count maxresults top take first maxitems max pagelimit itemsperpage maxpagesize"),
        OFFSET("offset skip start startindex startat pageoffset"),
        PAGE("page pagenumber pageno pagenum pageindex"),
        CURSOR(
                "cursor pagetoken nexttoken nextpagetoken continuationtoken pagecursor nextcursor after pageafter startingafter afterid sinceid marker offset page");

        private final String names;

        ParameterRole(String names) {
            this.names = " " + names + " ";
        }
    }

    private static final Set<String> AMBIGUOUS_NAMES = Text.wordSet("size count start max first");

    private record QueryKey(String name, SchemaShape shape) {}

    private final Map<ParameterRole, QueryKey> keys = new EnumMap<>(ParameterRole.class);
    private final Map<String, JsonNode> query;

    public PaginationParameters(CrudRequest request) {
        this.query = request.query();
        for (Parameter parameter : request.endpoint().parameters()) {
            SchemaShape shape = parameter.shape();
            if (parameter.location() == ParameterLocation.QUERY) {
                for (String field : shape.propertyNames()) {
                    add(CrudRequest.keyOf(parameter, field), shape.property(field), request.schema());
                }
                add(parameter.name(), shape, request.schema());
            }
        }
    }

    Optional<String> name(ParameterRole role) {
        return Optional.ofNullable(keys.get(role)).map(QueryKey::name);
    }

    Optional<JsonNode> sentValue(ParameterRole role) {
        return name(role).map(query::get).filter(value -> !Json.text(value).isEmpty());
    }

    /** Returns the value that was sent, or else the spec's default. */
    Optional<Integer> number(ParameterRole role) {
        return sentValue(role)
                .or(() -> Optional.ofNullable(keys.get(role))
                        .map(key -> key.shape().keyword("default")))
                .filter(PaginationParameters::isDigits)
                .map(JsonNode::asText)
                .map(text -> text.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(text));
    }

    /** Like {@link #number}, but counted from 0. */
    Optional<Long> index(ParameterRole role) {
        return number(role).map(number -> (long) number - firstIndex(role));
    }

    /** Returns whether the parameter counts from 0 or from 1. */
    int firstIndex(ParameterRole role) {
        int first = role == ParameterRole.PAGE ? 1 : 0;
        QueryKey key = keys.get(role);
        if (key != null) {
            first = key.shape
                    .keyword("default")
                    .asInt(key.shape.keyword("minimum").asInt(first));
        }
        return first > 0 ? 1 : 0;
    }

    /** Returns the query parameters that are not for pagination. */
    public Map<String, JsonNode> otherParameters() {
        Map<String, JsonNode> others = new LinkedHashMap<>(query);
        keys.values().forEach(key -> others.remove(key.name()));
        return others;
    }

    private void add(String name, SchemaShape shape, RestResourceSchema schema) {
        String normalized = FuzzyNameMatcher.normalize(name);
        boolean isField = AMBIGUOUS_NAMES.contains(normalized)
                && FuzzyNameMatcher.findSimilar(name, schema.fields()).isPresent();
        if (isField || shape.mayBe("object") || shape.hasFormat("date-time") || shape.hasFormat("date")) {
            return;
        }
        JsonNode sent = query.getOrDefault(name, MissingNode.getInstance());
        boolean isToken = shape.mayBe("string") && !isDigits(shape.keyword("default")) && !isDigits(sent);
        for (ParameterRole role : ParameterRole.values()) {
            boolean needsNumber = role == ParameterRole.OFFSET || role == ParameterRole.PAGE;
            if (role.names.contains(" " + normalized + " ") && !(needsNumber && isToken)) {
                keys.putIfAbsent(role, new QueryKey(name, shape));
                return;
            }
        }
    }

    private static boolean isDigits(JsonNode value) {
        return value.asText().matches("\\d+");
    }
}
