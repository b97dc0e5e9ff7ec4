package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.schema.Schema;
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the schema of a configuration, in its own bundle or by following its {@code ref}. */
public final class ConfigurationSchemaResolver {
    /** The path at which a bundle shares a configuration schema with other bundles. */
    public static final String SHARED_SCHEMA_PATH = "configuration/schema.json";

    private ConfigurationSchemaResolver() {}

    /** Throws {@link ParleyException} if the schema is missing or invalid, or if the references form a cycle. */
    public static Schema resolve(
            ServiceManifest manifest, SchemaSource configuration, ManifestReferenceResolver resolver) {
        Set<String> seen = new HashSet<>();
        List<String> chain = new ArrayList<>(List.of(manifest.service().name()));
        ServiceManifest current = manifest;
        SchemaSource source = configuration;
        while (source.ref().isPresent()) {
            if (!seen.add(current.files().id()) || seen.size() > InputLimits.DEPTH) {
                throw new ReferenceCycleException(chain);
            }
            current = resolver.resolve(source.ref().get(), current);
            chain.add(current.service().name());
            if (current.files().read(SHARED_SCHEMA_PATH).isPresent()) {
                return read(current, SHARED_SCHEMA_PATH);
            }
            source = findConfiguration(current, configuration.name());
        }
        return read(current, source.schema().orElse(SHARED_SCHEMA_PATH));
    }

    private static Schema read(ServiceManifest manifest, String path) {
        return SchemaValidityCheck.requireValid(BundleFileParser.readSchema(manifest.files(), path));
    }

    private static SchemaSource findConfiguration(ServiceManifest current, String name) {
        List<SchemaSource> all = current.configurations();
        return all.stream()
                .filter(source -> all.size() == 1 || source.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ParleyException(
                        "There is no file " + current.files().displayName(SHARED_SCHEMA_PATH) + ", and "
                                + current.name() + " has no configuration \"" + name + "\". Add either."));
    }
}
