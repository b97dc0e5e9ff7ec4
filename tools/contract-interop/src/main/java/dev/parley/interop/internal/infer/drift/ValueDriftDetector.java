package dev.parley.interop.internal.infer.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.interop.internal.infer.drift.DriftCollector.Fix;
import dev.parley.interop.internal.infer.drift.SpecDrift.Kind;
import dev.parley.interop.internal.infer.traffic.RedactedExampleBuilder;
import dev.parley.interop.internal.infer.traffic.TrafficPrivacyFilter;
import dev.parley.interop.internal.infer.traffic.UnknownValueMarkers;
import java.util.Set;
import java.util.stream.IntStream;

/** Classifies a value's schema violations as drift. A message shows the value only if an example could. */
record ValueDriftDetector(MatchedTrafficSample call, TrafficPrivacyFilter sensitiveData) {
    /** {@code name} is the parameter's name, or empty for a body. */
    void check(Schema root, JsonNode value, String name) {
        for (SchemaMismatch mismatch : root.validate(value)) {
            if (!UnknownValueMarkers.containsMarker(call.sample().markUnknown(mismatch.value()))) {
                classify(root, mismatch, name);
            }
        }
    }

    private void classify(Schema root, SchemaMismatch mismatch, String parameter) {
        JsonPath path = mismatch.path();
        String name = path.steps().stream()
                .filter(String.class::isInstance)
                .map(Object::toString)
                .reduce(parameter, (outer, inner) -> inner);
        String jsonPath = parameter.isEmpty() ? wildcardPath(root.shape(), path) : "";
        JsonNode value = mismatch.value();
        SpecNode source = mismatch.source();
        SpecNode owner = mismatch.schema().node();
        boolean mayShow = !value.isMissingNode()
                && !isPrivate(root.shape(), path)
                && new RedactedExampleBuilder(sensitiveData).mayShow(name, value);
        String actual = mayShow ? Json.abbreviate(value) : Json.withArticle(Json.type(value));
        String message = "expected " + mismatch.expected() + ", got " + actual;
        switch (mismatch.keyword()) {
            case "type", "branchType" -> {
                Set<Schema> schemas = root.shape().atPath(path).schemas();
                Schema target = schemas.stream().findFirst().orElse(mismatch.schema());
                SpecDrift drift = call.drift(Kind.WRONG_TYPE, jsonPath, message, source);
                Fix fix = (editor, samples, values) -> editor.widen(target, name, values);
                call.collector().add(target.node(), "type", drift, call.sample(), value, fix);
            }
            case "required" -> {
                SpecDrift drift = call.drift(Kind.MISSING, jsonPath, "required, but it is missing", source);
                Fix fix = (editor, samples, values) -> SpecTreeEditor.makeOptional(owner, name);
                call.collector().add(owner, "required " + name, drift, call.sample(), value, fix);
            }
            case "readOnly" -> {
                // Clients send back what they have read, and validation only warns about it.
            }
            default -> {
                if (mismatch.keyword().equals("enum") && mayShow && violatesOnlyEnum(mismatch)) {
                    SpecDrift drift = call.drift(Kind.UNDOCUMENTED_VALUE, jsonPath, message, source);
                    Fix fix = (editor, samples, values) -> SpecTreeEditor.addEnumValue(mismatch.schema(), value);
                    call.collector().add(owner, "value " + Json.compact(value), drift, call.sample(), value, fix);
                } else if (!isUndocumentedField(root.shape(), mismatch)) {
                    call.reportBrokenRule(jsonPath, message, source);
                }
            }
        }
    }

    private static boolean violatesOnlyEnum(SchemaMismatch mismatch) {
        return mismatch.schema().validate(mismatch.value()).stream()
                .allMatch(other -> other.keyword().equals("enum"));
    }

    /** {@link FieldDriftDetector} reports these. */
    private boolean isUndocumentedField(SchemaShape root, SchemaMismatch mismatch) {
        JsonPath path = mismatch.path();
        if (!mismatch.keyword().equals("additionalProperties") || path.isRoot()) {
            return false;
        }
        SchemaShape owner = root.atPath(path.parent());
        String name = path.last().toString();
        return !owner.propertyNames().isEmpty() && !owner.propertyNames().contains(name) && !isData(owner, name);
    }

    private boolean isPrivate(SchemaShape root, JsonPath path) {
        return path.steps().stream().anyMatch(step -> sensitiveData.isPrivateName(step.toString()))
                || IntStream.rangeClosed(0, path.length())
                        .anyMatch(length -> SecretDetector.isMarkedSecret(root.atPath(path.prefix(length))));
    }

    /** Has a wildcard for each array index and map key, so that each violation is reported once. */
    private String wildcardPath(SchemaShape root, JsonPath path) {
        JsonPath general = JsonPath.ROOT;
        SchemaShape shape = root;
        for (Object step : path.steps()) {
            String key = step.toString();
            boolean isData = !shape.propertyNames().contains(key) && isData(shape, key);
            general = general.child(step instanceof Integer ? JsonPath.ANY_INDEX : isData ? JsonPath.ANY_KEY : key);
            shape = shape.at(step);
        }
        return general.toString();
    }

    private boolean isData(SchemaShape owner, String undeclaredKey) {
        return owner.hasAdditionalProperties() || sensitiveData.isDataKey(undeclaredKey);
    }
}
