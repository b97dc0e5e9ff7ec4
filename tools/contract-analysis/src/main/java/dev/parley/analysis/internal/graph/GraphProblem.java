package dev.parley.analysis.internal.graph;

import java.util.List;

/**
 * An error or warning about a service graph.
 *
 * @param code {@code cycle}, {@code conflict}, {@code unresolved}, {@code undeclared} or {@code unused}
 * @param services the services involved
 */
public record GraphProblem(String code, boolean isError, List<String> services, String message, String nextStep) {
    public String level() {
        return isError ? "error" : "warning";
    }
}
