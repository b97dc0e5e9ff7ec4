package dev.parley.mock.internal.okhttp;

import dev.parley.internal.Warnings;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * A request to a real service that an interceptor did not check. Messages never show its path, which may contain a
 * secret.
 */
public record Overlooked(String method, String path, PathChoice choice) {
    /**
     * For a test in which nothing else was checked, returns a failure message if a request was skipped only because of
     * a path prefix. Otherwise it only warns, because a client that many tests share may have good reason to call other
     * paths.
     */
    public static Optional<String> judge(List<Overlooked> all, OpenApi spec, String provider) {
        List<Overlooked> unasked =
                all.stream().filter(one -> !one.choice.excludes(one.path)).toList();
        String lead = provider + ": a RecordingInterceptor saw requests and checked none";
        for (Overlooked one : unasked) {
            Optional<Endpoint> meant = one.meant(spec);
            if (meant.isPresent()) {
                return Optional.of(lead + ", though one ends like "
                        + meant.get().method() + " " + meant.get().path() + ". Its basePath is \"" + one.choice.base()
                        + "\": set it to the prefix before that path, or exclude(...) the request.");
            }
        }
        if (!unasked.isEmpty()) {
            Warnings.once(
                    lead
                            + " in a test. Correct its include(...) or basePath(...), or exclude(...) what it should not check.");
        }
        return Optional.empty();
    }

    /** Returns the operation that the request would be validated against with a different base path. */
    private Optional<Endpoint> meant(OpenApi spec) {

        for (int at = 0; at >= 0; at = path.indexOf('/', at + 1)) {
            String end = path.substring(at);
            List<Route> routes = spec.router().routes(method, end);
            if (!routes.isEmpty()) {
                if (choice.chooses(end)) {
                    return Optional.of(routes.get(0).endpoint());
                }
                if (isBare(routes.get(0), end)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Whether the path is the operation's own path, without a base path. Then shorter suffixes are not worth trying.
     */
    private static boolean isBare(Route route, String path) {
        return Text.split(path, "/").size()
                == Text.split(route.endpoint().wirePath(), "/").size();
    }
}
