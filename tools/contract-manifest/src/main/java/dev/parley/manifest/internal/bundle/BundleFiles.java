package dev.parley.manifest.internal.bundle;

import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * The files of a bundle: a manifest and everything else in its folder. Paths use slashes and are relative to that
 * folder. A path that leads outside the folder causes a {@link ParleyException}.
 */
public interface BundleFiles {
    /** The default file name of a manifest. */
    String MANIFEST_NAME = "pacto.yaml";

    /** The file name that is tried if a folder has no file with the default name. */
    String ALTERNATE_MANIFEST_NAME = "pacto.yml";

    /** Identifies the bundle. Two different paths to the same bundle give the same id. */
    String id();

    default String manifestPath() {
        return MANIFEST_NAME;
    }

    /** The name of a file in messages. */
    default String displayName(String path) {
        return id() + "/" + path;
    }

    /** Empty if there is no such file. */
    Optional<byte[]> read(String path);

    /** Returns the sorted paths of the files that are directly in a folder. */
    List<String> list(String folder);

    /** Returns the bundle at a path relative to this one's folder. Empty if there are no siblings, as in a store. */
    default Optional<BundleFiles> siblingBundle(String path) {
        return Optional.empty();
    }

    /** Returns a canonical path. Throws {@link ParleyException} if it is absolute or leads outside the bundle. */
    static String normalize(String path) {
        String slashed = path.replace('\\', '/');
        if (slashed.startsWith("/") || slashed.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            throw new PathOutsideBundleException("\"" + path + "\"");
        }
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : Text.split(slashed, "/")) {
            if (segment.equals("..")) {
                if (segments.pollLast() == null) {
                    throw new PathOutsideBundleException("\"" + path + "\"");
                }
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }
}
