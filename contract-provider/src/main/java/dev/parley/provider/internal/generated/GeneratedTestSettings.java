package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The {@code parley.generated.*} settings of a run. */
record GeneratedTestSettings(
        long seed, boolean isReadOnly, int maxRequests, Set<Endpoint> skipped, GeneratedTestViolationCodes codes) {

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS", "QUERY");

    static GeneratedTestSettings of(OpenApiSpec spec, ProjectContext project) {
        String seed = project.get(Setting.GENERATED_SEED).orElse("0");
        String max = project.get(Setting.GENERATED_MAX_REQUESTS).orElse("200");
        if (!seed.matches("-?\\d+") || new BigInteger(seed).bitLength() >= Long.SIZE) {
            throw new ParleyException("The seed must be a whole number, not \"" + seed + "\".");
        }
        if (!max.matches("[1-9]\\d{0,6}")) {
            throw new ParleyException("The maximum number of requests for an operation must be a number above 0,"
                    + " such as 200, not \"" + max + "\".");
        }
        return new GeneratedTestSettings(
                Long.parseLong(seed),
                project.flag(Setting.GENERATED_READ_ONLY),
                Integer.parseInt(max),
                project.list(Setting.GENERATED_SKIP).stream()
                        .map(spec::operation)
                        .collect(Collectors.toSet()),
                GeneratedTestViolationCodes.of(spec, project));
    }

    static boolean isSafe(Endpoint endpoint) {
        return SAFE_METHODS.contains(endpoint.method());
    }

    /** Returns the reason why an operation must not be called, even to create data for another operation. */
    Optional<String> skipReason(Endpoint endpoint) {
        if (skipped.contains(endpoint)) {
            return Optional.of("it is listed to be skipped");
        }
        return isReadOnly && !isSafe(endpoint) ? Optional.of("the run is read-only") : Optional.empty();
    }
}
