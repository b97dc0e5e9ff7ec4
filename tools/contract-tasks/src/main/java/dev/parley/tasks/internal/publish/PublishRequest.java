package dev.parley.tasks.internal.publish;

import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A version to publish.
 *
 * @param service by default, the manifest's
 * @param version by default, {@code parley.version}, or else the manifest's
 * @param spec by default, that of the manifest's first HTTP interface
 * @param consumers other names that its fixtures are recorded under
 * @param labels those with a blank value are left out
 * @param ignoresBuild whether only the store decides which fixtures it relies on, and no build folder is read
 */
public record PublishRequest(
        Optional<String> service,
        Optional<String> version,
        Optional<OpenApiSpec> spec,
        Optional<ServiceManifest> manifest,
        List<String> consumers,
        Map<String, String> labels,
        boolean refusesBreaking,
        boolean isForced,
        boolean ignoresBuild) {
    public static final List<String> LABELS = List.of("branch", "commit", "owner", "team");
}
