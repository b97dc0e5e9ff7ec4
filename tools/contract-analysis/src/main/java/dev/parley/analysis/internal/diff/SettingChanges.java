package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.schema.Aspect;
import dev.parley.analysis.internal.diff.schema.Prover;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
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
import java.util.stream.Stream;

/**
 * Compares two schemas of a service's configuration. Settings are compared like a request that the deployment sends,
 * with one difference: a removed setting is breaking, because a deployment may depend on its effect.
 */
public final class SettingChanges {
    private static final String REMOVED = Aspect.PROPERTY_REMOVED.code();

    private record Place(String where, Shape old, Shape now) {}

    private SettingChanges() {}

    public static List<Finding> between(Schema old, Schema now, String where) {
        Site site = new Site(new ArrayList<>(), new Prover(now.node()), Optional.empty(), where, Use.NONE);
        SchemaChanges.ofValue(site, old, now).inRequest(use -> Optional.empty());
        Map<String, Finding> gone = gone(new Place(where + " " + JsonPath.ROOT, old.shape(), now.shape()));
        return Stream.concat(
                        gone.values().stream(),
                        site.findings().stream()
                                .filter(found -> !gone.containsKey(found.where()))
                                .map(SettingChanges::respelled))
                .toList();
    }

    /**
     * Keyed by location. The request comparison misses some removals, because removing a property from a schema may
     * only allow more values.
     */
    private static Map<String, Finding> gone(Place whole) {
        Map<String, Finding> gone = new LinkedHashMap<>();
        Set<List<Set<Schema>>> seen = new HashSet<>();
        Deque<Place> open = new ArrayDeque<>(List.of(whole));
        while (!open.isEmpty()) {
            Place place = open.remove();
            Set<String> kept = place.now().propertyNames();
            for (String name :
                    seen.add(List.of(place.old().schemas(), place.now().schemas()))
                            ? place.old().propertyNames()
                            : Set.<String>of()) {
                Place inner = new Place(
                        JsonPath.member(place.where(), name),
                        place.old().property(name),
                        place.now().property(name));
                if (kept.contains(name)) {
                    open.add(inner);
                } else {
                    inner.old().schemas().stream()
                            .findFirst()
                            .ifPresent(schema -> gone.put(inner.where(), removal(inner.where(), schema.node())));
                }
            }
        }
        return gone;
    }

    private static Finding respelled(Finding found) {
        String aspect = Text.after(found.code(), '-');
        return aspect.equals(REMOVED)
                ? removal(found.where(), found.source())
                : finding(
                        aspect,
                        found.level(),
                        found.where(),
                        found.message(),
                        found.advice().replace("caller sends", "deployment sets"),
                        found.value(),
                        found.source());
    }

    private static Finding removal(String where, Node source) {
        return finding(
                REMOVED,
                Level.BREAKING,
                where,
                "The property is gone.",
                "Keep it, marked deprecated, until no deployment sets it.",
                Optional.empty(),
                source);
    }

    private static Finding finding(
            String aspect,
            Level level,
            String where,
            String message,
            String advice,
            Optional<JsonNode> witness,
            Node source) {
        return new Finding(
                ManifestCode.SCHEMA_PREFIX + aspect,
                level,
                Optional.empty(),
                where,
                message,
                advice,
                witness,
                source,
                Use.NONE,
                Optional.empty(),
                List.of());
    }
}
