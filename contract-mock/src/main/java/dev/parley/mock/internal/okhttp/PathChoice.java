package dev.parley.mock.internal.okhttp;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a real service's paths are watched. */
public record PathChoice(String base, List<Pattern> included, List<Pattern> excluded) {
    public static final PathChoice ALL = new PathChoice("", List.of(), List.of());

    public PathChoice including(String... globs) {
        return new PathChoice(base, plus(included, globs), excluded);
    }

    public PathChoice excluding(String... globs) {
        return new PathChoice(base, included, plus(excluded, globs));
    }

    public PathChoice under(String path) {
        return new PathChoice(rooted(path).replaceFirst("/+$", ""), included, excluded);
    }

    /** The path without the base, if it is watched. */
    public Optional<String> watched(String path) {
        if (!(path + "/").startsWith(base + "/")) {
            return Optional.empty();
        }
        String own = path.equals(base) ? "/" : path.substring(base.length());
        Predicate<Pattern> matches = pattern -> pattern.matcher(own).matches();
        return (included.isEmpty() || included.stream().anyMatch(matches))
                        && excluded.stream().noneMatch(matches)
                ? Optional.of(own)
                : Optional.empty();
    }

    private static List<Pattern> plus(List<Pattern> known, String[] globs) {
        return Stream.concat(known.stream(), Arrays.stream(globs).map(PathChoice::compiled))
                .toList();
    }

    /** {@code /castles/**} takes in {@code /castles} itself. */
    private static Pattern compiled(String glob) {
        boolean isTree = rooted(glob).endsWith("/**");
        String stem = isTree ? glob.substring(0, glob.length() - "/**".length()) : glob;
        return Pattern.compile(Text.split(stem, "**").stream()
                .map(part -> Text.split(part, "*").stream().map(Pattern::quote).collect(Collectors.joining("[^/]*")))
                .collect(Collectors.joining(".*", "", isTree ? "(/.*)?" : "")));
    }

    private static String rooted(String path) {
        if (!path.startsWith("/")) {
            throw new ParleyException("\"" + path + "\" matches no path. Begin it with a slash, as in /castles/**.");
        }
        return path;
    }
}
