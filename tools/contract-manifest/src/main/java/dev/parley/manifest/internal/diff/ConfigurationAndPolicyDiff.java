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
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.manifest.internal.SchemaValidityCheck;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import java.util.List;

/** Compares the configurations and policies of two manifests, including their schemas. */
record ConfigurationAndPolicyDiff(
        ServiceManifest before,
        ServiceManifest after,
        ManifestReferenceResolver resolver,
        ManifestChangeCollector changes) {
    void collect() {
        MatchedListEntries<SchemaSource> configurations = matchEntries(before.configurations(), after.configurations());
        configurations
                .removed()
                .forEach(old -> changes.add(
                        ManifestChangeCode.CONFIGURATION_REMOVED,
                        where(old),
                        "The configuration is gone.",
                        old.node()));
        configurations
                .added()
                .forEach(now -> changes.compareOrReportError(where(now), now.node(), () -> addConfiguration(now)));
        configurations.matched().forEach(pair -> compareConfigurations(pair.getKey(), pair.getValue()));

        MatchedListEntries<SchemaSource> policies = matchEntries(before.policies(), after.policies());
        policies.removed()
                .forEach(old ->
                        changes.add(ManifestChangeCode.POLICY_REMOVED, where(old), "The policy is gone.", old.node()));
        policies.added()
                .forEach(now ->
                        changes.add(ManifestChangeCode.POLICY_ADDED, where(now), "The policy is new.", now.node()));
        policies.matched().forEach(pair -> comparePolicies(pair.getKey(), pair.getValue()));
    }

    /** An unnamed entry can match a named one, because moving it to the plural section requires a name. */
    private static MatchedListEntries<SchemaSource> matchEntries(List<SchemaSource> old, List<SchemaSource> now) {
        return MatchedListEntries.match(
                old,
                now,
                List.of(
                        (one, other) -> one.name().equals(other.name()),
                        (one, other) ->
                                isUnnamed(one, other) && !ManifestChangeCollector.differ(origin(one), origin(other)),
                        (one, other) -> isUnnamed(one, other) && old.size() == 1 && now.size() == 1));
    }

    private static boolean isUnnamed(SchemaSource one, SchemaSource other) {
        return !one.node().has("name") || !other.node().has("name");
    }

    private void addConfiguration(SchemaSource now) {
        JsonNode values = now.node().get("values").value();
        List<String> missing = ConfigurationPropertyLister.list(schema(after, now)).stream()
                .filter(ManifestSummary.Property::required)
                .map(ManifestSummary.Property::name)
                .filter(name -> !values.has(name)
                        && values.at("/" + name.replace('.', '/')).isMissingNode())
                .toList();
        if (missing.isEmpty()) {
            changes.add(ManifestChangeCode.CONFIGURATION_ADDED, where(now), "The configuration is new.", now.node());
        } else {
            changes.add(
                    ManifestChangeCode.CONFIGURATION_NEEDED,
                    where(now),
                    "The configuration is new, and requires " + Text.shorten(String.join(", ", missing), 200) + ".",
                    now.node());
        }
    }

    private void compareConfigurations(SchemaSource old, SchemaSource now) {
        compareOrigins(old, now);
        compareValues(
                where(now) + ".values", old.node().get("values"), now.node().get("values"));
        changes.compareOrReportError(
                where(now),
                origin(now),
                () -> ConfigurationSchemaDiff.between(schema(before, old), schema(after, now), where(now))
                        .forEach(changes::add));
    }

    /** Never shows a value, because it may be a secret. */
    private void compareValues(String where, SpecNode old, SpecNode now) {
        for (String key : ManifestChangeCollector.allKeys(old, now)) {
            SpecNode oldValue = old.get(key);
            SpecNode newValue = now.get(key);
            if (oldValue.value().isObject() && newValue.value().isObject()) {
                compareValues(JsonPath.member(where, key), oldValue, newValue);
            } else if (!newValue.exists()) {
                changes.add(
                        ManifestChangeCode.SETTING_REMOVED,
                        JsonPath.member(where, key),
                        "The manifest no longer gives it a value.",
                        oldValue);
            } else if (ManifestChangeCollector.differ(oldValue, newValue)) {
                changes.add(
                        ManifestChangeCode.SETTING_CHANGED,
                        JsonPath.member(where, key),
                        oldValue.exists() ? "It has another value." : "It now has a value.",
                        newValue);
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
        changes.compare(
                ManifestChangeCode.ENTRY_RENAMED,
                where(now) + ".name",
                old.node().get("name"),
                now.node().get("name"));
        changes.compare(
                ManifestChangeCode.SOURCE_MOVED, where(now) + "." + origin(now).key(), origin(old), origin(now));
    }

    private Schema schema(ServiceManifest manifest, SchemaSource source) {
        return SchemaValidityCheck.requireValid(ConfigurationSchemaResolver.resolve(manifest, source, resolver));
    }

    private static SpecNode origin(SchemaSource source) {
        return source.node().get(source.ref().isPresent() ? "ref" : "schema");
    }

    private static String where(SchemaSource source) {
        SpecNode parent = requireNonNull(source.node().parent());
        return parent.value().isArray()
                ? JsonPath.member(parent.key(), source.name())
                : source.node().key();
    }
}
