package dev.parley.interop.internal.infer.drift;

import static dev.parley.interop.internal.infer.drift.SpecDrift.Kind.BROKEN_RULE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.ParameterReader;
import dev.parley.interop.internal.infer.drift.DriftCollector.Fix;
import dev.parley.interop.internal.infer.openapi.InferredParameterWriter;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import dev.parley.interop.internal.infer.traffic.TrafficSampleBody;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Compares one recorded call with its operation in the spec. */
record CallDriftDetector(
        RecordedApiTraffic traffic,
        OpenApiValidator validator,
        DriftCollector collector,
        StaleSpecElementTracker staleElements) {
    private static final String NOT_IN_SPEC = "not in the spec";

    void compareRequest(MatchedOperationCall call, MatchedRoute route) {
        TrafficSample sample = call.sample();
        ParameterReader reader = new ParameterReader(route, sample.request());
        call.endpoint().parameters().forEach(parameter -> compareParameter(call, reader, parameter, true));
        List<String> unknown = reader.unknownQueryKeys();
        InferredParameterWriter.queryValues(traffic, List.of(sample)).forEach((name, values) -> {
            if (unknown.contains(name)) {
                reportUndocumentedParameter(call, name, ParameterLocation.QUERY, values.get(0));
            }
        });
        InferredParameterWriter.headerValues(traffic, List.of(sample)).forEach((name, values) -> {
            if (call.endpoint().parameters().stream()
                    .noneMatch(known -> known.location() == ParameterLocation.HEADER
                            && known.name().equalsIgnoreCase(name))) {
                reportUndocumentedParameter(call, name, ParameterLocation.HEADER, values.get(0));
            }
        });
        compareRequestBody(call.withPart("request"));
    }

    private void reportUndocumentedParameter(
            MatchedOperationCall call, String name, ParameterLocation location, JsonNode values) {
        Endpoint endpoint = call.endpoint();
        SpecDrift drift = call.drift(
                SpecDrift.Kind.UNDOCUMENTED_PARAMETER, location.describe(name), NOT_IN_SPEC, endpoint.node());
        Fix fix = (editor, samples, all) -> editor.addParameter(endpoint, name, location, samples, all);
        collector.add(endpoint.node(), location.describe(name), drift, call.sample(), values, fix);
    }

    private void compareParameter(
            MatchedOperationCall call, ParameterReader reader, Parameter parameter, boolean mayBeStale) {
        MatchedOperationCall matchedCall = call.withPart((call.part() + " " + parameter).strip());
        JsonNode value;
        try {
            value = reader.read(parameter).value();
        } catch (MalformedTextException e) {
            collector.add(matchedCall.drift(BROKEN_RULE, "", "not serialized in its declared style", parameter.node()));
            return;
        }
        if (mayBeStale) {
            staleElements.track(
                    parameter.node(),
                    !value.isMissingNode() || parameter.required(),
                    SpecDrift.Kind.STALE_PARAMETER,
                    call.endpoint(),
                    parameter.toString());
        }
        if (value.isMissingNode()
                && parameter.required()
                && (mayBeStale || !call.sample().hints().isAuthored())) {
            reportMissing(matchedCall, parameter.node());
        } else if (!value.isMissingNode()
                && !(parameter.allowsEmpty()
                        && value.isTextual()
                        && value.asText().isEmpty())) {
            new ValueDriftDetector(matchedCall, collector, traffic.sensitiveData())
                    .check(parameter.schema(), value, parameter.name());
        }
    }

    private void reportMissing(MatchedOperationCall matchedCall, SpecNode declared) {
        SpecDrift drift = matchedCall.drift(SpecDrift.Kind.MISSING, "", "required, but it is missing", declared);
        Fix fix = (editor, samples, values) -> SpecTreeEditor.makeOptional(declared);
        collector.add(declared, "required", drift, matchedCall.sample(), MissingNode.getInstance(), fix);
    }

    private void compareRequestBody(MatchedOperationCall call) {
        Endpoint endpoint = call.endpoint();
        Optional<DeclaredRequestBody> declared = endpoint.requestBody();
        Request request = call.sample().request();
        if (call.sample().requestBody().isEmpty()) {
            declared.filter(DeclaredRequestBody::required)
                    .ifPresent(body -> reportMissing(call.withPart("request body"), body.node()));
        } else if (declared.filter(body -> body.contents().isEmpty()).isEmpty()) {
            SpecNode owner = declared.map(DeclaredRequestBody::node).orElse(endpoint.node());
            compareBody(
                    call,
                    declared.map(DeclaredRequestBody::contents).orElse(List.of()),
                    call.sample().requestBody().orElseThrow(),
                    () -> BodyDecompressor.decompress(request.headers(), request.body()),
                    owner,
                    (editor, samples, values) -> editor.addRequestContent(endpoint, owner, samples));
        }
    }

    void compareResponse(MatchedOperationCall wholeCall, Response response) {
        Endpoint endpoint = wholeCall.endpoint();
        MatchedOperationCall call = wholeCall.withPart("response " + response.status());
        DeclaredResponse responseSpec = endpoint.declaredResponse(response.status())
                .filter(known -> !known.isDefault()
                        || response.status() >= 400
                        || !known.contents().isEmpty()
                        || !response.hasBody())
                .orElse(null);
        if (responseSpec == null) {
            SpecDrift drift = call.drift(
                    SpecDrift.Kind.UNDOCUMENTED_STATUS,
                    "",
                    NOT_IN_SPEC,
                    endpoint.node().get("responses"));
            Fix fix = (editor, samples, values) -> editor.addStatus(endpoint, samples);
            collector.add(endpoint.node(), call.part(), drift, call.sample(), MissingNode.getInstance(), fix);
            return;
        }
        responseSpec
                .headers()
                .forEach(header -> compareParameter(call, new ParameterReader(response.headers()), header, false));
        SpecNode owner = responseSpec.node().resolved();
        call.sample()
                .responseBody()
                .ifPresent(recordedBody -> compareBody(
                        call,
                        responseSpec.contents(),
                        recordedBody,
                        () -> BodyDecompressor.decompress(response.headers(), response.body()),
                        owner,
                        (editor, samples, values) -> editor.addResponseContent(endpoint, owner, samples)));
        if (call.sample().responseBody().isEmpty()
                && !call.sample().hints().isAuthored()
                && RuleViolation.hasErrors(
                        validator
                                .validateResponse(
                                        endpoint, call.sample().request().method(), response)
                                .stream()
                                .filter(violation -> violation.code().equals(ViolationCodes.MISSING_BODY))
                                .toList())) {
            collector.add(call.drift(BROKEN_RULE, "", "expected a body, but it is missing", owner));
        }
    }

    private void compareBody(
            MatchedOperationCall call,
            List<DeclaredContent> contents,
            TrafficSampleBody recordedBody,
            Supplier<byte[]> bytes,
            SpecNode owner,
            Fix addContent) {
        DeclaredContent content =
                DeclaredContent.bestMatch(contents, recordedBody.type()).orElse(null);
        String type = recordedBody.type().typeAndSubtype();
        if (content == null) {
            SpecDrift drift = call.drift(SpecDrift.Kind.UNDOCUMENTED_BODY, type, NOT_IN_SPEC, owner);
            collector.add(
                    owner,
                    call.part().replaceAll("\\d", "") + type,
                    drift,
                    call.sample(),
                    MissingNode.getInstance(),
                    addContent);
            return;
        }
        if (recordedBody.kind() == TrafficSampleBody.Kind.UNKNOWN && bytes.get().length == 0) {
            traffic.assume(
                    "A body is missing from the file, so only its type is compared",
                    call.sample().location());
            return;
        }
        try {
            DecodedBody body = BodyCodec.read(content, recordedBody.type(), bytes.get());
            List<JsonNode> values = switch (body.kind()) {
                case WHOLE -> List.of(body.value());
                case ITEMS -> Json.values(body.value()).toList();
                case OPAQUE -> List.of();
            };
            for (JsonNode value : values) {
                new ValueDriftDetector(call, collector, traffic.sensitiveData()).check(content.schema(), value, "");
                new FieldDriftDetector(call, collector, staleElements, traffic.sensitiveData())
                        .compare(List.of(content.schema()), content.schema().shape(), value, JsonPath.ROOT);
            }
        } catch (MalformedTextException e) {
            collector.add(call.drift(
                    BROKEN_RULE,
                    "",
                    "the body is not " + type + ", although its Content-Type says so",
                    content.node()));
        }
    }
}
