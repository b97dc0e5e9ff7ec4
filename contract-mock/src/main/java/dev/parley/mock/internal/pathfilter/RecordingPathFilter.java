package dev.parley.mock.internal.pathfilter;

import dev.parley.ParleyException;
import dev.parley.internal.http.PathPattern;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.PercentEncoding;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Selects the paths of a real service that are validated and recorded. */
public final class RecordingPathFilter {
    public static final RecordingPathFilter ALL = new RecordingPathFilter("", List.of(), List.of());

    private final String basePath;
    private final List<PathPattern> included;
    private final List<PathPattern> excluded;

    private RecordingPathFilter(String basePath, List<PathPattern> included, List<PathPattern> excluded) {
        this.basePath = basePath;
        this.included = included;
        this.excluded = excluded;
    }

    /** Throws if a pattern matches no operation, because that would silently turn validation off. */
    public RecordingPathFilter including(OpenApiSpec spec, String... globs) {
        for (String text : globs) {
            PathPattern glob = PathPattern.ofGlob(requireLeadingSlash(text));
            if (spec.operations().stream().noneMatch(endpoint -> matchesOperation(glob, endpoint))) {
                List<String> paths =
                        spec.operations().stream().map(Endpoint::requestPath).toList();
                throw new ParleyException("include(\"" + text + "\") matches no operation of " + spec.name() + "."
                        + NameSuggestions.hint(text, paths)
                        + " A prefix that the spec does not name belongs in basePath(...).");
            }
        }
        return new RecordingPathFilter(basePath, plus(included, globs), excluded);
    }

    public RecordingPathFilter excluding(String... globs) {
        return new RecordingPathFilter(basePath, included, plus(excluded, globs));
    }

    public RecordingPathFilter withBasePath(String path) {
        return new RecordingPathFilter(requireLeadingSlash(path).replaceFirst("/+$", ""), included, excluded);
    }

    /** Returns the path without the base path, if the filter selects it. */
    public Optional<String> relativePathIfSelected(String path) {
        return stripBasePath(path).filter(this::selects);
    }

    String basePath() {
        return basePath;
    }

    /** Tests a path from which the base path has been removed. */
    boolean selects(String path) {
        return PathPattern.selects(included, excluded, path);
    }

    /** Whether the user explicitly excluded this path. */
    boolean excludes(String path) {
        return PathPattern.anyMatches(excluded, stripBasePath(path).orElse(path));
    }

    private Optional<String> stripBasePath(String path) {
        return (path + "/").startsWith(basePath + "/")
                ? Optional.of(path.equals(basePath) ? "/" : path.substring(basePath.length()))
                : Optional.empty();
    }

    private static boolean matchesOperation(PathPattern glob, Endpoint endpoint) {
        String path = PercentEncoding.encode(endpoint.requestPath(), "/:@!$&'()*+,;=%{}[]");
        return glob.overlaps(path)
                || endpoint.basePaths().stream()
                        .anyMatch(base -> glob.overlaps(base + path) || (path.equals("/") && glob.overlaps(base)));
    }

    private static List<PathPattern> plus(List<PathPattern> known, String[] globs) {
        return Stream.concat(
                        known.stream(), Arrays.stream(globs).map(text -> PathPattern.ofGlob(requireLeadingSlash(text))))
                .toList();
    }

    private static String requireLeadingSlash(String path) {
        if (!path.startsWith("/")) {
            throw new ParleyException("\"" + path + "\" matches no path. Begin it with a slash, as in /castles/**.");
        }
        return path;
    }
}
