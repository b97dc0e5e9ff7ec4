package dev.parley.internal.file;

import dev.parley.ParleyException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lists folders. Large listings are cached briefly, so that a mock does not list thousands of files per request. */
public final class FolderListings {
    private static final int MIN_CACHED_ENTRIES = 200;

    /** A folder's modification time may be too coarse to show a change, so a cached listing expires after this time. */
    private static final long CACHE_NANOS = 1_000_000_000L;

    private static final Map<Path, Listing> CACHE = new ConcurrentHashMap<>();

    private record Listing(List<String> names, long modified, long nanos) {}

    private FolderListings() {}

    /** The names in a folder. Empty if the folder does not exist. */
    public static List<String> list(Path folder) {
        File file = folder.toFile();
        String[] names = file.list();
        if (names == null && (file.isDirectory() || hasInaccessibleParent(file))) {
            // Another writer may have just created the folder.
            names = file.list();
            if (names == null) {
                throw new ParleyException("Cannot read the folder " + folder + ". Check that you may read it.");
            }
        }
        return names == null ? List.of() : Arrays.asList(names);
    }

    /** Whether a parent folder denies access, so that the file only appears to be missing. */
    public static boolean hasInaccessibleParent(File missing) {
        File parent = missing.getParentFile();
        while (parent != null && !parent.exists()) {
            parent = parent.getParentFile();
        }
        return parent != null && parent.isDirectory() && !parent.canExecute();
    }

    /** Like {@link #list}, but the result may include files that were deleted. */
    public static List<String> listCached(Path folder) {
        long modified = folder.toFile().lastModified();
        Listing cached = CACHE.get(folder);
        if (cached != null && cached.modified() == modified && System.nanoTime() - cached.nanos() < CACHE_NANOS) {
            return cached.names();
        }
        List<String> names = list(folder);
        if (names.size() >= MIN_CACHED_ENTRIES) {
            CACHE.put(folder, new Listing(names, modified, System.nanoTime()));
        }
        return names;
    }

    /** Adds a file that this JVM wrote to the cached listing, given the folder's time before the write. */
    public static void addToCache(Path folder, String name, long modifiedBefore) {
        Listing cached = CACHE.remove(folder);
        if (cached != null && cached.modified() == modifiedBefore) {
            List<String> names = new ArrayList<>(cached.names());
            if (!names.contains(name)) {
                names.add(name);
            }
            CACHE.put(folder, new Listing(names, folder.toFile().lastModified(), cached.nanos()));
        }
    }

    /** Deletes a file, or a folder with its contents. It does not follow symbolic links. */
    public static void deleteTree(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            list(path).forEach(name -> deleteTree(path.resolve(name)));
        }
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new ParleyException("Cannot delete " + path + ". Check that you may write there.", e);
        }
    }
}
