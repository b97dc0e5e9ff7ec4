package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.Lazy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Validates values against one schema, which it compiles on first use. It is also the {@link CustomSchemaRule} that a
 * reference to the schema runs, so references are compiled lazily.
 */
final class SchemaEvaluator implements CustomSchemaRule {
    private final Schema schema;
    private final Lazy<com.networknt.schema.Schema> compiled;
    private volatile boolean loopFree;

    SchemaEvaluator(Schema schema) {
        this.schema = schema;
        this.compiled = new Lazy<>(this::compile);
    }

    boolean allows(JsonNode value) {
        return evaluate(value).isValid();
    }

    List<SchemaMismatch> validate(JsonNode value) {
        SchemaValidationRun run = evaluate(value);
        return run.isValid() ? List.of() : run.mismatches();
    }

    @Override
    public void apply(SchemaValidationRun run, JsonNode value, NodePath at) {
        run.countStep();
        if (!value.isNull() || !schema.isNullableComposition()) {
            compiled.get().validate(run, value, value, at);
        }
    }

    private SchemaValidationRun evaluate(JsonNode value) {
        SchemaValidationRun run = new SchemaValidationRun();
        try {
            if (!value.isNull() || !schema.isNullableComposition()) {
                compiled.get().validate(run, value);
            }
        } catch (StackOverflowError e) {
            throw new InputLimitException("the value and its schema nest deeper than this thread's stack allows");
        }
        return run;
    }

    private com.networknt.schema.Schema compile() {
        requireNoLoop(new HashSet<>());
        if (SchemaComposition.ignoresOwnKeywords(schema.node())
                || (schema.node().isReference() && schema.node().value().size() == 1)) {
            Schema target = schema.children("allOf").get(0);
            if (!target.isNullableComposition()) {
                return target.evaluator().compiled.get();
            }
        }
        return JsonSchemaEngine.compile(new NormalizedSchemaNode(schema));
    }

    /** A schema that applies itself to the same value would be evaluated forever. */
    private void requireNoLoop(Set<Schema> path) {
        if (loopFree) {
            return;
        }
        if (!path.add(schema) || path.size() > InputLimits.DEPTH) {
            String problem = "this schema refers to itself in a loop that never reaches a property or an item.";
            throw schema.node().error(problem + " Break the loop.");
        }
        for (Schema next : schema.subschemas(SchemaKeywords.SAME_VALUE)) {
            next.evaluator().requireNoLoop(path);
        }
        path.remove(schema);
        loopFree = true;
    }
}
