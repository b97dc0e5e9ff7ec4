package dev.parley.mock.internal;

import dev.parley.internal.ClassPath;
import dev.parley.internal.document.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** Caches where each spec was found, because every test looks it up and a search reads every jar on the class path. */
final class SpecSources {
    private static final Map<ClassLoader, Map<String, Source>> FOUND = new WeakHashMap<>();

    private SpecSources() {}

    static synchronized Source find(String location) {
        return FOUND.computeIfAbsent(ClassPath.loader(), loader -> new HashMap<>())
                .computeIfAbsent(location, Source::find);
    }
}
