package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.document.Document;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.Source;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Schemas;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Percent;
import java.util.Set;
import java.util.TreeSet;

/** Parses the files of a bundle. Their {@code $ref}s are resolved only inside the bundle. */
public final class BundleDocuments {
    /** No path can name this folder, so a reference that leaves it with ".." cannot come back in. */
    private static final String ROOT = "bundle:/%00/";

    private BundleDocuments() {}

    public static Documents spec(BundleFiles files, String path) {
        return Documents.read(source(files, path), address -> fetch(files, address));
    }

    /** Decides by the file name. */
    public static boolean isData(String path) {
        return path.matches("(?is).*\\.(json|ya?ml)");
    }

    /** Returns the path of a file and, if it is JSON or YAML, the paths of all files that it refers to. */
    public static Set<String> reachedFrom(BundleFiles files, String path) {
        byte[] content = content(files, path);
        try {
            return isData(path)
                    ? reachedFrom(data(files, path, content).document().all())
                    : Set.of(BundleFiles.inside(path));
        } catch (ParleyException notParsed) {
            return Set.of(BundleFiles.inside(path));
        }
    }

    /**
     * Reads a JSON Schema in JSON or YAML. Errors in it are collected as warnings of its documents, and are not
     * printed.
     */
    public static Schema schema(BundleFiles files, String path) {
        return new Schemas().at(data(files, path), Direction.REQUEST);
    }

    /** Parses any JSON or YAML file. */
    public static Node data(BundleFiles files, String path) {
        return data(files, path, content(files, path));
    }

    static Node data(BundleFiles files, String path, byte[] content) {
        Source source = source(files, path);
        return Documents.ofSchema(source, Json.parseFile(content, source.name()), address -> fetch(files, address))
                .root();
    }

    /** Throws {@link ParleyException}, suggesting the most similar name, if the file does not exist. */
    public static byte[] content(BundleFiles files, String path) {
        return files.read(path).orElseThrow(() -> missing(files, path));
    }

    public static ParleyException missing(BundleFiles files, String path) {
        String plain = BundleFiles.inside(path);
        return new ParleyException("There is no file " + files.name(plain) + "."
                + Nearest.hint(plain, files.list(plain.substring(0, plain.lastIndexOf('/') + 1)))
                + " Paths start at the manifest's folder.");
    }

    /** Ignores broken references, which lint reports. */
    private static Set<String> reachedFrom(Documents documents) {
        Set<String> paths = new TreeSet<>();
        for (int known = -1; known < paths.size(); ) {
            known = paths.size();
            for (Document file : documents.loaded()) {
                if (file.uri().startsWith(ROOT)
                        && paths.add(Percent.decode(file.uri().substring(ROOT.length())))) {
                    follow(file.root());
                }
            }
        }
        return paths;
    }

    private static void follow(Node node) {
        if (node.value().isTextual()
                && node.pointer()
                        .matches("(?s).*/(\\$ref|\\$dynamicRef|discriminator/(defaultMapping|mapping/[^/]*))")) {
            try {
                node.target();
            } catch (SpecFlaw leftToLint) {
                // The other references are still followed.
            }
        }
        node.members().forEach(BundleDocuments::follow);
        node.items().forEach(BundleDocuments::follow);
    }

    private static Source source(BundleFiles files, String path) {
        String plain = BundleFiles.inside(path);
        return new Source(ROOT + Percent.encode(plain, "/"), files.name(plain));
    }

    private static byte[] fetch(BundleFiles files, String address) {
        if (!address.startsWith(ROOT)) {
            throw new OutsideBundle("It");
        }
        return content(files, Percent.decode(address.substring(ROOT.length())));
    }
}
