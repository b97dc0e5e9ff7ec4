package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.path.NodePath;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.JsonPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** One validation of one value by the engine. It links each error to a {@link Schema}, and limits time and memory. */
@SuppressWarnings("AvoidCommonTypeNames")
final class SchemaValidationRun extends ExecutionContext {
    /** After this many errors, only the first further error of each keyword is kept. */
    private static final int MAX_KEPT_ERRORS = InputLimits.VIOLATIONS;

    private static final int STEPS_PER_TIME_CHECK = 64;

    /**
     * Read-only or write-only properties that were sent in the wrong direction. They are separate from the errors, so
     * that they do not affect which branch matches.
     */
    private final List<SchemaMismatch> hiddenProperties = new ArrayList<>(0);

    private int steps;
    private long deadline;

    /** Counts a step, and throws {@link InputLimitException} if the run has taken too long. */
    void countStep() {
        if (++steps % STEPS_PER_TIME_CHECK != 0) {
            return;
        }
        if (steps == STEPS_PER_TIME_CHECK) {
            deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(InputLimits.VALIDATION_SECONDS);
        } else if (System.nanoTime() - deadline > 0) {
            throw new InputLimitException(
                    "checking one value took longer than the limit of " + InputLimits.VALIDATION_SECONDS + " s");
        }
    }

    void fail(String keyword, NodePath at, JsonNode value, Schema schema) {
        if (hasRoomFor(keyword)) {
            Error.Builder error = Error.builder().keyword(keyword).messageSupplier(() -> keyword);
            error.instanceLocation(at).instanceNode(value).arguments(schema);
            getErrors().add(error.build());
        }
    }

    void addHiddenProperty(NodePath at, JsonNode value, Schema schema) {
        if (hiddenProperties.size() < MAX_KEPT_ERRORS) {
            hiddenProperties.add(new SchemaMismatch(schema.direction().hidingKeyword(), toJsonPath(at), value, schema));
        }
    }

    boolean isValid() {
        return getErrors().isEmpty() && hiddenProperties.isEmpty();
    }

    /** Adds errors that {@link #tryBranch} returned. */
    void failAll(List<Error> errors) {
        for (Error error : errors) {
            if (hasRoomFor(error.getKeyword())) {
                getErrors().add(error);
            }
        }
    }

    /** Evaluates a branch, and returns its errors without adding them. */
    List<Error> tryBranch(Schema branch, int index, JsonNode value, NodePath at) {
        List<Error> outer = getErrors();
        List<Error> inner = new ArrayList<>();
        int hiddenBefore = hiddenProperties.size();
        setErrors(inner);
        evaluationPathAddLast(index);
        branch.evaluator().apply(this, value, at);
        evaluationPathRemoveLast();
        setErrors(outer);
        if (!inner.isEmpty()) {
            hiddenProperties.subList(hiddenBefore, hiddenProperties.size()).clear();
        }
        return inner;
    }

    /** Called by the engine's built-in keywords. */
    @Override
    public void addError(Error error) {
        Schema schema = ((NormalizedSchemaNode) getEvaluationSchema().getLast().getSchemaNode()).schema();
        NodePath at = error.getInstanceLocation();
        String keyword = error.getKeyword();
        switch (keyword) {
            case "required" -> fail(keyword, at.append(error.getProperty()), MissingNode.getInstance(), schema);
            case "dependentRequired" ->
                fail(keyword, at.append(error.getArguments()[0].toString()), MissingNode.getInstance(), schema);
            case "minContains" ->
                fail(schema.keywords().has(keyword) ? keyword : "contains", at, error.getInstanceNode(), schema);
            default -> fail(keyword, at, error.getInstanceNode(), schema);
        }
    }

    List<SchemaMismatch> mismatches() {
        Set<SchemaMismatch> mismatches = new LinkedHashSet<>();
        for (Error error : getErrors()) {
            JsonPath path = toJsonPath(error.getInstanceLocation());
            Schema schema = (Schema) error.getArguments()[0];
            mismatches.add(new SchemaMismatch(error.getKeyword(), path, error.getInstanceNode(), schema));
        }
        List<SchemaMismatch> causes = mismatches.stream()
                .filter(mismatch -> !mismatch.isUnevaluatedButDeclared())
                .toList();
        mismatches.removeIf(mismatch ->
                mismatch.isUnevaluatedButDeclared() && causes.stream().anyMatch(mismatch::sharesParentWith));
        mismatches.addAll(hiddenProperties);
        return List.copyOf(mismatches);
    }

    private static JsonPath toJsonPath(NodePath path) {
        Deque<Object> steps = new ArrayDeque<>();
        for (NodePath at = path; at.getParent() != null; at = at.getParent()) {
            steps.addFirst(at.getElement(-1));
        }
        return JsonPath.of(List.copyOf(steps));
    }

    private boolean hasRoomFor(String keyword) {
        List<Error> errors = getErrors();
        return errors.size() < MAX_KEPT_ERRORS
                || errors.subList(MAX_KEPT_ERRORS, errors.size()).stream()
                        .noneMatch(kept -> kept.getKeyword().equals(keyword));
    }
}
