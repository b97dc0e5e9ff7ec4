package dev.parley.manifest.internal;

import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A bundle: a manifest and the files in its folder. Paths have slashes and start at that folder. Nothing outside it can
 * be read: a path that leads there is a {@link ParleyException}.
 */
public interface BundleFiles {
    /** The usual name of a manifest. */
    String MANIFEST = "pacto.yaml";

    /** What is looked for in a folder that has none of the usual name. */
    String OTHER_NAME = "pacto.yml";

    /** Equal for two ways to the same bundle, and for no others. */
    String id();

    /** The path of the manifest itself. */
    String manifest();

    /** What messages call a file. */
    String name(String path);

    /** Empty if there is no such file. */
    Optional<byte[]> read(String path);

    /** The paths of the files that lie directly in a folder, sorted. */
    List<String> list(String folder);

    /** The bundle at a path that starts from this one's folder. Empty where bundles have no neighbours, as in the store. */
    default Optional<BundleFiles> beside(String path) {
        return Optional.empty();
    }

    /** The one spelling of a path. Throws {@link ParleyException} if it is absolute or climbs out. */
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
