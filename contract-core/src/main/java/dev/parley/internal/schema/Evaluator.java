package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;
import dev.parley.internal.Lazy;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Validates values against one schema, which it compiles on first use. It is also the {@link Rule} that a reference to
 * the schema runs, so references are compiled lazily.
 */
final class Evaluator implements Rule {
    private final Schema schema;
    private final Lazy<com.networknt.schema.Schema> compiled;
    private volatile boolean loopFree;

    Evaluator(Schema schema) {
        this.schema = schema;
        this.compiled = new Lazy<>(this::compile);
    }

    boolean admits(JsonNode value) {
        return evaluate(value).isClean();
    }

    List<Mismatch> check(JsonNode value) {
        Evaluation evaluation = evaluate(value);
        return evaluation.isClean() ? List.of() : evaluation.mismatches();
    }

    @Override
    public void apply(Evaluation evaluation, JsonNode value, NodePath at) {
        evaluation.step();
        if (!value.isNull() || !schema.overridesNull()) {
            compiled.get().validate(evaluation, value, value, at);
        }
    }

    private Evaluation evaluate(JsonNode value) {
        Evaluation evaluation = new Evaluation();
        try {
            if (!value.isNull() || !schema.overridesNull()) {
                compiled.get().validate(evaluation, value);
            }
        } catch (StackOverflowError e) {
            throw new LimitExceeded("the value and its schema nest deeper than this thread's stack allows");
        }
        return evaluation;
    }

    private com.networknt.schema.Schema compile() {
        requireNoLoop(new HashSet<>());
        if (Composition.ignoresOwnKeywords(schema.node())
                || (schema.node().isReference() && schema.node().value().size() == 1)) {
            Schema target = schema.children("allOf").get(0);
            if (!target.overridesNull()) {
                return target.evaluator().compiled.get();
            }
        }
        return Engine.compile(new Translation(schema));
    }

    /** A schema that applies itself to the same value would be evaluated forever. */
    private void requireNoLoop(Set<Schema> path) {
        if (loopFree) {
            return;
        }
        if (!path.add(schema) || path.size() > Limits.DEPTH) {
            throw schema.node()
                    .flaw(
                            "this schema refers to itself in a loop that never reaches a property or an item. Break the loop.");
        }
        for (Schema next : sameValueSubschemas()) {
            next.evaluator().requireNoLoop(path);
        }
        path.remove(schema);
        loopFree = true;
    }

    private List<Schema> sameValueSubschemas() {
        List<Schema> found = new ArrayList<>(schema.children("allOf"));
        found.addAll(schema.children("oneOf"));
        found.addAll(schema.children("anyOf"));
        found.addAll(schema.named("dependentSchemas").values());
        for (String keyword : List.of("not", "if", "then", "else")) {
            schema.child(keyword).ifPresent(found::add);
        }
        return found;
    }
}
