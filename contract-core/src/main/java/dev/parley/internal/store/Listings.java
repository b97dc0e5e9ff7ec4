package dev.parley.internal.store;

import dev.parley.ParleyException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lists the files in folders. Large listings are cached briefly, so that a mock does not list thousands of files for
 * each request.
 */
final class Listings {
    private static final int LARGE = 200;

    /** A folder's modification time may be too coarse to show a change, so a cached listing expires after this time. */
    private static final long TRUSTED_NANOS = 1_000_000_000L;

    private static final Map<Path, Listing> REMEMBERED = new ConcurrentHashMap<>();

    private record Listing(List<String> names, long modified, long taken) {}

    private Listings() {}

    /** The names in a folder. Empty if the folder does not exist. */
    static List<String> fresh(Path folder) {
        File file = folder.toFile();
        String[] names = file.list();
        if (names == null && (file.isDirectory() || isHidden(file))) {
            // Another writer may have just created the folder.
            names = file.list();
            if (names == null) {
                throw new ParleyException("Cannot read the folder " + folder + ". Check that you may read it.");
            }
        }
        return names == null ? List.of() : Arrays.asList(names);
    }

    /** Whether a parent folder denies access, so that the file only appears to be missing. */
    static boolean isHidden(File missing) {
        File above = missing.getParentFile();
        while (above != null && !above.exists()) {
            above = above.getParentFile();
        }
        return above != null && above.isDirectory() && !above.canExecute();
    }

    /** Like {@link #fresh}, but the result may include files that were deleted. */
    static List<String> recent(Path folder) {
        long modified = folder.toFile().lastModified();
        Listing known = REMEMBERED.get(folder);
        if (known != null && known.modified() == modified && System.nanoTime() - known.taken() < TRUSTED_NANOS) {
            return known.names();
        }
        List<String> names = fresh(folder);
        if (names.size() >= LARGE) {
            REMEMBERED.put(folder, new Listing(names, modified, System.nanoTime()));
        }
        return names;
    }

    /**
     * Adds a file that this JVM wrote to the cached listing. {@code modifiedBefore} is the folder's time before the
     * write.
     */
    static void wrote(Path folder, String name, long before) {
        Listing known = REMEMBERED.remove(folder);
        if (known != null && known.modified() == before) {
            List<String> names = new ArrayList<>(known.names());
            if (!names.contains(name)) {
                names.add(name);
            }
            REMEMBERED.put(folder, new Listing(names, folder.toFile().lastModified(), known.taken()));
        }
    }
}
