package dev.parley.manifest.internal;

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
    String MANIFEST = "pacto.yaml";

    /** The file name that is tried if a folder has no file with the default name. */
    String OTHER_NAME = "pacto.yml";

    /** Identifies the bundle. Two different paths to the same bundle give the same id. */
    String id();

    String manifest();

    /** The name of a file in messages. */
    String name(String path);

    /** Empty if there is no such file. */
    Optional<byte[]> read(String path);

    /** Returns the sorted paths of the files that are directly in a folder. */
    List<String> list(String folder);

    /**
     * Returns the bundle at a path relative to this bundle's folder. Empty if bundles have no siblings, as in a store.
     */
    default Optional<BundleFiles> beside(String path) {
        return Optional.empty();
    }

    /**
     * Returns the canonical form of a path. Throws {@link ParleyException} if it is absolute or leads outside the
     * bundle.
     */
    static String inside(String path) {
        String slashed = path.replace('\\', '/');
        if (slashed.startsWith("/") || slashed.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:.*")) {
            throw outside(path);
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : Text.split(slashed, "/")) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw outside(path);
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static OutsideBundle outside(String path) {
        return new OutsideBundle("\"" + path + "\"");
    }
}
