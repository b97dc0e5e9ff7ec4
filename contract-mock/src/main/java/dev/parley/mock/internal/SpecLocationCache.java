package dev.parley.mock.internal;

import dev.parley.internal.UserClassPath;
import dev.parley.internal.document.SpecFileLocation;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** Caches where each spec was found, because every test looks it up and a search reads every jar on the class path. */
final class SpecLocationCache {
    private static final Map<ClassLoader, Map<String, SpecFileLocation>> CACHE = new WeakHashMap<>();

    private SpecLocationCache() {}

    static synchronized SpecFileLocation find(String location) {
        return CACHE.computeIfAbsent(UserClassPath.loader(), loader -> new HashMap<>())
                .computeIfAbsent(location, SpecFileLocation::find);
    }
}
