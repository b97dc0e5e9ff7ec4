package dev.parley.analysis.internal.lint;

import dev.parley.internal.ctr.Ctr;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import java.util.Locale;
import java.util.Set;

/** Checks the parts of a CTR file that its translation to OpenAPI does not cover. */
final class CtrRules {
    private static final Set<String> WRITES = Set.of("POST", "PUT", "PATCH", "DELETE");

    private CtrRules() {}

    static void check(Ctr ctr, OpenApi spec, Notes notes) {
        ctr.faults()
                .forEach(fault -> notes.add(new Note(
                        LintRule.valueOf(fault.code().toUpperCase(Locale.ROOT).replace('-', '_')),
                        spec.name(),
                        fault.line(),
                        fault.message())));
        for (Endpoint endpoint : spec.operations()) {
            if (WRITES.contains(endpoint.method()) && !endpoint.node().has(Ctr.RATE_LIMIT)) {
                notes.add(
                        LintRule.MISSING_RATE_LIMIT,
                        endpoint.node(),
                        endpoint
                                + " writes, and has no rate limit. Add one, such as rate_limit: {requests: 30, window: 60s}.");
            }
        }
    }
}
