package dev.parley.provider.internal.replay;

import dev.parley.internal.spec.Endpoint;
import dev.parley.provider.internal.http.Address;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which path goes before a fixture's own. Nothing is probed: a wrong guess would pass each fixture of a 404. */
public final class BasePath {
    private BasePath() {}

    /** The base path, where {@code chosen} is the user's replacement for the spec's. */
    public static String of(Address url, Endpoint endpoint, @Nullable String chosen) {
        String given = url.path();
        if (chosen != null) {
            String base = ("/" + chosen.strip()).replaceFirst("^/+", "/").replaceFirst("/+$", "");
            return given.endsWith(base) ? given : given + base;
        }
        List<String> declared = endpoint.basePaths();
        if (declared.contains(given)) {
            return given;
        }
        return declared.stream()
                .filter(base -> base.startsWith(given + "/") && base.indexOf('{') < 0)
                // Some specs repeat their server's path in each of their own.
                .filter(base -> !endpoint.wirePath().startsWith(base + "/"))
                .findFirst()
                .orElse(given);
    }
}
