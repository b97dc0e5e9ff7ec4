package dev.parley.mock.internal;

import dev.parley.internal.ContextClassLoaderLookup;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** Caches where each spec was found, because every test looks it up and a search reads every jar on the class path. */
final class SpecLocationCache {
    private final Map<ClassLoader, Map<String, SpecFileLocation>> byLoader = new WeakHashMap<>();

    private SpecLocationCache() {}

    static SpecFileLocation find(String location, ProjectContext project) {
        SpecLocationCache cache = project.cached(SpecLocationCache.class, "", SpecLocationCache::new);
        synchronized (cache) {
            return cache.byLoader
                    .computeIfAbsent(ContextClassLoaderLookup.loader(), loader -> new HashMap<>())
                    .computeIfAbsent(location, absent -> SpecFileLocation.find(location, project));
        }
    }
}
