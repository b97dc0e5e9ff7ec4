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
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.mock.internal.stateful.collection.FuzzyNameMatcher;
import dev.parley.mock.internal.stateful.collection.ResourceBodyLocation;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.collection.RestResourceSchema;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One request to a collection of a stateful mock. */
public record CrudRequest(ValidatedRequest checked, DecodedRequest decodedRequest, RestCollectionInstance instance) {
    public static CrudRequest of(ValidatedRequest checked, RestCollectionCatalog.CollectionOperation operation) {
        DecodedRequest decodedRequest = checked.decodedRequest().orElseThrow();
        Map<String, String> variables = new HashMap<>();
        checked.route()
                .orElseThrow()
                .variables()
                .forEach((name, raw) -> variables.put(name, PercentEncoding.decode(raw)));
        return new CrudRequest(
                checked,
                decodedRequest,
                new RestCollectionInstance(operation.collection(), operation.path(), variables));
    }

    public Endpoint endpoint() {
        return decodedRequest.endpoint();
    }

    public Request request() {
        return checked.request();
    }

    public AcceptHeader accept() {
        return AcceptHeader.of(request().headers());
    }

    public JsonNode body() {
        return decodedRequest.body().map(DecodedBody::value).orElse(MissingNode.getInstance());
    }

    public Optional<ResourceBodyLocation> bodyLocation() {
        return decodedRequest
                .body()
                .map(body -> instance.resourceSchema()
                        .locationIn(body.content().schema().shape()));
    }

    /** Returns the resource's fields from the body, or from the query if the operation takes no body. */
    public ObjectNode fields() {
        ObjectNode fields = Json.object();
        if (bodyLocation().map(bodyLocation -> bodyLocation.extract(body())).orElse(body())
                instanceof ObjectNode sent) {
            fields.setAll(sent);
        }
        if (endpoint().requestBody().isEmpty()) {
            query().forEach((name, value) -> FuzzyNameMatcher.findSimilar(
                            name, instance.resourceSchema().fields())
                    .ifPresent(field -> fields.set(field, value)));
        }
        return fields;
    }

    /** Returns the id among the fields. Clients in typed languages send 0, null or an empty string for "no id". */
    public Optional<JsonNode> suppliedId() {
        ObjectNode fields = fields();
        Set<String> names = new LinkedHashSet<>();
        fields.fieldNames().forEachRemaining(names::add);
        RestResourceSchema resourceSchema = instance.resourceSchema();
        return resourceSchema
                .idField()
                .filter(names::contains)
                .or(() -> resourceSchema
                        .idParameter()
                        .flatMap(parameter -> FuzzyNameMatcher.findSimilar(parameter.name(), names)))
                .map(fields::path)
                .filter(id -> (id.isTextual() || id.isNumber())
                        && !Json.text(id).isEmpty()
                        && !Json.text(id).equals("0"));
    }

    /** Returns the query's values. An object's fields have keys such as {@code page[size]}. */
    public Map<String, JsonNode> query() {
        Map<String, JsonNode> query = new LinkedHashMap<>();
        for (DecodedRequest.Argument argument : decodedRequest.arguments()) {
            Parameter parameter = argument.parameter();
            if (parameter.location() == ParameterLocation.QUERY
                    && argument.value().isObject()) {
                argument.value()
                        .properties()
                        .forEach(field -> query.put(keyOf(parameter, field.getKey()), field.getValue()));
            } else if (parameter.location() == ParameterLocation.QUERY) {
                query.put(parameter.name(), argument.value());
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
        return "http://" + request().headers().first("Host").orElse("localhost") + target;
    }
}
