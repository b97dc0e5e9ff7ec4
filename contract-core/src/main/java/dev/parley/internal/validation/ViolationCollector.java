package dev.parley.internal.validation;

import static dev.parley.internal.schema.SchemaMismatchMessages.describeType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.http.BodyDecompressor;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.http.MultipartCodec;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.BodyCodec;
import dev.parley.internal.wire.DecodedBody;
import dev.parley.internal.wire.DecodedValue;
import dev.parley.internal.wire.ParameterReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Collects the violations of one request or response, with the parameter and body checks that both need. */
record ViolationCollector(SecretDetector secrets, List<RuleViolation> violations) {

    void add(String code, String location, String expected, String actual, SpecNode source) {
        violations.add(RuleViolation.of(code, location, expected, actual, source));
    }

    void add(InvalidSpecException specError) {
        String actual = "a spec error at " + specError.getMessage();
        violations.add(RuleViolation.of(ViolationCodes.SPEC, "spec", "an operation that Parley can read", actual, ""));
    }

    void addMissing(String code, String location, String expected, SpecNode source) {
        add(code, location, expected, RuleViolation.MISSING, source);
    }

    void addUnexpectedBody(String code, byte[] body, SpecNode source) {
        add(code, "body", "no body", Text.count(body.length, "byte"), source);
    }

    /** Validates a parameter or response header. Returns its value, or a missing node if it has none. */
    JsonNode validateParameter(ParameterReader reader, Parameter parameter, String missingCode) {
        try {
            DecodedValue decoded = reader.read(parameter);
            JsonNode value = decoded.value();
            if (value.isMissingNode()) {
                if (parameter.required()) {
                    addMissing(missingCode, parameter.toString(), describeType(parameter.shape()), parameter.node());
                }
            } else if (!(parameter.allowsEmpty() && isBlank(value))) {
                List<SchemaMismatch> mismatches = parameter.schema().validate(value);
                if (!mismatches.isEmpty()) {
                    addAll(mismatches, parameter.toString(), parameter.schema(), secrets.isSecret(parameter));
                }
            }
            if (decoded.hasEncodedDelimiter()) {
                String expected = "plain commas between its items";
                String actual = "%2C, which is part of an item";
                add(ViolationCodes.ENCODED_DELIMITER, parameter.toString(), expected, actual, parameter.node());
            }
            return value;
        } catch (MalformedTextException | InputLimitException e) {
            addUnreadable(e, parameter.toString(), describeType(parameter.shape()), parameter.node());
            return MissingNode.getInstance();
        }
    }

    void validateHeaders(List<Parameter> declared, Headers headers) {
        for (Parameter header : declared) {
            validateParameter(new ParameterReader(headers), header, ViolationCodes.MISSING_HEADER);
        }
    }

    private static boolean isBlank(JsonNode value) {
        JsonNode only = value.isArray() && value.size() == 1 ? value.get(0) : value;
        return only.isTextual() && only.textValue().isEmpty();
    }

    /** Validates a body that is present against the declared contents. Returns the body if it could be decoded. */
    Optional<DecodedBody> validateBody(
            List<DeclaredContent> contents, Headers headers, byte[] bytes, SpecNode declared) {
        Optional<MediaType> type = MediaType.of(headers);
        Optional<DeclaredContent> content =
                type.isPresent() ? DeclaredContent.bestMatch(contents, type.get()) : Optional.empty();
        if (content.isEmpty()) {
            addWrongMediaType("header Content-Type", describeMediaTypes(contents), type, declared);
            return Optional.empty();
        }
        try {
            byte[] decompressed = BodyDecompressor.decompress(headers, bytes);
            DecodedBody body = BodyCodec.read(content.get(), type.get(), decompressed);
            validateBodyValue(body);
            if (type.get().isMultipart() && body.value().isObject()) {
                MultipartCodec.parse(type.get(), decompressed).forEach(part -> validatePart(part, content.get()));
            }
            return Optional.of(body);
        } catch (MalformedTextException | InputLimitException e) {
            addUnreadable(e, "body", type.get().typeAndSubtype(), content.get().node());
            return Optional.empty();
        }
    }

    static String describeMediaTypes(List<DeclaredContent> contents) {
        return String.join(" or ", new LinkedHashSet<>(DeclaredContent.mediaTypes(contents)));
    }

    private void validateBodyValue(DecodedBody body) {
        Schema schema = body.content().schema();
        if (body.kind() == DecodedBody.Kind.WHOLE) {
            addAll(schema.validate(body.value()), JsonPath.ROOT_TEXT, schema, false);
        } else if (body.kind() == DecodedBody.Kind.ITEMS) {
            for (int i = 0; i < body.value().size() && violations.size() < InputLimits.VIOLATIONS; i++) {
                addAll(
                        schema.validate(body.value().get(i)),
                        JsonPath.ROOT.child(i).toString(),
                        schema,
                        false);
            }
        }
    }

    /** A part that is not a file may omit its media type, as {@code curl -F} and browsers do. */
    private void validatePart(MultipartCodec.Part part, DeclaredContent content) {
        DeclaredContent.Encoding encoding = content.encoding(part.name());
        Optional<MediaType> type = MediaType.of(part.headers());
        List<MediaType> types = encoding.contentTypes();
        boolean isAllowed =
                type.isEmpty() ? !part.isFile() : types.stream().anyMatch(one -> one.matchScore(type.get()) > 0);
        if (!isAllowed && !types.isEmpty()) {
            String allowed = types.stream().map(MediaType::toString).collect(Collectors.joining(" or "));
            SpecNode source = content.node().get("encoding");
            addWrongMediaType("Content-Type of part " + part.name(), allowed, type, source);
        }
        validateHeaders(encoding.headers(), part.headers());
    }

    private void addWrongMediaType(String location, String expected, Optional<MediaType> actual, SpecNode source) {
        String given = actual.map(MediaType::toString).orElse(RuleViolation.MISSING);
        add(ViolationCodes.MEDIA_TYPE, location, expected, given, source);
    }

    private void addUnreadable(ParleyException cause, String location, String expected, SpecNode source) {
        if (cause instanceof InputLimitException) {
            violations.add(RuleViolation.of(
                    ViolationCodes.LIMIT, location, "input within Parley's limits", "more: " + cause.getMessage(), ""));
        } else {
            add(ViolationCodes.SYNTAX, location, expected, String.valueOf(cause.getMessage()), source);
        }
    }

    private void addAll(List<SchemaMismatch> mismatches, String root, Schema schema, boolean allSecret) {
        for (SchemaMismatch mismatch : mismatches) {
            boolean isSecret = allSecret || secrets.isSecret(schema.shape(), mismatch.path());
            String location = mismatch.path().below(root);
            String actual = describeActual(mismatch, isSecret);
            add(ViolationCodes.of(mismatch), location, mismatch.expected(), actual, mismatch.source());
        }
    }

    /** Never shows a container, which may hold a secret, or a value that the spec does not describe. */
    private static String describeActual(SchemaMismatch mismatch, boolean isSecret) {
        JsonNode value = mismatch.value();
        if (value.isMissingNode()) {
            return RuleViolation.MISSING;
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
        return Json.abbreviate(value);
    }
}
