package dev.parley.internal.offline;

/** How many recordings were uploaded to a registry, and how many new drafts they created there. */
public record UploadCounts(int recordings, int drafts) {
    static final UploadCounts ZERO = new UploadCounts(0, 0);

    UploadCounts plus(UploadCounts other) {
        return new UploadCounts(recordings + other.recordings, drafts + other.drafts);
    }
}
