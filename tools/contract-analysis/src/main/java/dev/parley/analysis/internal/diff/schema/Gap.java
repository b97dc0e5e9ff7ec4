package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Values that the sender's schema may allow at one location and the receiver's schema does not. Compared by identity.
 */
public final class Gap {
    /** How serious a gap is. */
    public enum Weight {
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

    private final Weight weight;
    private final Aspect aspect;
    private final String what;
    private String member = "";
    private boolean hasMember;
    private List<JsonNode> values = List.of();
    private List<Schema> admitting = List.of();
    private Supplier<JsonNode> probe = Json::object;

    Gap(Weight weight, Aspect aspect, String what) {
        this.weight = weight;
        this.aspect = aspect;
        this.what = what;
    }

    /**
     * Creates a gap for values that the receiver rejects. The description is a noun phrase, such as "a string longer
     * than 3".
     */
    static Gap refused(Aspect aspect, String what) {
        return new Gap(Weight.REFUSED, aspect, what);
    }

    /** Locates the gap at a property of the object. */
    Gap at(String name) {
        member = name;
        hasMember = true;
        return this;
    }

    /** Sets values to try as counterexamples. */
    Gap shownBy(List<JsonNode> candidates) {
        values = candidates;
        return this;
    }

    /** Sets a schema that a generated counterexample must match. */
    Gap within(Supplier<JsonNode> schema) {
        probe = schema;
        return this;
    }

    /** Sets a schema of the spec that must allow the counterexample. */
    Gap admittedBy(Schema schema) {
        admitting = List.of(schema);
        return this;
    }

    List<Schema> admitting() {
        return admitting;
    }

    Gap within(String keyword, long limit) {
        return within(() -> Json.object().put(keyword, limit));
    }

    public Weight weight() {
        return weight;
    }

    public Aspect aspect() {
        return aspect;
    }

    /** Describes the rejected values if the severity is {@code REFUSED}, and otherwise what differs. */
    public String what() {
        return what;
    }

    /** Whether this gap concerns the keyword that the validator reported as violated. */
    public boolean isAbout(String keyword) {
        return aspect == Aspect.of(keyword);
    }

    public Optional<String> member() {
        return hasMember ? Optional.of(member) : Optional.empty();
    }

    List<JsonNode> values() {
        return values;
    }

    JsonNode probe() {
        return probe.get();
    }
}
