package dev.parley.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.networknt.schema.Error;
import com.networknt.schema.ExecutionContext;
import com.networknt.schema.path.NodePath;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * One validation of one value by the engine. It links each error to Parley's {@link Schema}, and limits time and
 * memory.
 */
@SuppressWarnings("AvoidCommonTypeNames")
final class Evaluation extends ExecutionContext {
    /** After this many errors, only the first further error of each keyword is kept. */
    private static final int KEPT_ERRORS = Limits.VIOLATIONS;

    private static final int STEPS_PER_CLOCK_READING = 64;

    /**
     * Read-only or write-only properties that were sent in the wrong direction. They are separate from the errors, so
     * that they do not affect which branch matches.
     */
    private final List<Mismatch> hidden = new ArrayList<>(0);

    private int steps;
    private long deadline;

    /** Counts a step, and throws {@link LimitExceeded} if the run has taken too long. */
    void step() {
        if (++steps % STEPS_PER_CLOCK_READING != 0) {
            return;
        }
        if (steps == STEPS_PER_CLOCK_READING) {
            deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Limits.VALIDATION_SECONDS);
        } else if (System.nanoTime() - deadline > 0) {
            throw new LimitExceeded(
                    "checking one value took longer than the limit of " + Limits.VALIDATION_SECONDS + " s");
        }
    }

    void fail(String keyword, NodePath at, JsonNode value, Schema schema) {
        if (hasRoomFor(keyword)) {
            getErrors()
                    .add(Error.builder()
                            .keyword(keyword)
                            .instanceLocation(at)
                            .instanceNode(value)
                            .messageSupplier(() -> keyword)
                            .arguments(schema)
                            .build());
        }
    }

    void noteHidden(NodePath at, JsonNode value, Schema schema) {
        if (hidden.size() < KEPT_ERRORS) {
            hidden.add(new Mismatch(schema.direction().hidingKeyword(), steps(at), value, schema));
        }
    }

    boolean isClean() {
        return getErrors().isEmpty() && hidden.isEmpty();
    }

    /** Adds errors that {@link #trial} returned. */
    void failAll(List<Error> errors) {
        for (Error error : errors) {
            if (hasRoomFor(error.getKeyword())) {
                getErrors().add(error);
            }
        }
    }

    /** Evaluates a branch, and returns its errors without adding them. */
    List<Error> trial(Schema branch, int index, JsonNode value, NodePath at) {
        List<Error> outer = getErrors();
        List<Error> inner = new ArrayList<>();
        int hiddenBefore = hidden.size();
        setErrors(inner);
        evaluationPathAddLast(index);
        branch.evaluator().apply(this, value, at);
        evaluationPathRemoveLast();
        setErrors(outer);
        if (!inner.isEmpty()) {
            hidden.subList(hiddenBefore, hidden.size()).clear();
        }
        return inner;
    }

    /** Called by the engine's built-in keywords. */
    @Override
    public void addError(Error error) {
        Schema schema = ((Translation) getEvaluationSchema().getLast().getSchemaNode()).schema();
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

    List<Mismatch> mismatches() {
        Set<Mismatch> mismatches = new LinkedHashSet<>();
        for (Error error : getErrors()) {
            mismatches.add(new Mismatch(
                    error.getKeyword(), steps(error.getInstanceLocation()), error.getInstanceNode(), (Schema)
                            error.getArguments()[0]));
        }
        List<Mismatch> causes = mismatches.stream()
                .filter(mismatch -> !mismatch.isUnevaluatedButDeclared())
                .toList();
        mismatches.removeIf(mismatch ->
                mismatch.isUnevaluatedButDeclared() && causes.stream().anyMatch(mismatch::liesBeside));
        mismatches.addAll(hidden);
        return List.copyOf(mismatches);
    }

    private static List<Object> steps(NodePath path) {
        Deque<Object> steps = new ArrayDeque<>();
        for (NodePath at = path; at.getParent() != null; at = at.getParent()) {
            steps.addFirst(at.getElement(-1));
        }
        return List.copyOf(steps);
    }

    private boolean hasRoomFor(String keyword) {
        List<Error> errors = getErrors();
        return errors.size() < KEPT_ERRORS
                || errors.subList(KEPT_ERRORS, errors.size()).stream()
                        .noneMatch(kept -> kept.getKeyword().equals(keyword));
    }
}
