package dev.parley.analysis.internal.lint.checks;

import dev.parley.analysis.internal.lint.RawLintFinding;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.ctr.ConvertedCtrFile;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.EnumNames;
import java.util.Set;

/** Checks the parts of a CTR file that its translation to OpenAPI does not cover. */
final class CtrLintChecks {
    private static final Set<String> WRITE_METHODS = Set.of("POST", "PUT", "PATCH", "DELETE");

    private CtrLintChecks() {}

    static void check(ConvertedCtrFile ctr, OpenApiSpec spec, SpecLintFindings findings) {
        ctr.problems().forEach(problem -> {
            SpecLintRule rule =
                    EnumNames.parse(SpecLintRule.class, problem.code()).orElseThrow();
            findings.add(new RawLintFinding(rule, spec.name(), problem.line(), problem.message()));
        });
        for (Endpoint endpoint : spec.operations()) {
            if (WRITE_METHODS.contains(endpoint.method())
                    && !endpoint.node().has(ConvertedCtrFile.RATE_LIMIT_EXTENSION)) {
                String message = endpoint
                        + " writes, and has no rate limit. Add one, such as rate_limit: {requests: 30, window: 60s}.";
                findings.add(SpecLintRule.MISSING_RATE_LIMIT, endpoint.node(), message);
            }
        }
    }
}
