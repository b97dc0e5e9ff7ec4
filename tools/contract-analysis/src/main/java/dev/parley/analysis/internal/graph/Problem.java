package dev.parley.analysis.internal.graph;

import java.util.List;

/**
 * Something that is wrong with a graph, or worth a look.
 *
 * @param code {@code cycle}, {@code conflict}, {@code unresolved}, {@code undeclared} or {@code unused}
 * @param services those that it is about
 */
public record Problem(String code, boolean isError, List<String> services, String message, String next) {
    public String level() {
        return isError ? "error" : "warning";
    }
}
