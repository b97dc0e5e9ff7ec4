package dev.parley.tasks.internal.verify;

import dev.parley.provider.internal.replay.ReplayOptions;
import java.util.Map;
import java.util.Optional;

/**
 * A running provider to verify. All other options are settings of the project.
 *
 * @param provider blank to run generated tests only
 * @param spec its own OpenAPI file or URL; by default, the one in the store
 * @param generatedParams if present, generated tests run too, with these values for parameters and body fields
 */
public record VerifyRequest(
        String provider,
        Optional<String> spec,
        String url,
        ReplayOptions options,
        Optional<Map<String, String>> generatedParams,
        VerificationListener listener) {}
