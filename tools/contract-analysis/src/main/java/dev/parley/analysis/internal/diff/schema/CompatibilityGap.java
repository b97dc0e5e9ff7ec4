package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Values at one location that the sender's schema may allow and the receiver's does not. Compared by identity. */
public final class CompatibilityGap {
    /** How serious a gap is. */
    public enum Severity {
        /** The receiver rejects these values, if any exist. */
        REFUSED,
        /** A validator cannot see the difference, but a program may. */
        DOUBTFUL,
        /** The receiver declares a property that the sender does not. The sender is assumed not to send it. */
        UNNAMED,
        /** The receiver declares an optional property that the sender forbids. */
        RULED_OUT,
        /** Harmless, but worth reporting. */
        REMARK
    }

    private final Severity severity;
    private final SchemaChangeCategory category;
    private final String description;
    private Optional<String> member = Optional.empty();
    List<JsonNode> candidateValues = List.of();
    List<Schema> allowingSchemas = List.of();
    Supplier<JsonNode> constraint = Json::object;

    CompatibilityGap(Severity severity, SchemaChangeCategory category, String description) {
        this.severity = severity;
        this.category = category;
        this.description = description;
    }

    /** Locates the gap at a property of the object. */
    CompatibilityGap atProperty(String name) {
        member = Optional.of(name);
        return this;
    }

    /** Sets values to try as counterexamples. */
    CompatibilityGap withCandidates(List<JsonNode> candidates) {
        candidateValues = candidates;
        return this;
    }

    /** Sets a schema that a generated counterexample must match. */
    CompatibilityGap withConstraint(Supplier<JsonNode> schema) {
        constraint = schema;
        return this;
    }

    /** Sets a schema of the spec that must allow the counterexample. */
    CompatibilityGap withAllowingSchema(Schema schema) {
        allowingSchemas = List.of(schema);
        return this;
    }

    CompatibilityGap withConstraint(String keyword, long limit) {
        return withConstraint(() -> Json.object().put(keyword, limit));
    }

    public Severity severity() {
        return severity;
    }

    public boolean isRefused() {
        return severity == Severity.REFUSED;
    }

    public SchemaChangeCategory category() {
        return category;
    }

    /** Describes the rejected values if the severity is {@code REFUSED}, and otherwise what differs. */
    public String description() {
        return description;
    }

    /** Whether this gap concerns the keyword that the validator reported as violated. */
    public boolean concernsKeyword(String keyword) {
        return category == SchemaChangeCategory.ofKeyword(keyword);
    }

    public Optional<String> member() {
        return member;
    }
}
