package dev.parley.interop.internal.infer.drift;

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
import dev.parley.interop.internal.infer.drift.SpecDrift.Kind;
import dev.parley.interop.internal.infer.openapi.InferredParameterWriter;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import dev.parley.interop.internal.infer.traffic.TrafficSampleBody;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compares one recorded call with its operation in the spec. */
record CallDriftDetector(RecordedApiTraffic traffic, OpenApiValidator validator, DriftCollector collector) {
    private static final String NOT_IN_SPEC = "not in the spec";
    private static final JsonNode NO_VALUE = MissingNode.getInstance();

    void compareRequest(MatchedTrafficSample call, MatchedRoute route) {
        TrafficSample sample = call.sample();
        ParameterReader reader = new ParameterReader(route, sample.request());
        List<Parameter> declared = call.endpoint().parameters();
        declared.forEach(parameter -> compareParameter(call, reader, parameter, true));
        List<String> unknown = reader.unknownQueryKeys();
        InferredParameterWriter.queryValues(traffic, List.of(sample)).forEach((name, values) -> {
            if (unknown.contains(name)) {
                reportParameter(call, name, ParameterLocation.QUERY, values.get(0));
            }
        });
        InferredParameterWriter.headerValues(traffic, List.of(sample)).forEach((name, values) -> {
            Stream<Parameter> sameName =
                    declared.stream().filter(known -> known.name().equalsIgnoreCase(name));
            if (sameName.noneMatch(known -> known.location() == ParameterLocation.HEADER)) {
                reportParameter(call, name, ParameterLocation.HEADER, values.get(0));
            }
        });
        compareRequestBody(call.withPart("request"));
    }

    private void reportParameter(MatchedTrafficSample call, String name, ParameterLocation location, JsonNode values) {
        Endpoint endpoint = call.endpoint();
        String element = location.describe(name);
        SpecDrift drift = call.drift(Kind.UNDOCUMENTED_PARAMETER, element, NOT_IN_SPEC, endpoint.node());
        Fix fix = (editor, samples, all) -> editor.addParameter(endpoint, name, location, samples, all);
        collector.add(endpoint.node(), element, drift, call.sample(), values, fix);
    }

    private void compareParameter(
            MatchedTrafficSample whole, ParameterReader reader, Parameter parameter, boolean isInRequest) {
        MatchedTrafficSample call = whole.withPart((whole.part() + " " + parameter).strip());
        JsonNode value;
        try {
            value = reader.read(parameter).value();
        } catch (MalformedTextException e) {
            call.reportBrokenRule("", "not serialized in its declared style", parameter.node());
            return;
        }
        boolean isPresent = !value.isMissingNode();
        if (isInRequest) {
            boolean isSeen = isPresent || parameter.required();
            collector.track(parameter.node(), isSeen, Kind.STALE_PARAMETER, call.endpoint(), parameter.toString());
        }
        if (!isPresent && parameter.required() && (isInRequest || !call.sample().isAuthored())) {
            reportMissing(call, parameter.node());
        } else if (isPresent && !(parameter.allowsEmpty() && "".equals(value.textValue()))) {
            new ValueDriftDetector(call, traffic.sensitiveData()).check(parameter.schema(), value, parameter.name());
        }
    }

    private void reportMissing(MatchedTrafficSample call, SpecNode declared) {
        SpecDrift drift = call.drift(Kind.MISSING, "", "required, but it is missing", declared);
        Fix fix = (editor, samples, values) -> SpecTreeEditor.makeOptional(declared);
        collector.add(declared, "required", drift, call.sample(), NO_VALUE, fix);
    }

