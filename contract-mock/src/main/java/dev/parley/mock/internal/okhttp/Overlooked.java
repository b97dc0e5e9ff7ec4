package dev.parley.mock.internal.okhttp;

import dev.parley.internal.Warnings;
import dev.parley.internal.routing.Route;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;

/** A request to a real service that an interceptor let pass unseen. No message shows its path, which may hold a secret. */
public record Overlooked(String method, String path, PathChoice choice) {
    /**
     * For a test in which nothing else was checked: why it fails, if only a prefix kept a request from being watched.
     * Else it only warns, since a client that many tests share may rightly call other paths.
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
                        + "\": set it to what stands before that, or exclude(...) the request.");
            }
        }
        if (!unasked.isEmpty()) {
            Warnings.once(
                    lead
                            + " in a test. Correct its include(...) or basePath(...), or exclude(...) what it should not check.");
        }
        return Optional.empty();
    }

    /** The operation that it would be checked by under another base path. */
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

    /** Whether a path is its operation's own, with no base path before it: then a shorter end of it means nothing. */
    private static boolean isBare(Route route, String path) {
        return Text.split(path, "/").size()
                == Text.split(route.endpoint().wirePath(), "/").size();
    }
}
