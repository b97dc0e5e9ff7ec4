package dev.parley.internal.spec;

import dev.parley.internal.document.SpecFileLocation;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Caches each spec that this JVM has loaded. */
public final class LoadedSpecCache {
    private record Entry(OpenApiSpec spec, String fileStamp) {}

    private static final Map<SpecFileLocation, Entry> LOADED = new ConcurrentHashMap<>();

    private LoadedSpecCache() {}

    public static OpenApiSpec get(SpecFileLocation source) {
        String fileStamp = source.file()
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .orElse("");
        return LOADED.compute(
                        source,
                        (key, old) -> old != null && old.fileStamp().equals(fileStamp)
                                ? old
                                : new Entry(OpenApiSpec.read(source), fileStamp))
                .spec();
    }
}