    private void compareRequestBody(MatchedTrafficSample call) {
        Endpoint endpoint = call.endpoint();
        DeclaredRequestBody declared = endpoint.requestBody().orElse(null);
        Request request = call.sample().request();
        TrafficSampleBody body = call.sample().requestBody().orElse(null);
        if (body == null && declared != null && declared.required()) {
            reportMissing(call.withPart("request body"), declared.node());
        } else if (body != null && (declared == null || !declared.contents().isEmpty())) {
            SpecNode owner = declared == null ? endpoint.node() : declared.node();
            Supplier<byte[]> bytes = () -> BodyDecompressor.decompress(request.headers(), request.body());
            Fix fix = (editor, samples, values) -> editor.addRequestContent(endpoint, owner, samples);
            compareBody(call, declared == null ? List.of() : declared.contents(), body, bytes, owner, fix);
        }
    }

    void compareResponse(MatchedTrafficSample whole, Response response) {
        Endpoint endpoint = whole.endpoint();
        TrafficSample sample = whole.sample();
        MatchedTrafficSample call = whole.withPart("response " + response.status());
        DeclaredResponse declared = endpoint.declaredResponse(response.status()).orElse(null);
        boolean onlyDefault = declared != null && declared.isDefault() && response.status() < 400;
        if (declared == null || (onlyDefault && declared.contents().isEmpty() && response.hasBody())) {
            SpecNode responses = endpoint.node().get("responses");
            SpecDrift drift = call.drift(Kind.UNDOCUMENTED_STATUS, "", NOT_IN_SPEC, responses);
            Fix fix = (editor, samples, values) -> editor.addStatus(endpoint, samples);
            collector.add(endpoint.node(), call.part(), drift, sample, NO_VALUE, fix);
            return;
        }
        for (Parameter header : declared.headers()) {
            compareParameter(call, new ParameterReader(response.headers()), header, false);
        }
        SpecNode owner = declared.node().resolved();
        if (sample.responseBody().isPresent()) {
            Supplier<byte[]> bytes = () -> BodyDecompressor.decompress(response.headers(), response.body());
            Fix fix = (editor, samples, values) -> editor.addResponseContent(endpoint, owner, samples);
            compareBody(call, declared.contents(), sample.responseBody().get(), bytes, owner, fix);
        } else if (!sample.isAuthored()) {
            List<RuleViolation> missing = validator.validateResponse(endpoint, sample.method(), response).stream()
                    .filter(violation -> violation.code().equals(ViolationCodes.MISSING_BODY))
                    .toList();
            if (RuleViolation.hasErrors(missing)) {
                call.reportBrokenRule("", "expected a body, but it is missing", owner);
            }
        }
    }

    private void compareBody(
            MatchedTrafficSample call,
            List<DeclaredContent> contents,
            TrafficSampleBody recorded,
            Supplier<byte[]> bytes,
            SpecNode owner,
            Fix addContent) {
        DeclaredContent content =
                DeclaredContent.bestMatch(contents, recorded.type()).orElse(null);
        String type = recorded.type().typeAndSubtype();
        if (content == null) {
            SpecDrift drift = call.drift(Kind.UNDOCUMENTED_BODY, type, NOT_IN_SPEC, owner);
            collector.add(owner, call.part().replaceAll("\\d", "") + type, drift, call.sample(), NO_VALUE, addContent);
            return;
        }
        if (recorded.isUnknown() && bytes.get().length == 0) {
            String location = call.sample().location();
            traffic.assume("A body is missing from the file, so only its type is compared", location);
            return;
        }
        try {
            DecodedBody body = BodyCodec.read(content, recorded.type(), bytes.get());
            List<JsonNode> values = switch (body.kind()) {
                case WHOLE -> List.of(body.value());
                case ITEMS -> Json.values(body.value()).toList();
                case OPAQUE -> List.of();
            };
            for (JsonNode value : values) {
                new ValueDriftDetector(call, traffic.sensitiveData()).check(content.schema(), value, "");
                new FieldDriftDetector(call, traffic.sensitiveData())
                        .compare(List.of(content.schema()), content.schema().shape(), value, JsonPath.ROOT);
            }
        } catch (MalformedTextException e) {
            call.reportBrokenRule(
                    "", "the body is not " + type + ", although its Content-Type says so", content.node());
        }
    }
}
