package dev.parley.internal.store;

/** Says where a damaged or missing document can be had again. */
public final class Restore {
    private Restore() {}

    /** For the location of a store, or of a document in it. */
    public static String source(String location) {
        return Store.isUrl(location) ? "a backup of the registry" : "version control";
    }

    /** The same as a sentence. */
    public static String advice(String location) {
        return "Restore it from " + source(location) + ".";
    }

    /** For a document that was written together with another, and has not come with it. */
    public static String adviceOnPart(String location) {
        return Store.isUrl(location)
                ? advice(location)
                : "Restore it from version control, and always commit the whole store.";
    }
}
