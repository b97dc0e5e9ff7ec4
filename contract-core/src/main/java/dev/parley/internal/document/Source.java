package dev.parley.internal.document;

import dev.parley.ParleyException;
import dev.parley.internal.ClassPath;
import dev.parley.internal.Limits;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The location of a spec file: its absolute URI, and its name in messages. */
public record Source(String uri, String name) {
    private static final String CLASS_PATH = "classpath:";

    private static final List<Path> RESOURCE_FOLDERS =
            List.of(Path.of(""), Path.of("src/test/resources"), Path.of("src/main/resources"));

    /** Resolves a location as a URL, a class-path resource or a file, in that order. */
    public static Source find(String location) {
        if (Uris.isHttp(location) || location.startsWith("file:") || location.startsWith("jar:")) {
            return new Source(parse(location), Uris.shown(location));
        }
        String name = location.startsWith(CLASS_PATH) ? location.substring(CLASS_PATH.length()) : location;
        URL resource =
                name.isBlank() ? null : ClassPath.loader().getResource(name.startsWith("/") ? name.substring(1) : name);
        if (resource != null) {
            return new Source(parse(resource.toString()), name);
        }
        try {
            Path file = Path.of(name);
            if (Files.exists(file) && name.equals(location)) {
                return of(file);
            }
            throw new ParleyException("There is no spec \"" + location + "\" on the class path or at "
                    + file.toAbsolutePath() + "." + hint(name, file)
                    + " Give a class-path resource, a file or a URL.");
        } catch (InvalidPathException e) {
            throw new ParleyException("\"" + location + "\" is not a class-path resource, a file or a URL.", e);
        }
    }

    public static Source of(Path file) {
        return new Source(Uris.normal(file.toAbsolutePath().toUri()), file.toString());
    }

    private static String parse(String url) {
        try {
            return Uris.normal(new URI(url.replace(" ", "%20")));
        } catch (URISyntaxException e) {
            throw new ParleyException("\"" + Uris.shown(url) + "\" is not a valid URL: " + e.getReason() + ".");
        }
    }

    /**
     * Suggests a file. The command line does not have the user's class path, so there a resource must be given as a
     * file path.
     */
    private static String hint(String name, Path file) {
        for (Path root : RESOURCE_FOLDERS) {
            if (!file.isAbsolute() && Files.isRegularFile(root.resolve(file))) {
                return " There is \"" + root.resolve(file) + "\".";
            }
        }
        return Nearest.hint(name, specsBeside(file));
    }

    private static List<String> specsBeside(Path file) {
        List<String> names = new ArrayList<>();
        for (Path root : RESOURCE_FOLDERS) {
            String[] entries = root.resolve(file)
                    .toAbsolutePath()
                    .resolveSibling(".")
                    .toFile()
                    .list();
            for (String entry : entries == null ? new String[0] : entries) {
                if (entry.matches(".*\\.(ya?ml|json)")) {
                    names.add(file.resolveSibling(entry).toString());
                }
            }
        }
        Collections.sort(names);
        return names;
    }

    /** The local file, if this is one. */
    public Optional<Path> file() {
        try {
            return uri.startsWith("file:") ? Optional.of(Path.of(URI.create(uri))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new ParleyException(name + " is not the address of a local file: " + e.getMessage() + ".", e);
        }
    }

    /** Reads the file. A redirect is followed only to a URI that {@code mayRedirect} allows. */
    byte[] read(Predicate<String> mayRedirect) {
        Optional<Path> file = file();
        if (file.isPresent()) {
            return TextFiles.bytes(file.get(), name);
        }
        try {
            if (Uris.isHttp(uri)) {
                return Download.fetch(uri, mayRedirect);
            }
            try (InputStream in = URI.create(uri).toURL().openStream()) {
                return Limits.readAtMost(Limits.FILE_BYTES, in, name);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new ParleyException(
                    "Cannot read " + name + ": " + Uris.shown(String.valueOf(e.getMessage())) + ". Check the address.",
                    e);
        }
    }
}
