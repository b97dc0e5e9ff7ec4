package dev.parley.internal.store;

import dev.parley.ParleyException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lists folders. Large ones are remembered briefly, so that a mock does not list thousands of files for each request. */
final class Listings {
    private static final int LARGE = 200;

    /** A folder's time may be too coarse to show a change, so a listing is not trusted for longer than this. */
    private static final long TRUSTED_NANOS = 1_000_000_000L;

    private static final Map<Path, Listing> REMEMBERED = new ConcurrentHashMap<>();

    private record Listing(List<String> names, long modified, long taken) {}

    private Listings() {}

    /** The names in a folder; none if it does not exist. */
    static List<String> fresh(Path folder) {
        File file = folder.toFile();
        String[] names = file.list();
        if (names == null && (file.isDirectory() || isHidden(file))) {
            // Another writer may have just made it.
            names = file.list();
            if (names == null) {
                throw new ParleyException("Cannot read the folder " + folder + ". Check that you may read it.");
            }
        }
        return names == null ? List.of() : Arrays.asList(names);
    }

    /** Whether a folder above it may not be entered, so that it only seems to be missing. */
    static boolean isHidden(File missing) {
        File above = missing.getParentFile();
        while (above != null && !above.exists()) {
            above = above.getParentFile();
        }
        return above != null && above.isDirectory() && !above.canExecute();
    }

    /** As {@link #fresh}, but it may name files that are gone. */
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

    /** Notes a file that this JVM wrote into a folder whose time was {@code before}. */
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
