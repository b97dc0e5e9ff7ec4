package dev.parley.internal.store.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.internal.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stores each document in {@code <service>/<kind>/<group>/<name>.json}. Readers take no lock and write nothing. */
public final class FolderStore implements Store {
    /** An interned string, so that copies of Parley in other class loaders use the same lock. */
    private static final Object WRITE_LOCK = "dev.parley.store.writing";

    private static final int READ_ATTEMPTS = 5;

    /** Larger files, such as specs, would slow every inspection. They are checked against their hash when used. */
    private static final int MAX_INSPECTED_BYTES = 256 * 1024;

    private final Path root;
    private final Path displayPath;

    /** Messages name the folder as it is given here. */
    public FolderStore(Path folder) {
        root = folder.toAbsolutePath().normalize();
        displayPath = folder;
        if (root.toFile().isFile()) {
            throw new ParleyException("The store " + folder + " is a file. Name a folder in " + Setting.STORE + ".");
        }
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return read(relativePath(key));
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        List<StoredDocument> found = new ArrayList<>();
        for (Path group : groupFolders(selection)) {
            found.addAll(readGroup(group, selection));
        }
        found.removeIf(stored -> !selection.matches(stored.value()));
        return found;
    }

    @Override
    public void inspect(DocumentKind kind, Consumer<StoredDocument> inspector) {
        DocumentSelector all = DocumentSelector.of(null, kind);
        for (Path group : groupFolders(all)) {
            for (Path file : files(group, all, false)) {
                if (root.resolve(file).toFile().length() <= MAX_INSPECTED_BYTES) {
                    read(file).ifPresent(inspector);
                }
            }
        }
    }

    @Override
    public StoredKindsAndProtocols inventory(String service) {
        List<DocumentKind> kinds = subfolderNames(root.resolve(SafeFileNames.of(service)), null).stream()
                .sorted()
                .map(DocumentKind::named)
                .filter(kind -> kind.isKnown() || hasDocument(DocumentSelector.of(service, kind)))
                .toList();
        return StoredKindsAndProtocols.of(kinds, find(DocumentSelector.of(service, DocumentKind.FIXTURES)));
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        synchronized (WRITE_LOCK) {
            // An interrupt would close the lock's channel, and the recording of a finished test would be lost.
            boolean wasInterrupted = Thread.interrupted();
            try (FolderStoreWriter writer = new FolderStoreWriter(root)) {
                StoreChanges changes = new StoreChanges();
                T result = work.apply(changes);
                for (Map.Entry<DocumentKey, Optional<JsonNode>> change :
                        changes.documents().entrySet()) {
                    writer.writeOrDelete(root.resolve(relativePath(change.getKey())), change.getValue());
                }
                return result;
            } catch (IOException e) {
                String advice = "Make it writable, or name another folder in " + Setting.STORE + ".";
                throw new ParleyException(
                        "Cannot write to the store " + displayPath + ": " + describeCause(e) + ". " + advice, e);
            } finally {
                if (wasInterrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    @Override
    public String locate(DocumentKey key) {
        return displayPath.resolve(relativePath(key)).toString();
    }

    @Override
    public String location() {
        return displayPath.toString();
    }

    @Override
    public String identity() {
        return root.toString();
    }

    private boolean hasDocument(DocumentSelector selection) {
        return groupFolders(selection).stream()
                .anyMatch(group -> files(group, selection, false).stream().anyMatch(this::isDocument));
    }

    /** Tells a document of an unknown kind from a user's file: only a document has an address and a format version. */
    public boolean isDocument(Path relative) {
        File file = root.resolve(relative).toFile();
        if (DocumentAddress.ofFile(relative).isEmpty() || !file.isFile() || file.length() > InputLimits.FILE_BYTES) {
            return false;
        }
        String location = displayPath.resolve(relative).toString();
        byte[] bytes = TextFiles.readBytes(file.toPath(), location);
        try {
            return Json.parseFile(bytes, location).path("formatVersion").isIntegralNumber();
        } catch (ParleyException notJson) {
            // A document with merge conflicts still starts as Parley wrote it.
            return new String(bytes, 0, Math.min(bytes.length, 100), ISO_8859_1).contains("\"formatVersion\"");
        }
    }

    private List<Path> groupFolders(DocumentSelector selection) {
        List<Path> groups = new ArrayList<>();
        for (String service : subfolderNames(root, selection.service())) {
            Path kind = Path.of(service, selection.kind().name());
            for (String group : subfolderNames(root.resolve(kind), selection.group())) {
                groups.add(kind.resolve(group));
            }
        }
        return groups;
    }

    private List<Path> files(Path group, DocumentSelector selection, boolean mayUseCache) {
        Path folder = root.resolve(group);
        if (folder.toFile().isFile()) {
            // A misplaced document. The code that reads it reports where it belongs.
            return isSelected(String.valueOf(group.getFileName()), selection) ? List.of(group) : List.of();
        }
        List<Path> files = new ArrayList<>();
        for (String name : mayUseCache ? FolderListings.listCached(folder) : FolderListings.list(folder)) {
            if (isSelected(name, selection)) {
                files.add(group.resolve(name));
            }
        }
        return files;
    }

    private static boolean isSelected(String name, DocumentSelector selection) {
        return name.startsWith(selection.namePrefix()) && name.endsWith(".json") && !name.startsWith(".");
    }

    /** Retries if a file disappears while its folder is read, because the listing may lack its replacement. */
    private List<StoredDocument> readGroup(Path group, DocumentSelector selection) {
        boolean isLookUp = selection.group() != null && !selection.namePrefix().isEmpty();
        for (int attempt = 1; ; attempt++) {
            List<Path> files = files(group, selection, isLookUp && attempt == 1);
            List<StoredDocument> found = new ArrayList<>();
            for (Path file : files) {
                read(file).ifPresent(found::add);
            }
            if (found.size() == files.size() || attempt == READ_ATTEMPTS) {
                return found;
            }
        }
    }

    private Optional<StoredDocument> read(Path relative) {
        Path file = root.resolve(relative);
        if (!file.toFile().exists() && !FolderListings.hasInaccessibleParent(file.toFile())) {
            return Optional.empty();
        }
        String location = displayPath.resolve(relative).toString();
        try {
            JsonNode document = Json.parseFile(TextFiles.readBytes(file, location), location);
            return Optional.of(new StoredDocument(document, location));
        } catch (ParleyException e) {
            if (e.getCause() instanceof NoSuchFileException) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static List<String> subfolderNames(Path folder, @Nullable String only) {
        if (only != null) {
            return List.of(SafeFileNames.of(only));
        }
        return FolderListings.list(folder).stream()
                .filter(name -> !name.startsWith("."))
                .toList();
    }

    private static Path relativePath(DocumentKey key) {
        return Path.of(DocumentAddress.of(key).file());
    }

    private static String describeCause(IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return e.getMessage() + " is not a folder";
        }
        return (e instanceof AccessDeniedException ? "no permission for " : "") + e.getMessage();
    }
}
