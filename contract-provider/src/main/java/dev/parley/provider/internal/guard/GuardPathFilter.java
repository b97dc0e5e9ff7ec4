package dev.parley.provider.internal.guard;

import dev.parley.ParleyException;
import dev.parley.internal.http.PathPattern;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.PercentEncoding;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides from include and exclude patterns which paths a guard checks. */
public final class GuardPathFilter {
    private final List<PathPattern> included;
    private final List<PathPattern> excluded;

    public GuardPathFilter(List<String> included, List<String> excluded) {
        this.included = included.stream().map(GuardPathFilter::parse).toList();
        this.excluded = excluded.stream().map(GuardPathFilter::parse).toList();
    }

    public boolean includes(String path) {
        return PathPattern.selects(included, excluded, path);
    }

    /** Whether a pattern can match a path of the spec. A segment with a variable may be any segment. */
    public static boolean canMatch(String pattern, OpenApiSpec spec) {
        return spec.operations().stream()
                .flatMap(GuardPathFilter::pathTemplates)
                .map(template -> PercentEncoding.decode(template.replaceAll("[^/]*\\{[^/]*", "*")))
                .anyMatch(parse(pattern)::overlaps);
    }

    /** Any prefix of a base path may be the context path. */
    private static Stream<String> pathTemplates(Endpoint endpoint) {
        Stream<String> tails = endpoint.basePaths().stream()
                .flatMap(base -> IntStream.range(0, base.length())
                        .filter(at -> base.charAt(at) == '/')
                        .mapToObj(base::substring));
        return Stream.concat(Stream.of(""), tails).map(base -> base + endpoint.requestPath());
    }

    private static PathPattern parse(String pattern) {
        if (!pattern.startsWith("/") && !pattern.startsWith("**")) {
            throw new ParleyException(
                    "The path pattern \"" + pattern + "\" can match nothing. Start it with a slash, as in /health/**.");
        }
        return PathPattern.ofAntStyle(pattern);
    }
}
