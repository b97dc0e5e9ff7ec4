package dev.parley.internal.document;

import dev.parley.ParleyException;
import dev.parley.internal.ContextClassLoaderLookup;
import dev.parley.internal.InputLimits;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.NameSuggestions;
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
public record SpecFileLocation(String uri, String name) {
    private static final String CLASS_PATH_PREFIX = "classpath:";

    private static final List<String> RESOURCE_FOLDERS = List.of("", "src/test/resources", "src/main/resources");

    /** Resolves a location as a URL, a class-path resource or a file of the project, in that order. */
    public static SpecFileLocation find(String location, ProjectContext project) {
        if (SpecUris.isHttp(location) || location.startsWith("file:") || location.startsWith("jar:")) {
            return new SpecFileLocation(normalizeUrl(location), SpecUris.redact(location));
        }
        String name =
                location.startsWith(CLASS_PATH_PREFIX) ? location.substring(CLASS_PATH_PREFIX.length()) : location;
        URL resource =
                name.isBlank() ? null : ContextClassLoaderLookup.loader().getResource(name.replaceFirst("^/", ""));
        if (resource != null) {
            return new SpecFileLocation(normalizeUrl(resource.toString()), name);
        }
        try {
            Path file = project.resolve(name);
            if (Files.exists(file) && name.equals(location)) {
                return of(file);
            }
            throw new ParleyException(
                    "There is no spec \"" + location + "\" on the class path or at " + file.toAbsolutePath() + "."
                            + hint(name, project) + " Give a class-path resource, a file or a URL.");
        } catch (InvalidPathException e) {
            throw new ParleyException("\"" + location + "\" is not a class-path resource, a file or a URL.", e);
        }
    }

    public static SpecFileLocation of(Path file) {
        return new SpecFileLocation(SpecUris.normalize(file.toAbsolutePath().toUri()), file.toString());
    }

    private static String normalizeUrl(String url) {
        try {
            return SpecUris.normalize(new URI(url.replace(" ", "%20")));
        } catch (URISyntaxException e) {
            throw new ParleyException("\"" + SpecUris.redact(url) + "\" is not a valid URL: " + e.getReason() + ".");
        }
    }

    /** Suggests a file, because on the command line, which lacks the user's class path, a resource needs its path. */
    private static String hint(String name, ProjectContext project) {
        Path file = Path.of(name);
        List<Path> roots = RESOURCE_FOLDERS.stream().map(project::resolve).toList();
        for (Path root : roots) {
            if (!file.isAbsolute() && Files.isRegularFile(root.resolve(file))) {
                return " There is \"" + root.resolve(file) + "\".";
            }
        }
        return NameSuggestions.hint(name, specsInSameFolder(file, roots));
    }

    private static List<String> specsInSameFolder(Path file, List<Path> roots) {
        List<String> names = new ArrayList<>();
        for (Path root : roots) {
            Path folder = root.resolve(file).toAbsolutePath().resolveSibling(".");
            String[] entries = folder.toFile().list();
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
            return TextFiles.readBytes(file.get(), name);
        }
        try {
            if (SpecUris.isHttp(uri)) {
                return SpecDownloader.fetch(uri, mayRedirect);
            }
            try (InputStream in = URI.create(uri).toURL().openStream()) {
                return InputLimits.readAtMost(InputLimits.FILE_BYTES, in, name);
            }
        } catch (IOException | IllegalArgumentException e) {
            String reason = SpecUris.redact(String.valueOf(e.getMessage()));
            throw new ParleyException("Cannot read " + name + ": " + reason + ". Check the address.", e);
        }
    }
}
