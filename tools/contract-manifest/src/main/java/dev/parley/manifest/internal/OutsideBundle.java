package dev.parley.manifest.internal;

import dev.parley.ParleyException;

/** A path leads outside the manifest's folder. */
public final class OutsideBundle extends ParleyException {
    private static final long serialVersionUID = 1L;

    public OutsideBundle(String what) {
        super(what + " leads outside the manifest's folder. Move the file into that folder, and name it from there.");
    }
}
