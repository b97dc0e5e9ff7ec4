package dev.parley.internal.store;

/** Tells the user, in error messages, where to restore a damaged or missing document from. */
public final class StoreRestoreHint {
    private StoreRestoreHint() {}

    /** Names the backup for the location of a store or of a document in it. */
    public static String backupSource(String location) {
        return Store.isUrl(location) ? "a backup of the registry" : "version control";
    }

    /** The advice as a full sentence. */
    public static String sentence(String location) {
        return "Restore it from " + backupSource(location) + ".";
    }

    /** The advice for a missing document that was written together with one that exists. */
    public static String sentenceForPartialWrite(String location) {
        return Store.isUrl(location)
                ? sentence(location)
                : "Restore it from version control, and always commit the whole store.";
    }
}
