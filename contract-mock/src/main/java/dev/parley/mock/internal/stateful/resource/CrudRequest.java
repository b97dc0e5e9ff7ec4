package dev.parley.mock.internal.stateful.resource;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.ParameterStyle;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One request to a collection of a stateful mock. */
public record CrudRequest(ValidatedRequest checked, DecodedRequest decoded, RestCollectionInstance instance) {
    public static CrudRequest of(ValidatedRequest checked, RestCollectionCatalog.CollectionOperation operation) {
        Map<String, String> variables =
                new HashMap<>(checked.route().orElseThrow().variables());
        variables.replaceAll((name, raw) -> PercentEncoding.decode(raw));
        RestCollectionInstance instance =
                new RestCollectionInstance(operation.collection(), operation.path(), variables);
        return new CrudRequest(checked, checked.decodedRequest().orElseThrow(), instance);
    }

    public RestResourceSchema schema() {
        return instance.schema();
    }

    public Endpoint endpoint() {
        return decoded.endpoint();
    }

    public List<Parameter> declaredHeaders(int status) {
        return endpoint().responseHeaders(status);
    }

    public Request http() {
        return checked.request();
    }

    public JsonNode body() {
        return decoded.body().map(DecodedBody::value).orElse(MissingNode.getInstance());
    }

    public Optional<ResourceBodyLocation> bodyLocation() {
        return decoded.body().map(body -> schema().locationIn(body.shape()));
    }

    /** Returns the resource's fields from the body, or from the query if the operation takes no body. */
    public ObjectNode fields() {
        ObjectNode fields = Json.object();
        if (bodyLocation().map(location -> location.extract(body())).orElse(body()) instanceof ObjectNode sent) {
            fields.setAll(sent);
        }
        if (endpoint().requestBody().isEmpty()) {
            query().forEach((name, value) ->
                    FuzzyNameMatcher.findSimilar(name, schema().fields()).ifPresent(field -> fields.set(field, value)));
        }
        return fields;
    }

    /** Returns the id among the fields. Clients in typed languages send 0, null or an empty string for "no id". */
    public Optional<JsonNode> suppliedId() {
        ObjectNode fields = fields();
        List<String> names = fields.properties().stream().map(Map.Entry::getKey).toList();
        return schema().idField()
                .filter(fields::has)
                .or(() -> schema().idParameter().flatMap(id -> FuzzyNameMatcher.findSimilar(id.name(), names)))
                .map(fields::path)
                .filter(id ->
                        (id.isTextual() || id.isNumber()) && !List.of("", "0").contains(Json.text(id)));
    }

    /** Returns the query's values. An object's fields have keys such as {@code page[size]}. */
    public Map<String, JsonNode> query() {
        Map<String, JsonNode> query = new LinkedHashMap<>();
        for (DecodedRequest.Argument argument : decoded.arguments()) {
            Parameter parameter = argument.parameter();
            JsonNode value = argument.value();
            if (parameter.location() == ParameterLocation.QUERY && value.isObject()) {
                value.properties().forEach(field -> query.put(keyOf(parameter, field.getKey()), field.getValue()));
            } else if (parameter.location() == ParameterLocation.QUERY) {
                query.put(parameter.name(), value);
            }
        }
        return query;
    }

    /** Returns the query key of one field of an object parameter. */
    public static String keyOf(Parameter parameter, String field) {
        return parameter.style() == ParameterStyle.DEEP_OBJECT ? parameter.name() + "[" + field + "]" : field;
    }

    /** Turns a path and query into a URL on this mock. */
    public String absoluteUrl(String target) {
        return "http://" + http().headers().first("Host").orElse("localhost") + target;
    }
}
