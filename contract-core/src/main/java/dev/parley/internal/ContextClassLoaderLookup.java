package dev.parley.internal;

/** Finds the class loader for the user's classes and resources. */
public final class ContextClassLoaderLookup {
    private ContextClassLoaderLookup() {}

    public static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : ContextClassLoaderLookup.class.getClassLoader();
    }
}
