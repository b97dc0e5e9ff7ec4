package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import dev.parley.internal.schema.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the schema of a configuration, in its own bundle or by following its {@code ref}. */
public final class Configurations {
    /** The path at which a bundle shares a configuration schema with other bundles. */
    public static final String SHARED = "configuration/schema.json";

    private Configurations() {}

    /** Throws {@link ParleyException} if the schema cannot be found or read, or if the references form a cycle. */
    public static Schema schema(Manifest manifest, Manifest.SchemaSource configuration, Resolver resolver) {
        Set<String> seen = new HashSet<>();
        List<String> way = new ArrayList<>(List.of(manifest.service().name()));
        Manifest holder = manifest;
        Manifest.SchemaSource source = configuration;
        while (source.ref().isPresent()) {
            if (!seen.add(holder.files().id()) || seen.size() > Limits.DEPTH) {
                throw new Cycle(way);
            }
            holder = resolver.resolve(source.ref().get(), holder);
            way.add(holder.service().name());
            if (holder.files().read(SHARED).isPresent()) {
                return BundleDocuments.schema(holder.files(), SHARED);
            }
            source = offered(holder, configuration.name());
        }
        return BundleDocuments.schema(holder.files(), source.schema().orElse(SHARED));
    }

    private static Manifest.SchemaSource offered(Manifest holder, String name) {
        List<Manifest.SchemaSource> all = holder.configurations();
        return all.stream()
                .filter(source -> all.size() == 1 || source.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new ParleyException("There is no file " + holder.files().name(SHARED) + ", and " + holder.name()
                                + " has no configuration \"" + name + "\". Add either."));
    }
}
