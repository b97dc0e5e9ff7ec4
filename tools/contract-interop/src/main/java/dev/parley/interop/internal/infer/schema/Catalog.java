package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.infer.traffic.Blanks;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The inferred schemas of one spec. Each schema is returned empty and filled in at the end, when it is known which
 * parts are shared.
 */
public final class Catalog {
    private record Order(Seen seen, String name, ObjectNode schema) {}

    private final Dialect dialect;
    private final Traffic traffic;
    private final Optional<OpenApi> spec;
    private final List<Order> orders = new ArrayList<>();
    private final Set<Struct> structs = new LinkedHashSet<>();

    /** If an existing spec is given, the schemas reuse its components where those match. */
    public Catalog(Dialect dialect, Traffic traffic, Optional<OpenApi> spec) {
        this.dialect = dialect;
        this.traffic = traffic;
        this.spec = spec;
    }

    /** Returns the schema of a parameter or form, which is always written inline. */
    public ObjectNode inline(Seen seen, String name) {
        orders.add(new Order(seen, name, Json.object()));
        return orders.get(orders.size() - 1).schema();
    }

    /** Returns the schema of a JSON value. Its objects may become components. */
    public ObjectNode shared(Seen seen, String name, Role role) {
        new Labelling(role, traffic.assumptions(), structs).label(seen);
        return inline(seen, name);
    }

    /** Fills in every schema, and returns the new components by name. */
    public Map<String, JsonNode> finish() {
        joinAlike();
        Map<Struct, String> names = new HashMap<>();
        Map<Struct, Integer> uses = new LinkedHashMap<>();
        orders.forEach(order -> countUses(order.seen(), uses, names));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        existing().forEach(component -> taken.add(component.key()));
        List<Struct> components = uses.keySet().stream()
                .filter(struct -> !names.containsKey(struct) && isComponent(struct, uses.getOrDefault(struct, 0)))
                .sorted(Comparator.comparingInt((Struct struct) -> -best(struct).weight())
                        .thenComparingInt(struct -> -struct.labels.size()))
                .toList();
        components.forEach(struct -> names.put(
                struct, Nouns.unique(taken, best(struct).name(), best(struct).fallback())));

        SchemaWriter writer = new SchemaWriter(dialect, traffic.privacy(), names);
        orders.forEach(order -> order.schema().setAll(writer.schema(order.seen(), order.name())));
        Map<String, JsonNode> written = new TreeMap<>();
        components.forEach(struct -> written.put(requireNonNull(names.get(struct)), writer.object(struct)));
        return written;
    }

    /**
     * Responses come first, because they are usually more complete. A request object can then be merged into one of
     * them.
     */
    private void joinAlike() {
        List<Struct> kept = new ArrayList<>();
        for (Struct struct :
                structs.stream().sorted(Comparator.comparing(Struct::isRequest)).toList()) {
            if (struct.resolved().equals(struct) && !struct.fields.isEmpty()) {
                kept.stream()
                        .map(Struct::resolved)
                        .filter(known -> !known.equals(struct) && Likeness.areOne(known, struct))
                        .findFirst()
                        .ifPresentOrElse(known -> known.join(struct), () -> kept.add(struct));
            }
        }
    }

    /** An object that matches an existing component gets that component's name, and its fields are not visited. */
    private void countUses(Seen seen, Map<Struct, Integer> uses, Map<Struct, String> names) {
        if (seen.items != null) {
            countUses(seen.items, uses, names);
        }
        seen.struct()
                .filter(struct -> uses.merge(struct, 1, Integer::sum) == 1)
                .ifPresent(struct -> describing(struct)
                        .ifPresentOrElse(
                                name -> names.put(struct, name),
                                () -> struct.places().forEach(place -> countUses(place, uses, names))));
    }

    /** A map that is used twice may be recursive, and only a component can express that. */
    private static boolean isComponent(Struct struct, int uses) {
        if (struct.labels.isEmpty() || struct.fields.isEmpty()) {
            return uses > 1
                    && !struct.labels.isEmpty()
                    && struct.others.innermost().isPresent();
        }
        return uses > 1 || struct.labels.stream().anyMatch(Label::standsAlone);
    }

    private static Label best(Struct struct) {
        return Collections.max(struct.labels, Comparator.comparingInt(Label::weight));
    }

    private List<Node> existing() {
        return spec.map(known -> known.documents()
                        .root()
                        .get("components")
                        .get("schemas")
                        .members())
                .orElse(List.of());
    }

    private Optional<String> describing(Struct struct) {
        if (spec.isEmpty() || struct.labels.isEmpty() || struct.fields.size() < 2) {
            return Optional.empty();
        }
        Direction direction = struct.isRequest() ? Direction.REQUEST : Direction.RESPONSE;
        return existing().stream()
                .filter(node -> node.key().matches("[\\w.-]+"))
                .filter(node -> describes(spec.get().schemas().at(node, direction), struct))
                .max(Comparator.comparing(node -> node.key().equals(best(struct).name())))
                .map(Node::key);
    }

    private static boolean describes(Schema schema, Struct struct) {
        try {
            Set<String> declared = schema.shape().propertyNames();
            return declared.containsAll(struct.fields.keySet())
                    && Likeness.overlap(declared, struct.fields.keySet()) >= 0.5
                    && struct.instances.stream().allMatch(value -> !Blanks.areIn(value) && schema.admits(value));
        } catch (SpecFlaw warnedOf) {
            return false;
        }
    }
}
