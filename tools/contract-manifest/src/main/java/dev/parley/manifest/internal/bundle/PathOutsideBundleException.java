package dev.parley.manifest.internal.bundle;

import dev.parley.ParleyException;

/** A path leads outside the manifest's folder. */
public final class PathOutsideBundleException extends ParleyException {
    private static final long serialVersionUID = 1L;

    public PathOutsideBundleException(String subject) {
        super(subject
                + " leads outside the manifest's folder. Move the file into that folder, and name it from there.");
    }
}
