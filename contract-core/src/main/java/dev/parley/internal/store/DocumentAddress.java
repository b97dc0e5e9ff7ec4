package dev.parley.internal.store;

import dev.parley.ParleyException;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.text.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A {@link DocumentKey} encoded as four parts that are safe in a file name, a URL and SQL. A document has the same
 * address in a folder and in a registry, so a store can be copied without understanding its documents.
 */
public record DocumentAddress(String service, DocumentKind kind, String group, String name) {
    private static final String SUFFIX = ".json";

    public static DocumentAddress of(DocumentKey key) {
        String name = SafeFileNames.ofDocument(key.name());
        return new DocumentAddress(SafeFileNames.of(key.service()), key.kind(), SafeFileNames.of(key.group()), name);
    }

    /** Parses four safe parts separated by slashes. Empty for any other text. */
    public static Optional<DocumentAddress> parse(String path) {
        List<String> parts = Text.split(path, "/");
        return Optional.of(parts)
                .filter(all -> all.size() == 4 && all.stream().allMatch(SafeFileNames::isSafe))
                .map(all -> new DocumentAddress(all.get(0), DocumentKind.named(all.get(1)), all.get(2), all.get(3)));
    }

    /** Empty if Parley would not store a document in this file, which is relative to a folder store. */
    public static Optional<DocumentAddress> ofFile(Path relative) {
        return parse(relative.toString().replace(File.separatorChar, '/').replaceFirst("\\.json$", ""));
    }

    /** The address at which a document was found. Throws if no key maps to that location. */
    public static DocumentAddress of(StoredDocument stored) {
        List<String> parts = Text.split(stored.location().replace('\\', '/'), "/");
        String path = String.join("/", parts.subList(Math.max(0, parts.size() - 4), parts.size()));
        return parse(path.substring(0, Math.max(0, path.length() - SUFFIX.length())))
                .orElseThrow(() -> new ParleyException(
                        stored.location() + " has a name that Parley does not generate. Delete it, or restore it from "
                                + StoreRestoreHint.backupSource(stored.location()) + "."));
    }

    /** Such as {@code castle-service/fixtures/getCastle/3f9a1c07be52}. */
    public String path() {
        return service + "/" + kind + "/" + group + "/" + name;
    }

    /** A key with the same, already encoded, parts. */
    public DocumentKey key() {
        return new DocumentKey(service, kind, group, name);
    }

    /** The document's file, relative to a folder store. */
    public String file() {
        return path() + SUFFIX;
    }

    /** The document's URL in this registry. */
    public String urlIn(String registry) {
        return registry + "/store/" + file();
    }
}
