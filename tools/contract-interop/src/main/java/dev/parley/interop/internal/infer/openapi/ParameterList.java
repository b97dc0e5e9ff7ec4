package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.schema.Catalog;
import dev.parley.interop.internal.infer.schema.Seen;
import dev.parley.interop.internal.infer.schema.Spelled;
import dev.parley.interop.internal.infer.traffic.Exemplar;
import dev.parley.interop.internal.infer.traffic.HeaderNames;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes the parameters of an inferred operation. */
public record ParameterList(Traffic traffic, Catalog catalog, boolean hasExamples) {
    /** These parameters are optional even if the client always sends them. */
    private static final Pattern ALWAYS_OPTIONAL = Pattern.compile(
            "(?i)\\$?(page.{0,7}|per.?page|limit|offset|size|skip|top|cursor|after|before|sort.{0,6}|order.{0,3}|fields|expand|include|filter.*|lang|locale|_)");

    /** Joins all values of a header, and returns them as the only element of an array. */
    static JsonNode header(Sample call, Headers headers, String name) {
        return call.marked(Json.array().add(String.join(",", headers.all(name)).strip()));
    }

    /** Returns, for each query parameter, its values in each call that has it. */
    public static Map<String, List<JsonNode>> query(Traffic traffic, List<Sample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        calls.forEach(call -> call.query().properties().stream()
                .filter(key -> !key.getKey().isBlank()
                        && !traffic.credentials().isKey(key.getKey())
                        && !traffic.privacy().isData(key.getKey()))
                .forEach(key -> values.computeIfAbsent(key.getKey(), name -> new ArrayList<>())
                        .add(key.getValue())));
        return values;
    }

    /** Like {@link #query}, for header parameters. */
    public static Map<String, List<JsonNode>> headers(Traffic traffic, List<Sample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        calls.forEach(call -> call.request().headers().names().stream()
                .filter(name -> HeaderNames.isParameter(name)
                        && !traffic.credentials().isKey(name)
                        && !traffic.privacy().isData(name))
                .forEach(name -> values.computeIfAbsent(HeaderNames.spelled(name), key -> new ArrayList<>())
                        .add(header(call, call.request().headers(), name))));
        return values;
    }

    ArrayNode of(Observed operation) {
        List<Sample> calls = operation.accepted();
        long distinct = calls.stream().map(Sample::request).distinct().count();
        Predicate<String> mayBeRequired = name -> distinct > 1
                && !ALWAYS_OPTIONAL.matcher(name).matches()
                && calls.stream().noneMatch(call -> call.hints().optional().contains(name));
        ArrayNode parameters = Json.array();
        operation.variables().forEach((name, values) -> {
            ObjectNode parameter = one(name, Place.PATH, true, values, calls);
            parameters.add(mayBeACode(operation.path(), name) ? parameter.without("example") : parameter);
        });
        query(traffic, calls)
                .forEach((name, values) -> parameters.add(one(
                        name, Place.QUERY, values.size() == calls.size() && mayBeRequired.test(name), values, calls)));
        headers(traffic, calls)
                .forEach((name, values) -> parameters.add(one(
                        name, Place.HEADER, values.size() == calls.size() && mayBeRequired.test(name), values, calls)));
        return parameters;
    }

    /** Whether a path variable may be a secret code, as in {@code /verify/123456} or {@code /reset-password/123456}. */
    private boolean mayBeACode(String path, String variable) {
        String before = path.substring(0, path.indexOf("{" + variable + "}"));
        return traffic.privacy().isPrivateName(before)
                || Text.split(before, "/").stream().anyMatch(Nouns::isAction);
    }

    /** Writes one parameter. {@code given} has an array of values for each call that has the parameter. */
    public ObjectNode one(String name, Place place, boolean isRequired, List<JsonNode> given, List<Sample> calls) {
        ObjectNode parameter =
                Json.object().put("name", name).put("in", place.name().toLowerCase(Locale.ROOT));
        calls.stream()
                .flatMap(call -> call.hints().descriptions().entrySet().stream())
                .filter(text ->
                        text.getKey().equalsIgnoreCase(name) && !text.getValue().isEmpty())
                .findFirst()
                .ifPresent(
                        text -> parameter.put("description", traffic.privacy().scrubbed(text.getValue())));
        if (isRequired) {
            parameter.put("required", true);
        }
        List<JsonNode> values = Spelled.values(given);
        parameter.set("schema", catalog.inline(Seen.of(values, traffic.privacy()), name));
        Exemplar exemplar = new Exemplar(traffic.privacy());
        if (hasExamples && place != Place.HEADER) {
            values.stream()
                    .limit(20)
                    .filter(value -> !value.asText().isEmpty() && exemplar.mayShow(name, value))
                    .findFirst()
                    .ifPresent(value -> parameter.set("example", value));
        }
        return parameter;
    }
}
