package dev.parley.manifest.internal;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import java.util.Optional;

/**
 * The {@code ref} of a dependency, configuration or policy: a path, or the address of a published bundle.
 *
 * @param node its location in the manifest
 */
public record BundleReference(String text, SpecNode node) {
    private static final String OCI_PREFIX = "oci://";
    private static final String FILE_PREFIX = "file://";

    public boolean isOci() {
        return text.startsWith(OCI_PREFIX);
    }

    /** The path relative to the manifest's folder, or the OCI repository without its tag and digest. */
    public String location() {
        if (!isOci()) {
            return text.startsWith(FILE_PREFIX) ? text.substring(FILE_PREFIX.length()) : text;
        }
        String tagged = Text.before(text.substring(OCI_PREFIX.length()), '@');
        int colon = tagged.indexOf(':', tagged.lastIndexOf('/') + 1);
        return colon < 0 ? tagged : tagged.substring(0, colon);
    }

    /** The last segment of the location, which by convention is the service's name. */
    public String name() {
        String path = location().replace('\\', '/').replaceFirst("(/pacto\\.ya?ml|/+)$", "");
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The tag of an {@code oci://} address, which by convention is a version. */
    public Optional<String> tag() {
        int start = OCI_PREFIX.length() + location().length();
        String rest = isOci() ? Text.before(text, '@').substring(start) : "";
        return rest.length() > 1 ? Optional.of(rest.substring(1)) : Optional.empty();
    }

    @Override
    public String toString() {
        return text;
    }
}
