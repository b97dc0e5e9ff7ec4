package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.schema.SchemaChangeCategory;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares two schemas of a service's configuration. Settings are compared like a request that the deployment sends,
 * with one difference: a removed setting is breaking, because a deployment may depend on its effect.
 */
public final class ConfigurationSchemaDiff {
    private static final String REMOVED = SchemaChangeCategory.PROPERTY_REMOVED.code();

    private record SchemaPair(String where, SchemaShape old, SchemaShape updated) {}

    private ConfigurationSchemaDiff() {}

    public static List<DetectedChange> between(Schema old, Schema updated, String where) {
        ChangeReporter reporter = ChangeReporter.create(updated.node()).at(where);
        new SchemaDiff(reporter, old, updated, WireFormat.TYPED, updated.node())
                .compareAsRequest(usage -> Optional.empty());
        Map<String, DetectedChange> removed =
                removedProperties(new SchemaPair(where + " " + JsonPath.ROOT, old.shape(), updated.shape()));
        return Stream.concat(
                        removed.values().stream(),
                        reporter.findings().stream()
                                .filter(found -> !removed.containsKey(found.where()))
                                .map(ConfigurationSchemaDiff::asConfigurationChange))
                .toList();
    }

    /**
     * Keyed by location. The request comparison misses some removals, because removing a property from a schema may
     * only allow more values.
     */
    private static Map<String, DetectedChange> removedProperties(SchemaPair root) {
        Map<String, DetectedChange> removed = new LinkedHashMap<>();
        Set<List<Set<Schema>>> seen = new HashSet<>();
        Deque<SchemaPair> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            SchemaPair pair = pending.remove();
            Set<String> kept = pair.updated().propertyNames();
            boolean isNew =
                    seen.add(List.of(pair.old().schemas(), pair.updated().schemas()));
            for (String name : isNew ? pair.old().propertyNames() : Set.<String>of()) {
                SchemaPair inner = new SchemaPair(
                        JsonPath.member(pair.where(), name),
                        pair.old().property(name),
                        pair.updated().property(name));
                if (kept.contains(name)) {
                    pending.add(inner);
                } else {
                    inner.old().schemas().stream()
                            .findFirst()
                            .ifPresent(schema -> removed.put(inner.where(), removal(inner.where(), schema.node())));
                }
            }
        }
        return removed;
    }

    private static DetectedChange asConfigurationChange(DetectedChange found) {
        String aspect = Text.after(found.code(), '-');
        if (aspect.equals(REMOVED)) {
            return removal(found.where(), found.source());
        }
        return new DetectedChange(
                ManifestChangeCode.SCHEMA_PREFIX + aspect,
                found.level(),
                Optional.empty(),
                found.where(),
                found.message(),
                found.advice().replace("caller sends", "deployment sets"),
                found.witnessValue(),
                found.source(),
                FixtureApiUsage.NONE);
    }

    private static DetectedChange removal(String where, SpecNode source) {
        return new DetectedChange(
                ManifestChangeCode.SCHEMA_PREFIX + REMOVED,
                Level.BREAKING,
                Optional.empty(),
                where,
                "The property is gone.",
                "Keep it, marked deprecated, until no deployment sets it.",
                Optional.empty(),
                source,
                FixtureApiUsage.NONE);
    }
}
