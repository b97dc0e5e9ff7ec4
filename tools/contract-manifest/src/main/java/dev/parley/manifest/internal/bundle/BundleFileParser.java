package dev.parley.manifest.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecDocument;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.PercentEncoding;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Parses the files of a bundle. Their {@code $ref}s are resolved only inside the bundle. */
public final class BundleFileParser {
    /** No path can name this folder, so a reference that leaves it with ".." cannot come back in. */
    private static final String ROOT_URI = "bundle:/%00/";

    private static final Pattern REFERENCE_POINTER =
            Pattern.compile("(?s).*/(\\$ref|\\$dynamicRef|discriminator/(defaultMapping|mapping/[^/]*))");

    private BundleFileParser() {}

    public static SpecDocuments readSpec(BundleFiles files, String path) {
        return SpecDocuments.read(source(files, path), address -> fetch(files, address));
    }

    /** Decides by the file name. */
    public static boolean isJsonOrYaml(String path) {
        return path.matches("(?is).*\\.(json|ya?ml)");
    }

    /** Returns the path of a file and, if it is JSON or YAML, the paths of all files that it refers to. */
    public static Set<String> referencedPaths(BundleFiles files, String path) {
        byte[] content = readBytes(files, path);
        try {
            return isJsonOrYaml(path)
                    ? referencedPaths(parse(files, path, content).document().documents())
                    : Set.of(BundleFiles.normalize(path));
        } catch (ParleyException notParsed) {
            return Set.of(BundleFiles.normalize(path));
        }
    }

    /** Reads a JSON Schema in JSON or YAML. Its errors are collected as warnings of its documents, not printed. */
    public static Schema readSchema(BundleFiles files, String path) {
        return new SchemaCache().at(parse(files, path), MessageDirection.REQUEST);
    }

    /** Parses any JSON or YAML file. */
    public static SpecNode parse(BundleFiles files, String path) {
        return parse(files, path, readBytes(files, path));
    }

    public static SpecNode parse(BundleFiles files, String path, byte[] content) {
        SpecFileLocation source = source(files, path);
        JsonNode value = Json.parseFile(content, source.name());
        return SpecDocuments.ofSchema(source, value, address -> fetch(files, address))
                .root();
    }

    /** Throws {@link ParleyException}, suggesting the most similar name, if the file does not exist. */
    public static byte[] readBytes(BundleFiles files, String path) {
        return files.read(path).orElseThrow(() -> missingFileError(files, path));
    }

    private static ParleyException missingFileError(BundleFiles files, String path) {
        String normalized = BundleFiles.normalize(path);
        return new ParleyException("There is no file " + files.displayName(normalized) + "."
                + NameSuggestions.hint(normalized, files.list(normalized.substring(0, normalized.lastIndexOf('/') + 1)))
                + " Paths start at the manifest's folder.");
    }

    /** Ignores broken references, which lint reports. */
    private static Set<String> referencedPaths(SpecDocuments documents) {
        Set<String> paths = new TreeSet<>();
        for (int known = -1; known < paths.size(); ) {
            known = paths.size();
            for (SpecDocument file : documents.loaded()) {
                if (file.uri().startsWith(ROOT_URI)
                        && paths.add(PercentEncoding.decode(file.uri().substring(ROOT_URI.length())))) {
                    followReferences(file.root());
                }
            }
        }
        return paths;
    }

    private static void followReferences(SpecNode node) {
        if (node.value().isTextual()
                && REFERENCE_POINTER.matcher(node.pointer()).matches()) {
            try {
                node.referenceTarget();
            } catch (InvalidSpecException leftToLint) {
                // The other references are still followed.
            }
        }
        node.children().forEach(BundleFileParser::followReferences);
    }

    private static SpecFileLocation source(BundleFiles files, String path) {
        String normalized = BundleFiles.normalize(path);
        return new SpecFileLocation(ROOT_URI + PercentEncoding.encode(normalized, "/"), files.displayName(normalized));
    }

    private static byte[] fetch(BundleFiles files, String address) {
        if (!address.startsWith(ROOT_URI)) {
            throw new PathOutsideBundleException("It");
        }
        return readBytes(files, PercentEncoding.decode(address.substring(ROOT_URI.length())));
    }
}
