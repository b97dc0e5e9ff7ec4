package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Headers;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.schema.InferredSchemaCatalog;
import dev.parley.interop.internal.infer.schema.ObservedValues;
import dev.parley.interop.internal.infer.schema.ParameterTypeGuesser;
import dev.parley.interop.internal.infer.traffic.ApiHeaderNames;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.RedactedExampleBuilder;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes the parameters of an inferred operation. */
public record InferredParameterWriter(
        RecordedApiTraffic traffic, InferredSchemaCatalog catalog, boolean includeExamples) {
    /** These parameters are optional even if the client always sends them. */
    private static final Pattern ALWAYS_OPTIONAL = Pattern.compile(
            "(?i)\\$?(page.{0,7}|per.?page|limit|offset|size|skip|top|cursor|after|before|sort.{0,6}|order.{0,3}|fields|expand|include|filter.*|lang|locale|_)");

    /** Joins all values of a header, and returns them as the only element of an array. */
    static JsonNode headerValue(TrafficSample call, Headers headers, String name) {
        return call.markUnknown(
                Json.array().add(String.join(",", headers.all(name)).strip()));
    }

    /** Returns, for each query parameter, its values in each call that has it. */
    public static Map<String, List<JsonNode>> queryValues(RecordedApiTraffic traffic, List<TrafficSample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        calls.forEach(call -> call.queryValues().properties().stream()
                .filter(key -> !key.getKey().isBlank()
                        && !traffic.credentials().isCredentialName(key.getKey())
                        && !traffic.sensitiveData().isDataKey(key.getKey()))
                .forEach(key -> values.computeIfAbsent(key.getKey(), name -> new ArrayList<>())
                        .add(key.getValue())));
        return values;
    }

    /** Like {@link #queryValues}, for header parameters. */
    public static Map<String, List<JsonNode>> headerValues(RecordedApiTraffic traffic, List<TrafficSample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        calls.forEach(call -> call.request().headers().names().stream()
                .filter(name -> ApiHeaderNames.isParameter(name)
                        && !traffic.credentials().isCredentialName(name)
                        && !traffic.sensitiveData().isDataKey(name))
                .forEach(name -> values.computeIfAbsent(ApiHeaderNames.normalizeCase(name), key -> new ArrayList<>())
                        .add(headerValue(call, call.request().headers(), name))));
        return values;
    }

    ArrayNode writeAll(ObservedOperation operation) {
        List<TrafficSample> calls = operation.acceptedSamples();
        long distinct = calls.stream().map(TrafficSample::request).distinct().count();
        Predicate<String> mayBeRequired = name -> distinct > 1
                && !ALWAYS_OPTIONAL.matcher(name).matches()
                && calls.stream().noneMatch(call -> call.hints().optionalNames().contains(name));
        ArrayNode parameters = Json.array();
        operation.variables().forEach((name, values) -> {
            ObjectNode parameter = writeParameter(name, ParameterLocation.PATH, true, values, calls);
            parameters.add(mayBeSecretCode(operation.path(), name) ? parameter.without("example") : parameter);
        });
        for (ParameterLocation location : List.of(ParameterLocation.QUERY, ParameterLocation.HEADER)) {
            (location == ParameterLocation.QUERY ? queryValues(traffic, calls) : headerValues(traffic, calls))
                    .forEach((name, values) -> {
                        boolean isRequired = values.size() == calls.size() && mayBeRequired.test(name);
                        parameters.add(writeParameter(name, location, isRequired, values, calls));
                    });
        }
        return parameters;
    }

    /** Whether a path variable may be a secret code, as in {@code /verify/123456} or {@code /reset-password/123456}. */
    private boolean mayBeSecretCode(String path, String variable) {
        String before = path.substring(0, path.indexOf("{" + variable + "}"));
        return traffic.sensitiveData().isPrivateName(before)
                || Text.split(before, "/").stream().anyMatch(EnglishWordForms::isAction);
    }

    /** Writes one parameter. {@code given} has an array of values for each call that has the parameter. */
    public ObjectNode writeParameter(
            String name,
            ParameterLocation location,
            boolean isRequired,
            List<JsonNode> given,
            List<TrafficSample> calls) {
        ObjectNode parameter = Json.object().put("name", name).put("in", EnumNames.of(location));
        calls.stream()
                .flatMap(call -> call.hints().descriptions().entrySet().stream())
                .filter(text ->
                        text.getKey().equalsIgnoreCase(name) && !text.getValue().isEmpty())
                .findFirst()
                .ifPresent(text ->
                        parameter.put("description", traffic.sensitiveData().redact(text.getValue())));
        if (isRequired) {
            parameter.put("required", true);
        }
        List<JsonNode> values = ParameterTypeGuesser.toTypedValues(given);
        parameter.set("schema", catalog.inlineSchema(ObservedValues.of(values, traffic.sensitiveData()), name));
        RedactedExampleBuilder exampleBuilder = new RedactedExampleBuilder(traffic.sensitiveData());
        if (includeExamples && location != ParameterLocation.HEADER) {
            values.stream()
                    .limit(20)
                    .filter(value -> !value.asText().isEmpty() && exampleBuilder.mayShow(name, value))
                    .findFirst()
                    .ifPresent(value -> parameter.set("example", value));
        }
        return parameter;
    }
}
