package dev.parley.internal;

/** The user's class path. */
public final class ClassPath {
    private ClassPath() {}

    public static ClassLoader loader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : ClassPath.class.getClassLoader();
    }
}
