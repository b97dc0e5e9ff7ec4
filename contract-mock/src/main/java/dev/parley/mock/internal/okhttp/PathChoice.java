package dev.parley.mock.internal.okhttp;

import dev.parley.ParleyException;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Percent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Selects the paths of a real service that are validated and recorded. */
public final class PathChoice {
    public static final PathChoice ALL = new PathChoice("", List.of(), List.of());

    private final String base;
    private final List<Glob> included;
    private final List<Glob> excluded;

    private PathChoice(String base, List<Glob> included, List<Glob> excluded) {
        this.base = base;
        this.included = included;
        this.excluded = excluded;
    }

    /** Throws if a pattern matches no operation, because that would silently turn validation off. */
    public PathChoice including(OpenApi spec, String... globs) {
        for (String text : globs) {
            Glob glob = new Glob(rooted(text));
            if (spec.operations().stream().noneMatch(endpoint -> reaches(glob, endpoint))) {
                throw new ParleyException("include(\"" + text + "\") matches no operation of " + spec.name() + "."
                        + Nearest.hint(
                                text,
                                spec.operations().stream()
                                        .map(Endpoint::wirePath)
                                        .toList())
                        + " A prefix that the spec does not name belongs in basePath(...).");
            }
        }
        return new PathChoice(base, plus(included, globs), excluded);
    }

    public PathChoice excluding(String... globs) {
        return new PathChoice(base, included, plus(excluded, globs));
    }

    public PathChoice under(String path) {
        return new PathChoice(rooted(path).replaceFirst("/+$", ""), included, excluded);
    }

    /** Returns the path without the base path, if the filter selects it. */
    public Optional<String> watched(String path) {
        return belowBase(path).filter(this::chooses);
    }

    String base() {
        return base;
    }

    /** Tests a path from which the base path has been removed. */
    boolean chooses(String path) {
        return (included.isEmpty() || anyMatches(included, path)) && !anyMatches(excluded, path);
    }

    /** Whether the user explicitly excluded this path. */
    boolean excludes(String path) {
        return anyMatches(excluded, belowBase(path).orElse(path));
    }

    private Optional<String> belowBase(String path) {
        return (path + "/").startsWith(base + "/")
                ? Optional.of(path.equals(base) ? "/" : path.substring(base.length()))
                : Optional.empty();
    }

    private static boolean anyMatches(List<Glob> globs, String path) {
        return globs.stream().anyMatch(glob -> glob.matches(path));
    }

    private static boolean reaches(Glob glob, Endpoint endpoint) {
        String path = Percent.encode(endpoint.wirePath(), "/:@!$&'()*+,;=%{}[]");
        return glob.overlaps(path)
                || endpoint.basePaths().stream()
                        .anyMatch(base -> glob.overlaps(base + path) || (path.equals("/") && glob.overlaps(base)));
    }

    private static List<Glob> plus(List<Glob> known, String[] globs) {
        return Stream.concat(known.stream(), Arrays.stream(globs).map(text -> new Glob(rooted(text))))
                .toList();
    }

    private static String rooted(String path) {
        if (!path.startsWith("/")) {
            throw new ParleyException("\"" + path + "\" matches no path. Begin it with a slash, as in /castles/**.");
        }
        return path;
    }
}
