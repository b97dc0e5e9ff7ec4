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
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
        List<DetectedChange> changes = new ArrayList<>(removed.values());
        reporter.findings().stream()
                .filter(found -> !removed.containsKey(found.where()))
                .forEach(found -> changes.add(asConfigurationChange(found)));
        return changes;
    }

    /** Keyed by location. The request comparison misses a removal that only makes the schema allow more values. */
    private static Map<String, DetectedChange> removedProperties(SchemaPair root) {
        Map<String, DetectedChange> removed = new LinkedHashMap<>();
        Set<List<Set<Schema>>> seen = new HashSet<>();
        Deque<SchemaPair> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            SchemaPair pair = pending.remove();
            SchemaShape old = pair.old();
            SchemaShape updated = pair.updated();
            Set<String> kept = updated.propertyNames();
            if (!seen.add(List.of(old.schemas(), updated.schemas()))) {
                continue;
            }
            for (String name : old.propertyNames()) {
                String where = JsonPath.member(pair.where(), name);
                SchemaPair inner = new SchemaPair(where, old.property(name), updated.property(name));
                if (kept.contains(name)) {
                    pending.add(inner);
                } else {
                    inner.old().schemas().stream()
                            .limit(1)
                            .forEach(schema -> removed.put(where, removal(where, schema.node())));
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

    private static DetectedChange removal(String where, @Nullable SpecNode source) {
        String code = ManifestChangeCode.SCHEMA_PREFIX + REMOVED;
        String advice = "Keep it, marked deprecated, until no deployment sets it.";
        return new DetectedChange(code, Level.BREAKING, where, "The property is gone.", advice, source);
    }
}
