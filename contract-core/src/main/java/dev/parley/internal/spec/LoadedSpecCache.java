package dev.parley.internal.spec;

import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Caches each spec that a project has loaded. */
final class LoadedSpecCache {
    private record Entry(OpenApiSpec spec, String fileStamp) {}

    private final Map<SpecFileLocation, Entry> loaded = new ConcurrentHashMap<>();

    private LoadedSpecCache() {}

    static OpenApiSpec get(SpecFileLocation source, ProjectContext project) {
        String fileStamp = source.file()
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .orElse("");
        LoadedSpecCache cache =
                project.cached(LoadedSpecCache.class, project.list(Setting.REF_HOSTS), LoadedSpecCache::new);
        Entry entry = cache.loaded.compute(source, (key, old) -> {
            boolean isCurrent = old != null && old.fileStamp().equals(fileStamp);
            return isCurrent ? old : new Entry(OpenApiSpec.read(source, project), fileStamp);
        });
        return entry.spec();
    }
}
