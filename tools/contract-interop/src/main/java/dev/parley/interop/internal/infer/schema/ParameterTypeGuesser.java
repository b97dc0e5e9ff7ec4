package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.infer.traffic.TrafficSampleBody;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses the types of parameters and form fields, which are sent as text. All values of a name get one type. */
public final class ParameterTypeGuesser {
    /** A number has no leading zero, and is not so long that it is more likely a code. */
    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,17}|-?(0|[1-9][0-9]{0,17})\\.[0-9]{1,20}");

    private ParameterTypeGuesser() {}

    /** Returns one typed value for each call. Each input is an array of the name's text values in that call. */
    public static List<JsonNode> toTypedValues(List<JsonNode> calls) {
        boolean isList = calls.stream().anyMatch(call -> call.size() > 1);
        Stream<JsonNode> known = calls.stream().flatMap(Json::values).filter(value -> !value.isPojo());
        UnaryOperator<JsonNode> conversion = chooseConversion(known.toList());
        return calls.stream()
                .map(call -> isList ? Json.array(Json.values(call).map(conversion)) : conversion.apply(call.get(0)))
                .toList();
    }

    /** Does the same for forms. Each form is an object with an array for each field. */
    public static List<JsonNode> toTypedForms(List<JsonNode> forms) {
        Map<String, List<JsonNode>> byName = new HashMap<>();
        forms.forEach(form -> Json.keys(form)
                .forEach(name ->
                        byName.computeIfAbsent(name, same -> new ArrayList<>()).add(form.get(name))));
        Map<String, Iterator<JsonNode>> typed = new HashMap<>();
        byName.forEach((name, calls) -> typed.put(name, toTypedValues(calls).iterator()));
        List<JsonNode> objects = new ArrayList<>();
        for (JsonNode form : forms) {
            ObjectNode object = Json.object();
            Json.keys(form)
                    .forEach(name ->
                            object.set(name, requireNonNull(typed.get(name)).next()));
            objects.add(object);
        }
        return objects;
    }

    private static UnaryOperator<JsonNode> chooseConversion(List<JsonNode> known) {
        if (!known.stream().allMatch(JsonNode::isTextual)) {
            return known.stream().allMatch(JsonNode::isObject) ? value -> value : value -> TrafficSampleBody.FILE;
        }
        if (known.stream().allMatch(value -> NUMBER.matcher(value.asText()).matches())) {
            return value -> value.isPojo() ? value : Json.number(value.asText());
        }
        if (known.stream().allMatch(value -> value.asText().matches("true|false"))) {
            return value -> value.isPojo() ? value : BooleanNode.valueOf(value.asBoolean());
        }
        return UnaryOperator.identity();
    }
}
