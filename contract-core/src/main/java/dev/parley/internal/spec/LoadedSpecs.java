package dev.parley.internal.spec;

import dev.parley.internal.document.Source;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Caches each spec that this JVM has loaded. */
public final class LoadedSpecs {
    private record Loaded(OpenApi spec, String stamp) {}

    private static final Map<Source, Loaded> LOADED = new ConcurrentHashMap<>();

    private LoadedSpecs() {}

    public static OpenApi get(Source source) {
        String stamp = source.file()
                .map(Path::toFile)
                .map(file -> file.lastModified() + " " + file.length())
                .orElse("");
        return LOADED.compute(
                        source,
                        (same, old) -> old != null && old.stamp().equals(stamp)
                                ? old
                                : new Loaded(OpenApi.read(source), stamp))
                .spec();
    }
}
