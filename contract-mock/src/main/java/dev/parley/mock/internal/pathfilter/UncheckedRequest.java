package dev.parley.mock.internal.pathfilter;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.MatchedRoute;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;

/** A request to a real service that an interceptor did not check. Its path may be secret, so messages omit it. */
public record UncheckedRequest(String method, String path, RecordingPathFilter pathFilter) {
    /**
     * For a test in which nothing else was checked, returns a failure message if a request was skipped only because of
     * a path prefix. Otherwise it only warns, because a client that many tests share may have good reason to call other
     * paths.
     */
    public static Optional<String> failureMessage(
            List<UncheckedRequest> all, OpenApiSpec spec, String provider, ProjectContext project) {
        List<UncheckedRequest> notExcluded = all.stream()
                .filter(skipped -> !skipped.pathFilter.excludes(skipped.path))
                .toList();
        String prefix = provider + ": a RecordingInterceptor saw requests and checked none";
        for (UncheckedRequest skipped : notExcluded) {
            Endpoint operation = skipped.likelyOperation(spec).orElse(null);
            if (operation != null) {
                return Optional.of(prefix + ", though one ends like " + operation.method() + " " + operation.path()
                        + ". Its basePath is \"" + skipped.pathFilter.basePath()
                        + "\": set it to the prefix before that path, or exclude(...) the request.");
            }
        }
        if (!notExcluded.isEmpty()) {
            project.warn(prefix + " in a test. Correct its include(...) or basePath(...), "
                    + "or exclude(...) what it should not check.");
        }
        return Optional.empty();
    }

    /** Returns the operation that the request would be validated against with a different base path. */
    private Optional<Endpoint> likelyOperation(OpenApiSpec spec) {

        for (int at = 0; at >= 0; at = path.indexOf('/', at + 1)) {
            String suffix = path.substring(at);
            List<MatchedRoute> routes = spec.router().routes(method, suffix);
            if (!routes.isEmpty()) {
                if (pathFilter.selects(suffix)) {
                    return Optional.of(routes.get(0).endpoint());
                }
                if (hasNoBasePath(routes.get(0), suffix)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the path is the operation's own, without a base path. Then shorter suffixes are not worth trying. */
    private static boolean hasNoBasePath(MatchedRoute route, String path) {
        return Text.split(path, "/").size()
                == Text.split(route.endpoint().requestPath(), "/").size();
    }
}
