package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Something that the sender's schema may allow at one place and the receiver's does not. Equal only to itself. */
public final class Gap {
    /** How much a gap matters. */
    public enum Weight {
        /** The receiver refuses these values, if there really are any. */
        REFUSED,
        /** No validator can tell the two apart, yet a program may. */
        DOUBTFUL,
        /** The receiver names a property that the sender does not, and so is taken not to send. */
        UNNAMED,
        /** The receiver names an optional property that the sender rules out. */
        RULED_OUT,
        /** Worth telling, and harmless. */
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

    /** Values that the receiver refuses, as a noun: "a string longer than 3". */
    static Gap refused(Aspect aspect, String what) {
        return new Gap(Weight.REFUSED, aspect, what);
    }

    /** Places it at a property of the object. */
    Gap at(String name) {
        member = name;
        hasMember = true;
        return this;
    }

    /** Gives values that may show it. */
    Gap shownBy(List<JsonNode> candidates) {
        values = candidates;
        return this;
    }

    /** Gives a schema of the values that would show it. */
    Gap within(Supplier<JsonNode> schema) {
        probe = schema;
        return this;
    }

    /** Gives a schema that would admit a value that shows it. */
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

    /** The values at issue if it is {@code REFUSED}; else a phrase about what differs. */
    public String what() {
        return what;
    }

    /** Whether it is of the keyword by which the validator refused a value. */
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
