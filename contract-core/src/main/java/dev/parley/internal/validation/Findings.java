package dev.parley.internal.validation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.Limits;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Expectations;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.Bodies;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Entity;
import dev.parley.internal.wire.MediaType;
import dev.parley.internal.wire.Multipart;
import dev.parley.internal.wire.ParameterReader;
import dev.parley.internal.wire.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Collects the violations of one request or response. It has the parameter and body checks that requests and responses
 * share.
 */
final class Findings {
    private final Secrets secrets;
    private final List<Fault> faults = new ArrayList<>();

    Findings(Secrets secrets) {
        this.secrets = secrets;
    }

    List<Fault> faults() {
        return faults;
    }

    void add(String code, String place, String expected, String actual, Node source) {
        faults.add(Fault.of(code, place, expected, actual, source));
    }

    void add(SpecFlaw flaw) {
        faults.add(Fault.of(
                Codes.SPEC, "spec", "an operation that Parley can read", "a spec error at " + flaw.getMessage(), ""));
    }

    /** Validates a parameter or response header. Returns its value, or a missing node if it has none. */
    JsonNode parameter(ParameterReader reader, Parameter parameter, String missingCode) {
        try {
            Reading reading = reader.read(parameter);
            JsonNode value = reading.value();
            if (value.isMissingNode()) {
                if (parameter.required()) {
                    add(
                            missingCode,
                            parameter.toString(),
                            Expectations.kindOf(parameter.schema().shape()),
                            Fault.NOTHING,
                            parameter.node());
                }
            } else if (!(parameter.allowsEmpty() && isBlank(value))) {
                List<Mismatch> mismatches = parameter.schema().check(value);
                if (!mismatches.isEmpty()) {
                    addAll(mismatches, parameter.toString(), parameter.schema(), secrets.isSecret(parameter));
                }
            }
            if (reading.hasEncodedDelimiter()) {
                add(
                        Codes.ENCODED_DELIMITER,
                        parameter.toString(),
                        "plain commas between its items",
                        "%2C, which is part of an item",
                        parameter.node());
            }
            return value;
        } catch (Malformed | LimitExceeded e) {
            addUnreadable(
                    e,
                    parameter.toString(),
                    Expectations.kindOf(parameter.schema().shape()),
                    parameter.node());
            return MissingNode.getInstance();
        }
    }

    private static boolean isBlank(JsonNode value) {
        JsonNode only = value.isArray() && value.size() == 1 ? value.get(0) : value;
        return only.isTextual() && only.textValue().isEmpty();
    }

    /** Validates a body that is present against the declared contents. Returns the body if it could be decoded. */
    Optional<Body> body(List<Content> contents, Headers headers, byte[] bytes, Node declared) {
        Optional<MediaType> type = MediaType.of(headers);
        Optional<Content> content = type.isPresent() ? Content.covering(contents, type.get()) : Optional.empty();
        if (content.isEmpty()) {
            add(
                    Codes.MEDIA_TYPE,
                    "header Content-Type",
                    mediaTypes(contents),
                    type.map(MediaType::toString).orElse(Fault.NOTHING),
                    declared);
            return Optional.empty();
        }
        try {
            byte[] plain = Entity.bytes(headers, bytes);
            Body body = Bodies.read(content.get(), type.get(), plain);
            value(body);
            if (type.get().isMultipart() && body.value().isObject()) {
                Multipart.parse(type.get(), plain).forEach(part -> part(part, content.get()));
            }
            return Optional.of(body);
        } catch (Malformed | LimitExceeded e) {
            addUnreadable(e, "body", type.get().essence(), content.get().node());
            return Optional.empty();
        }
    }

    static String mediaTypes(List<Content> contents) {
        return contents.stream()
                .map(content -> content.mediaType().toString())
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    private void value(Body body) {
        Schema schema = body.content().schema();
        if (body.kind() == Body.Kind.WHOLE) {
            addAll(schema.check(body.value()), JsonPath.ROOT, schema, false);
        }
        for (int i = 0;
                body.kind() == Body.Kind.ITEMS && i < body.value().size() && faults.size() < Limits.VIOLATIONS;
                i++) {
            addAll(schema.check(body.value().get(i)), JsonPath.ROOT + "[" + i + "]", schema, false);
        }
    }

    /** A part that is not a file may omit its media type, as {@code curl -F} and browsers do. */
    private void part(Multipart.Part part, Content content) {
        Content.Encoding encoding = content.encoding(part.name());
        Optional<MediaType> type = MediaType.of(part.headers());
        boolean fits = type.isEmpty()
                ? !part.isFile()
                : encoding.contentTypes().stream().anyMatch(allowed -> allowed.fit(type.get()) > 0);
        if (!fits && !encoding.contentTypes().isEmpty()) {
            String allowed =
                    encoding.contentTypes().stream().map(MediaType::toString).collect(Collectors.joining(" or "));
            add(
                    Codes.MEDIA_TYPE,
                    "Content-Type of part " + part.name(),
                    allowed,
                    type.map(MediaType::toString).orElse(Fault.NOTHING),
                    content.node().get("encoding"));
        }
        encoding.headers()
                .forEach(header -> parameter(new ParameterReader(part.headers()), header, Codes.MISSING_HEADER));
    }

    private void addUnreadable(ParleyException cause, String place, String expected, Node source) {
        if (cause instanceof LimitExceeded) {
            faults.add(Fault.of(Codes.LIMIT, place, "input within Parley's limits", "more: " + cause.getMessage(), ""));
        } else {
            add(Codes.SYNTAX, place, expected, String.valueOf(cause.getMessage()), source);
        }
    }

    private void addAll(List<Mismatch> mismatches, String root, Schema schema, boolean allSecret) {
        for (Mismatch mismatch : mismatches) {
            boolean isSecret = allSecret || secrets.isSecret(schema.shape(), mismatch.path());
            add(
                    Codes.of(mismatch),
                    JsonPath.of(root, mismatch.path()),
                    mismatch.expected(),
                    actual(mismatch, isSecret),
                    mismatch.source());
        }
    }

    /** Never shows a container, which may hold a secret, or a value that the spec does not describe. */
    private static String actual(Mismatch mismatch, boolean isSecret) {
        JsonNode value = mismatch.value();
        if (value.isMissingNode()) {
            return Fault.NOTHING;
        }
        if (value.isContainerNode()) {
            return value.isArray()
                    ? "an array of " + Text.count(value.size(), "item")
                    : "an object with " + Text.count(value.size(), "property");
        }
        boolean mayHoldFields = value.isTextual()
                && mismatch.keyword().endsWith("ype")
                && value.textValue().matches("(?s).*[{=].*");
        if (isSecret || mayHoldFields || mismatch.schema().isFalse()) {
            return Json.withArticle(Json.type(value)) + (isSecret && !value.isNull() ? " (secret)" : "");
        }
        return Json.brief(value);
    }
}
