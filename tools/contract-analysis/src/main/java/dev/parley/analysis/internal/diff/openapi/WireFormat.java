package dev.parley.analysis.internal.diff.openapi;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.analysis.internal.diff.schema.SchemaChangeCategory;
import dev.parley.analysis.internal.diff.schema.SchemaDifference;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** How a value is serialized. This decides which schema differences the receiver can observe. */
enum WireFormat {
    /** JSON, or another format that keeps types. */
    TYPED,
    XML,
    /** Text, where a number is also a string and there is no null. */
    TEXT,
    /** Text, where a single value is also a list with one item. */
    PARAMETER;

    static WireFormat of(MediaType type, boolean isBody) {
        return type.isXml() ? XML : type.isForm() || (!isBody && !type.isJson()) ? TEXT : TYPED;
    }

    /** Returns the receiver's schema, or its item schema if a single value is sent where a list is expected. */
    Schema effectiveReceiver(Schema sender, Schema receiver) {
        Set<String> sent = this == PARAMETER ? sender.shape().types() : Set.of();
        if (sent.isEmpty() || sent.contains("array") || sent.contains("object")) {
            return receiver;
        }
        List<Schema> parts = List.copyOf(receiver.shape().schemas());
        Schema list = parts.isEmpty() ? receiver : parts.get(parts.size() - 1);
        boolean acceptsSingleItem = parts.stream()
                        .allMatch(part -> part.equals(list)
                                || (part.node().isReference() && part.keywords().isEmpty()))
                && list.shape().types().equals(Set.of("array"))
                && list.keywords().path("minItems").asInt() <= 1
                && list.keywords().path("maxItems").asInt(1) >= 1
                && Stream.of("prefixItems", "contains", "enum", "const", "not", "if")
                        .noneMatch(list.node()::has);
        return acceptsSingleItem ? list.child("items").orElse(receiver) : receiver;
    }

    /** Whether the receiver can observe this difference. */
    boolean isObservable(SchemaDifference difference, Schema receiver) {
        SchemaChangeCategory category = difference.gap().category();
        if (category == SchemaChangeCategory.XML) {
            return this == XML;
        }
        if (this == TYPED || this == XML) {
            return true;
        }
        boolean isParameterDeprecation = this == PARAMETER
                && category == SchemaChangeCategory.DEPRECATED
                && receiver.node().has("in");
        return category != SchemaChangeCategory.NULL && !isParameterDeprecation && !difference.isAcceptedAsText();
    }

    /** Whether a violation that the validator found in a JSON value is also a violation in this format. */
    boolean isObservable(SchemaMismatch mismatch) {
        return this == TYPED
                || this == XML
                || !mismatch.value().isValueNode()
                || !mismatch.schema().allows(TextNode.valueOf(mismatch.value().asText()));
    }
}
