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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes the parameters of an inferred operation. */
public record InferredParameterWriter(RecordedApiTraffic traffic, InferredSchemaCatalog catalog, boolean hasExamples) {
    /** These parameters are optional even if the client always sends them. */
    private static final Pattern ALWAYS_OPTIONAL = Pattern.compile(
            "(?i)\\$?(page.{0,7}|per.?page|limit|offset|size|skip|top|cursor|after|before|sort.{0,6}|order.{0,3}|fields|expand|include|filter.*|lang|locale|_)");

    /** Returns, for each query parameter, its values in each call that has it. */
    public static Map<String, List<JsonNode>> queryValues(RecordedApiTraffic traffic, List<TrafficSample> calls) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        for (TrafficSample call : calls) {
            JsonNode query = call.queryValues();
            Json.keys(query).stream()
                    .filter(name -> !name.isBlank() && traffic.mayBeParameter(name))
                    .forEach(name -> values.computeIfAbsent(name, same -> new ArrayList<>())
                            .add(query.get(name)));
        }
        return values;
    }

    /** Like {@link #queryValues}, for header parameters. */
    public static Map<String, List<JsonNode>> headerValues(RecordedApiTraffic traffic, List<TrafficSample> calls) {
        Predicate<String> isParameter = name -> ApiHeaderNames.isParameter(name) && traffic.mayBeParameter(name);
        return headerValues(calls, call -> call.request().headers(), isParameter);
    }

    /** All values of a header in one call are joined, and become the only element of an array. */
    static Map<String, List<JsonNode>> headerValues(
            List<TrafficSample> calls, Function<TrafficSample, Headers> headersOf, Predicate<String> isWanted) {
        Map<String, List<JsonNode>> values = new TreeMap<>();
        for (TrafficSample call : calls) {
            Headers headers = headersOf.apply(call);
            headers.names().stream().filter(isWanted).forEach(name -> {
                String joined = String.join(",", headers.all(name)).strip();
                values.computeIfAbsent(ApiHeaderNames.normalizeCase(name), key -> new ArrayList<>())
                        .add(call.markUnknown(Json.array().add(joined)));
            });
        }
        return values;
    }

    ArrayNode writeAll(ObservedOperation operation) {
        List<TrafficSample> calls = operation.acceptedSamples();
        long distinct = calls.stream().map(TrafficSample::request).distinct().count();
        Predicate<String> mayBeRequired =
                name -> distinct > 1 && !ALWAYS_OPTIONAL.matcher(name).matches() && !operation.marksOptional(name);
        ArrayNode parameters = Json.array();
        operation.variables().forEach((name, values) -> {
            ObjectNode parameter = write(name, ParameterLocation.PATH, true, values, calls);
            parameters.add(mayBeSecretCode(operation.path(), name) ? parameter.without("example") : parameter);
        });
        for (ParameterLocation location : List.of(ParameterLocation.QUERY, ParameterLocation.HEADER)) {
            (location == ParameterLocation.QUERY ? queryValues(traffic, calls) : headerValues(traffic, calls))
                    .forEach((name, values) -> {
                        boolean isRequired = values.size() == calls.size() && mayBeRequired.test(name);
                        parameters.add(write(name, location, isRequired, values, calls));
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
    public ObjectNode write(
            String name, ParameterLocation in, boolean isRequired, List<JsonNode> given, List<TrafficSample> calls) {
        ObjectNode parameter = Json.object().put("name", name).put("in", EnumNames.of(in));
        calls.stream()
                .flatMap(call -> call.hints().descriptions().entrySet().stream())
                .filter(one ->
                        one.getKey().equalsIgnoreCase(name) && !one.getValue().isEmpty())
                .findFirst()
                .ifPresent(one -> parameter.put("description", traffic.redact(one.getValue())));
        if (isRequired) {
            parameter.put("required", true);
        }
        List<JsonNode> values = ParameterTypeGuesser.toTypedValues(given);
        parameter.set("schema", catalog.parameterSchema(values, name));
        RedactedExampleBuilder exampleBuilder = new RedactedExampleBuilder(traffic.sensitiveData());
        if (hasExamples && in != ParameterLocation.HEADER) {
            values.stream()
                    .limit(20)
                    .filter(value -> !value.asText().isEmpty() && exampleBuilder.mayShow(name, value))
                    .findFirst()
                    .ifPresent(value -> parameter.set("example", value));
        }
        return parameter;
    }
}
