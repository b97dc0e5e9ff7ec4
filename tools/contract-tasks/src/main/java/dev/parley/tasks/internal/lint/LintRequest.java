package dev.parley.tasks.internal.lint;

import dev.parley.analysis.lint.Level;
import dev.parley.tasks.internal.source.ContractSource;
import java.util.List;

/**
 * A spec or manifest to lint. The caller closes the source.
 *
 * @param rules levels such as {@code missing-tag=off}, which override the setting {@code parley.lint}
 * @param failOn the lowest level that fails
 */
public record LintRequest(ContractSource source, List<String> rules, Level failOn) {
    public LintRequest(ContractSource source) {
        this(source, List.of(), Level.ERROR);
    }
}
