package dev.parley.manifest.internal.diff;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.openapi.ConfigurationSchemaDiff;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ConfigurationPropertyLister;
import dev.parley.manifest.internal.ConfigurationSchemaResolver;
import dev.parley.manifest.internal.ManifestPolicyChecker;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import java.util.ArrayList;
import java.util.List;

/** Compares the configurations and policies of two manifests, including their schemas. */
record ConfigurationAndPolicyDiff(
        ServiceManifest before,
        ServiceManifest after,
        ManifestReferenceResolver resolver,
        ManifestChangeCollector changes) {
    void collect() {
        PairedManifestEntries<SchemaSource> configurations =
                matchEntries(before.configurations(), after.configurations());
        for (SchemaSource old : configurations.removed()) {
            add(ManifestChangeCode.CONFIGURATION_REMOVED, old, "The configuration is gone.");
        }
        for (SchemaSource now : configurations.added()) {
            changes.compareOrReportError(where(now), now.node(), () -> addConfiguration(now));
        }
        configurations.forEachMatch(this::compareConfigurations);

        PairedManifestEntries<SchemaSource> policies = matchEntries(before.policies(), after.policies());
        policies.removed().forEach(old -> add(ManifestChangeCode.POLICY_REMOVED, old, "The policy is gone."));
        policies.added().forEach(now -> add(ManifestChangeCode.POLICY_ADDED, now, "The policy is new."));
        policies.forEachMatch(this::comparePolicies);
    }

    /** An unnamed entry can match a named one, because moving it to the plural section requires a name. */
    private static PairedManifestEntries<SchemaSource> matchEntries(List<SchemaSource> old, List<SchemaSource> now) {
        return PairedManifestEntries.of(old, now)
                .matchBy((one, other) -> one.name().equals(other.name()))
                .matchBy((one, other) ->
                        isUnnamed(one, other) && !origins(one, other).differs())
                .matchBy((one, other) -> isUnnamed(one, other) && old.size() == 1 && now.size() == 1);
    }

    private static boolean isUnnamed(SchemaSource one, SchemaSource other) {
        return !one.node().has("name") || !other.node().has("name");
    }

    private void addConfiguration(SchemaSource now) {
        JsonNode values = now.node().get("values").value();
        List<String> missing = new ArrayList<>(ConfigurationPropertyLister.requiredNames(schema(after, now)));
        missing.removeIf(name ->
                values.has(name) || !values.at("/" + name.replace('.', '/')).isMissingNode());
        if (missing.isEmpty()) {
            add(ManifestChangeCode.CONFIGURATION_ADDED, now, "The configuration is new.");
        } else {
            String names = Text.shorten(String.join(", ", missing), 200);
            add(ManifestChangeCode.CONFIGURATION_NEEDED, now, "The configuration is new, and requires " + names + ".");
        }
    }

    private void compareConfigurations(SchemaSource old, SchemaSource now) {
        compareOrigins(old, now);
        compareValues(field(old, now, "values"));
        changes.compareOrReportError(where(now), origin(now), () -> {
            Schema oldSchema = schema(before, old);
            ConfigurationSchemaDiff.between(oldSchema, schema(after, now), where(now))
                    .forEach(changes::add);
        });
    }

    /** Never shows a value, because it may be a secret. */
    private void compareValues(ManifestValuePair values) {
        for (ManifestValuePair value : values.members()) {
            if (value.areObjects()) {
                compareValues(value);
            } else if (!value.now().exists()) {
                String message = "The manifest no longer gives it a value.";
                changes.add(ManifestChangeCode.SETTING_REMOVED, value.where(), message, value.old());
            } else if (value.differs()) {
                String message = value.old().exists() ? "It has another value." : "It now has a value.";
                changes.add(ManifestChangeCode.SETTING_CHANGED, value.where(), message, value.now());
            }
        }
    }

    private void comparePolicies(SchemaSource old, SchemaSource now) {
        compareOrigins(old, now);
        changes.compareOrReportError(where(now), origin(now), () -> {
            if (!ManifestPolicyChecker.schemaContents(before, old, resolver)
                    .equals(ManifestPolicyChecker.schemaContents(after, now, resolver))) {
                changes.add(ManifestChangeCode.POLICY_CHANGED, where(now), "Its schemas have changed.", origin(now));
            }
        });
    }

    private void compareOrigins(SchemaSource old, SchemaSource now) {
        changes.compare(ManifestChangeCode.ENTRY_RENAMED, field(old, now, "name"));
        changes.compare(ManifestChangeCode.SOURCE_MOVED, origins(old, now));
    }

    private void add(ManifestChangeCode code, SchemaSource source, String message) {
        changes.add(code, where(source), message, source.node());
    }

    private static ManifestValuePair field(SchemaSource old, SchemaSource now, String key) {
        return new ManifestValuePair(where(now), old.node(), now.node()).get(key);
    }

    private static ManifestValuePair origins(SchemaSource old, SchemaSource now) {
        return new ManifestValuePair(where(now) + "." + origin(now).key(), origin(old), origin(now));
    }

    private Schema schema(ServiceManifest manifest, SchemaSource source) {
        return ConfigurationSchemaResolver.resolve(manifest, source, resolver);
    }

    private static SpecNode origin(SchemaSource source) {
        return source.node().get(source.ref().isPresent() ? "ref" : "schema");
    }

    private static String where(SchemaSource source) {
        SpecNode parent = requireNonNull(source.node().parent());
        boolean isInList = parent.value().isArray();
        return isInList
                ? JsonPath.member(parent.key(), source.name())
                : source.node().key();
    }
}
