package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Entity;
import dev.parley.internal.wire.ParameterReader;
import dev.parley.interop.internal.infer.openapi.ParameterList;
import dev.parley.interop.internal.infer.traffic.Carried;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Compares one recorded call with its operation in the spec. */
record CallSurvey(Traffic traffic, Checker checker, Tally tally, Unseen unseen) {
    private static final String NOT_IN_SPEC = "not in the spec";

    void request(Sighting call, Route route) {
        Sample sample = call.sample();
        ParameterReader reader = new ParameterReader(route, sample.request());
        call.endpoint().parameters().forEach(parameter -> parameter(call, reader, parameter, true));
        List<String> unknown = reader.unknownQueryKeys();
        ParameterList.query(traffic, List.of(sample)).forEach((name, values) -> {
            if (unknown.contains(name)) {
                undocumented(call, name, Place.QUERY, values.get(0));
            }
        });
        ParameterList.headers(traffic, List.of(sample)).forEach((name, values) -> {
            if (call.endpoint().parameters().stream()
                    .noneMatch(known ->
                            known.place() == Place.HEADER && known.name().equalsIgnoreCase(name))) {
                undocumented(call, name, Place.HEADER, values.get(0));
            }
        });
        requestBody(call.in("request"));
    }

    private void undocumented(Sighting call, String name, Place place, JsonNode values) {
        Endpoint endpoint = call.endpoint();
        tally.add(
                endpoint.node(),
                place.describe(name),
                call,
                values,
                () -> call.drift(Drift.Kind.UNDOCUMENTED_PARAMETER, place.describe(name), NOT_IN_SPEC, endpoint.node()),
                (edits, samples, all) -> edits.addParameter(endpoint, name, place, samples, all));
    }

    private void parameter(Sighting call, ParameterReader reader, Parameter parameter, boolean mayBeStale) {
        Sighting sighting = call.in((call.part() + " " + parameter).strip());
        JsonNode value;
        try {
            value = reader.read(parameter).value();
        } catch (Malformed e) {
            tally.add(sighting.drift(Drift.Kind.BROKEN_RULE, "", "not serialized in its declared style", parameter.node()));
            return;
        }
        if (mayBeStale) {
            unseen.note(
                    parameter.node(),
                    !value.isMissingNode() || parameter.required(),
                    Drift.Kind.STALE_PARAMETER,
                    call.endpoint(),
                    parameter.toString());
        }
        if (value.isMissingNode()
                && parameter.required()
                && (mayBeStale || !call.sample().hints().isSketch())) {
            missing(sighting, parameter.node());
        } else if (!value.isMissingNode()
                && !(parameter.allowsEmpty()
                        && value.isTextual()
                        && value.asText().isEmpty())) {
            new ValueSurvey(sighting, tally, traffic.privacy()).check(parameter.schema(), value, parameter.name());
        }
    }

    private void missing(Sighting sighting, Node declared) {
        tally.add(
                declared,
                "required",
                sighting,
                MissingNode.getInstance(),
                () -> sighting.drift(Drift.Kind.MISSING, "", "required, but it is missing", declared),
                (edits, samples, values) -> Edits.makeOptional(declared));
    }

    private void requestBody(Sighting call) {
        Endpoint endpoint = call.endpoint();
        Optional<RequestBody> declared = endpoint.requestBody();
        Request request = call.sample().request();
        if (call.sample().sent().isEmpty()) {
            declared.filter(RequestBody::required).ifPresent(body -> missing(call.in("request body"), body.node()));
        } else if (declared.filter(body -> body.contents().isEmpty()).isEmpty()) {
            Node owner = declared.map(RequestBody::node).orElse(endpoint.node());
            body(
                    call,
                    declared.map(RequestBody::contents).orElse(List.of()),
                    call.sample().sent().orElseThrow(),
                    () -> Entity.bytes(request.headers(), request.body()),
                    owner,
                    (edits, samples, values) -> edits.addRequestContent(endpoint, owner, samples));
        }
    }

    void response(Sighting whole, Response response) {
        Endpoint endpoint = whole.endpoint();
        Sighting call = whole.in("response " + response.status());
        Answer answer = endpoint.answer(response.status())
                .filter(known -> !known.isDefault()
                        || response.status() >= 400
                        || !known.contents().isEmpty()
                        || !response.hasBody())
                .orElse(null);
        if (answer == null) {
            tally.add(
                    endpoint.node(),
                    call.part(),
                    call,
                    MissingNode.getInstance(),
                    () -> call.drift(
                            Drift.Kind.UNDOCUMENTED_STATUS,
                            "",
                            NOT_IN_SPEC,
                            endpoint.node().get("responses")),
                    (edits, samples, values) -> edits.addStatus(endpoint, samples));
            return;
        }
        answer.headers().forEach(header -> parameter(call, new ParameterReader(response.headers()), header, false));
        Node owner = answer.node().resolved();
        call.sample()
                .received()
                .ifPresent(carried -> body(
                        call,
                        answer.contents(),
                        carried,
                        () -> Entity.bytes(response.headers(), response.body()),
                        owner,
                        (edits, samples, values) -> edits.addResponseContent(endpoint, owner, samples)));
        if (call.sample().received().isEmpty()
                && !call.sample().hints().isSketch()
                && Fault.anyFails(
                        checker.response(endpoint, call.sample().request().method(), response).stream()
                                .filter(fault -> fault.code().equals(Codes.MISSING_BODY))
                                .toList())) {
            tally.add(call.drift(Drift.Kind.BROKEN_RULE, "", "expected a body, but it is missing", owner));
        }
    }

    private void body(
            Sighting call,
            List<Content> contents,
            Carried carried,
            Supplier<byte[]> bytes,
            Node owner,
            Tally.Mend addContent) {
        Content content = Content.covering(contents, carried.type()).orElse(null);
        String type = carried.type().essence();
        if (content == null) {
            tally.add(
                    owner,
                    call.part().replaceAll("\\d", "") + type,
                    call,
                    MissingNode.getInstance(),
                    () -> call.drift(Drift.Kind.UNDOCUMENTED_BODY, type, NOT_IN_SPEC, owner),
                    addContent);
            return;
        }
        if (carried.kind() == Carried.Kind.UNKNOWN && bytes.get().length == 0) {
            traffic.assumptions()
                    .add(
                            "A body is missing from the file, so only its type is compared",
                            call.sample().location());
            return;
        }
        try {
            Body body = Bodies.read(content, carried.type(), bytes.get());
            List<JsonNode> values = switch (body.kind()) {
                case WHOLE -> List.of(body.value());
                case ITEMS -> Json.values(body.value()).toList();
                case OPAQUE -> List.of();
            };
            for (JsonNode value : values) {
                new ValueSurvey(call, tally, traffic.privacy()).check(content.schema(), value, "");
                new FieldSurvey(call, tally, unseen, traffic.privacy())
                        .walk(List.of(content.schema()), content.schema().shape(), value, JsonPath.ROOT);
            }
        } catch (Malformed e) {
            tally.add(call.drift(
                    Drift.Kind.BROKEN_RULE, "", "the body is not " + type + ", although its Content-Type says so", content.node()));
        }
    }
}
