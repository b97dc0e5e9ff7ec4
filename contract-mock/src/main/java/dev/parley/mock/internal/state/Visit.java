package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Request;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.Style;
import dev.parley.internal.text.Percent;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One request to a collection of a stateful mock. */
record Visit(CheckedRequest checked, Call call, Site site, String scheme) {
    static Visit of(CheckedRequest checked, Catalog.Use use, String scheme) {
        Call call = checked.call().orElseThrow();
        Map<String, String> variables = new HashMap<>();
        checked.route().orElseThrow().variables().forEach((name, raw) -> variables.put(name, Percent.decode(raw)));
        return new Visit(checked, call, new Site(use.kind(), use.path(), variables), scheme);
    }

    Endpoint endpoint() {
        return call.endpoint();
    }

    Request request() {
        return checked.request();
    }

    Accept accept() {
        return Accept.of(request().headers());
    }

    JsonNode body() {
        return call.body().map(Body::value).orElse(MissingNode.getInstance());
    }

    Optional<Layout> layout() {
        return call.body()
                .map(body -> site.form().layout(body.content().schema().shape()));
    }

    /** Returns the resource's fields from the body, or from the query if the operation takes no body. */
    ObjectNode fields() {
        ObjectNode fields = Json.object();
        if (layout().map(layout -> layout.in(body())).orElse(body()) instanceof ObjectNode sent) {
            fields.setAll(sent);
        }
        if (endpoint().requestBody().isEmpty()) {
            query().forEach((name, value) ->
                    Names.like(name, site.form().fields()).ifPresent(field -> fields.set(field, value)));
        }
        return fields;
    }

    /** Returns the id among the fields. Clients in typed languages send 0, null or an empty string for "no id". */
    Optional<JsonNode> chosenId() {
        ObjectNode fields = fields();
        Set<String> names = new LinkedHashSet<>();
        fields.fieldNames().forEachRemaining(names::add);
        Form form = site.form();
        return form.idField()
                .filter(names::contains)
                .or(() -> form.idParameter().flatMap(parameter -> Names.like(parameter.name(), names)))
                .map(fields::path)
                .filter(id -> (id.isTextual() || id.isNumber())
                        && !Json.text(id).isEmpty()
                        && !Json.text(id).equals("0"));
    }

    /** Returns the query's values. An object's fields have keys such as {@code page[size]}. */
    Map<String, JsonNode> query() {
        Map<String, JsonNode> query = new LinkedHashMap<>();
        for (Call.Argument argument : call.arguments()) {
            Parameter parameter = argument.parameter();
            if (parameter.place() == Place.QUERY && argument.value().isObject()) {
                argument.value()
                        .properties()
                        .forEach(field -> query.put(keyOf(parameter, field.getKey()), field.getValue()));
            } else if (parameter.place() == Place.QUERY) {
                query.put(parameter.name(), argument.value());
            }
        }
        return query;
    }

    /** Returns the query key of one field of an object parameter. */
    static String keyOf(Parameter parameter, String field) {
        return parameter.style() == Style.DEEP_OBJECT ? parameter.name() + "[" + field + "]" : field;
    }

    /** Turns a path and query into a URL on this mock. */
    String absolute(String target) {
        return scheme + "://" + request().headers().first("Host").orElse("localhost") + target;
    }
}
