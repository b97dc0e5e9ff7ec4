package dev.parley.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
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
    private static final Object WRITING = "dev.parley.store.writing";

    private static final int READ_TRIES = 5;

    /**
     * Larger files, such as specs, would make every inspection slow. They are checked against their hash when they are
     * used.
     */
    private static final int INSPECTED_BYTES = 256 * 1024;

    private final Path root;
    private final Path shown;

    public FolderStore(Path folder) {
        Path here = Path.of("").toAbsolutePath();
        root = folder.toAbsolutePath().normalize();
        shown = root.startsWith(here) && !root.equals(here) ? here.relativize(root) : root;
        if (root.toFile().isFile()) {
            throw new ParleyException("The store " + shown + " is a file. Name a folder in " + Setting.STORE + ".");
        }
    }

    @Override
    public Optional<Stored> read(Key key) {
        return read(relative(key));
    }

    @Override
    public List<Stored> find(Selection selection) {
        List<Stored> found = new ArrayList<>();
        for (Path group : groups(selection)) {
            boolean isLookUp =
                    selection.group() != null && !selection.nameStart().isEmpty();
            List<Stored> some = new ArrayList<>();
            // If a file disappears while its folder is read, its replacement may be missing from the listing, so list
            // again.
            for (int tries = 1;
                    !readAll(files(group, selection, isLookUp && tries == 1), some) && tries < READ_TRIES;
                    tries++) {
                some.clear();
            }
            found.addAll(some);
        }
        found.removeIf(stored -> !selection.admits(stored.value()));
        return found;
    }

    @Override
    public void inspect(String kind, Consumer<Stored> inspector) {
        Selection all = Selection.of(null, kind);
        for (Path group : groups(all)) {
            for (Path file : files(group, all, false)) {
                if (root.resolve(file).toFile().length() <= INSPECTED_BYTES) {
                    read(file).ifPresent(inspector);
                }
            }
        }
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        synchronized (WRITING) {
            // An interrupt would close the lock's channel, and the recording of a finished test would be lost.
            boolean wasInterrupted = Thread.interrupted();
            try (FolderWriter writer = new FolderWriter(root)) {
                Changes changes = new Changes();
                T result = work.apply(changes);
                apply(changes, writer);
                return result;
            } catch (IOException e) {
                throw new ParleyException(
                        "Cannot write to the store " + shown + ": " + cause(e)
                                + ". Make it writable, or name another folder in " + Setting.STORE + ".",
                        e);
            } finally {
                if (wasInterrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }

    @Override
    public String locate(Key key) {
        return shown.resolve(relative(key)).toString();
    }

    @Override
    public String location() {
        return shown.toString();
    }

    @Override
    public String identity() {
        return root.toString();
    }

    private void apply(Changes changes, FolderWriter writer) throws IOException {
        for (Map.Entry<Key, Optional<JsonNode>> change : changes.documents().entrySet()) {
            Path file = root.resolve(relative(change.getKey()));
            if (change.getValue().isPresent()) {
                writer.write(file, change.getValue().get());
            } else {
                Files.deleteIfExists(file);
            }
        }
    }

    private List<Path> groups(Selection selection) {
        List<Path> groups = new ArrayList<>();
        for (String service : names(root, selection.service())) {
            Path kind = Path.of(service, selection.kind());
            for (String group : names(root.resolve(kind), selection.group())) {
                groups.add(kind.resolve(group));
            }
        }
        return groups;
    }

    private List<Path> files(Path group, Selection selection, boolean mayBeRecent) {
        Path folder = root.resolve(group);
        if (folder.toFile().isFile()) {
            // A misplaced document. The code that reads it reports where it belongs.
            return isSelected(String.valueOf(group.getFileName()), selection) ? List.of(group) : List.of();
        }
        List<Path> files = new ArrayList<>();
        for (String name : mayBeRecent ? Listings.recent(folder) : Listings.fresh(folder)) {
            if (isSelected(name, selection)) {
                files.add(group.resolve(name));
            }
        }
        return files;
    }

    private static boolean isSelected(String name, Selection selection) {
        return name.startsWith(selection.nameStart()) && name.endsWith(".json") && !name.startsWith(".");
    }

    /** Returns whether all files still existed. */
    private boolean readAll(List<Path> files, List<Stored> found) {
        for (Path file : files) {
            read(file).ifPresent(found::add);
        }
        return found.size() == files.size();
    }

    private Optional<Stored> read(Path relative) {
        Path file = root.resolve(relative);
        if (!file.toFile().exists() && !Listings.isHidden(file.toFile())) {
            return Optional.empty();
        }
        String location = shown.resolve(relative).toString();
        try {
            return Optional.of(new Stored(Json.parseFile(TextFiles.bytes(file, location), location), location));
        } catch (ParleyException e) {
            if (e.getCause() instanceof NoSuchFileException) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static List<String> names(Path folder, @Nullable String only) {
        return only != null
                ? List.of(FileNames.of(only))
                : Listings.fresh(folder).stream()
                        .filter(name -> !name.startsWith("."))
                        .toList();
    }

    private static Path relative(Key key) {
        return Path.of(Address.of(key).file());
    }

    private static String cause(IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return e.getMessage() + " is not a folder";
        }
        return e instanceof AccessDeniedException
                ? "no permission for " + e.getMessage()
                : String.valueOf(e.getMessage());
    }
}
