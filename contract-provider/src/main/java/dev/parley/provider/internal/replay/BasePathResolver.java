package dev.parley.provider.internal.replay;

import dev.parley.internal.spec.Endpoint;
import dev.parley.provider.internal.http.ProviderUrl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the base path to put before a fixture's path. It does not probe the provider, because with a wrong guess
 * every fixture that expects a 404 would pass.
 */
public final class BasePathResolver {
    private BasePathResolver() {}

    /** Returns the base path. If {@code override} is set, it replaces the spec's base path. */
    public static String resolve(ProviderUrl url, Endpoint endpoint, @Nullable String override) {
        String given = url.path();
        if (override != null) {
            String base = ("/" + override.strip()).replaceFirst("^/+", "/").replaceFirst("/+$", "");
            return given.endsWith(base) ? given : given + base;
        }
        List<String> declared = endpoint.basePaths();
        if (declared.contains(given)) {
            return given;
        }
        return declared.stream()
                .filter(base -> base.startsWith(given + "/") && base.indexOf('{') < 0)
                // Some specs repeat the server's base path in each operation's path.
                .filter(base -> !endpoint.requestPath().startsWith(base + "/"))
                .findFirst()
                .orElse(given);
    }
}
