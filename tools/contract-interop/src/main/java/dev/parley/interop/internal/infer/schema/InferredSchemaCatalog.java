package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.UnknownValueMarkers;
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

/** The inferred schemas of one spec. Each is filled in only at the end, when it is known which parts are shared. */
public final class InferredSchemaCatalog {
    private record PendingSchema(ObservedValues observed, String name, ObjectNode schema) {}

    private final OutputSchemaDialect dialect;
    private final RecordedApiTraffic traffic;
    private final Optional<OpenApiSpec> spec;
    private final List<PendingSchema> pendingSchemas = new ArrayList<>();
    private final Set<ObservedJsonObject> objects = new LinkedHashSet<>();
    private final Map<ObservedJsonObject, String> names = new HashMap<>();
    private final Map<ObservedJsonObject, Integer> uses = new LinkedHashMap<>();

    /** If an existing spec is given, the schemas reuse its components where those match. */
    public InferredSchemaCatalog(OutputSchemaDialect dialect, RecordedApiTraffic traffic, Optional<OpenApiSpec> spec) {
        this.dialect = dialect;
        this.traffic = traffic;
        this.spec = spec;
    }

    /** Returns the schema of a parameter or form, which is always written inline. */
    public ObjectNode inlineSchema(ObservedValues observed, String name) {
        ObjectNode schema = Json.object();
        pendingSchemas.add(new PendingSchema(observed, name, schema));
        return schema;
    }

    public ObjectNode parameterSchema(List<JsonNode> values, String name) {
        return inlineSchema(ObservedValues.of(values, traffic.sensitiveData()), name);
    }

    /** Returns the schema of a JSON value. Its objects may become components. */
    public ObjectNode shareableSchema(ObservedValues observed, String name, SchemaNamingContext context) {
        new SchemaNameSuggester(context, traffic.assumptions(), objects).suggestNames(observed);
        return inlineSchema(observed, name);
    }

    /** Fills in every schema, and returns the new components by name. */
    public Map<String, JsonNode> finish() {
        mergeSimilarObjects();
        pendingSchemas.forEach(pending -> countUses(pending.observed()));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        existingComponents().forEach(component -> taken.add(component.key()));
        Comparator<ObservedJsonObject> byNameWeight =
                Comparator.comparingInt(object -> -bestName(object).weight());
        List<ObservedJsonObject> components = uses.keySet().stream()
                .filter(object -> !names.containsKey(object) && isComponent(object, uses.getOrDefault(object, 0)))
                .sorted(byNameWeight.thenComparingInt(object -> -object.nameCandidates.size()))
                .toList();
        for (ObservedJsonObject object : components) {
            SchemaNameCandidate best = bestName(object);
            names.put(object, EnglishWordForms.reserveUniqueName(taken, best.name(), best.fallbackName()));
        }

        InferredSchemaWriter writer = new InferredSchemaWriter(dialect, traffic.sensitiveData(), names);
        pendingSchemas.forEach(each -> each.schema().setAll(writer.writeSchema(each.observed(), each.name())));
        Map<String, JsonNode> written = new TreeMap<>();
        components.forEach(object -> written.put(requireNonNull(names.get(object)), writer.writeObject(object)));
        return written;
    }

    /** Responses come first, since they are usually more complete. A request object can then join one of them. */
    private void mergeSimilarObjects() {
        List<ObservedJsonObject> sorted = new ArrayList<>(objects);
        sorted.sort(Comparator.comparing(ObservedJsonObject::isRequest));
        List<ObservedJsonObject> kept = new ArrayList<>();
        for (ObservedJsonObject object : sorted) {
            if (object.resolved().equals(object) && !object.fields.isEmpty()) {
                kept.stream()
                        .map(ObservedJsonObject::resolved)
                        .filter(known ->
                                !known.equals(object) && ObservedObjectSimilarity.haveSameSchema(known, object))
                        .findFirst()
                        .ifPresentOrElse(known -> known.merge(object), () -> kept.add(object));
            }
        }
    }

    /** An object that matches an existing component gets that component's name, and its fields are not visited. */
    private void countUses(ObservedValues observed) {
        if (observed.items != null) {
            countUses(observed.items);
        }
        ObservedJsonObject object = observed.object().orElse(null);
        if (object != null && uses.merge(object, 1, Integer::sum) == 1) {
            findMatchingComponent(object)
                    .ifPresentOrElse(
                            name -> names.put(object, name),
                            () -> object.children().forEach(this::countUses));
        }
    }

    /** A map that is used twice may be recursive, and only a component can express that. */
    private static boolean isComponent(ObservedJsonObject object, int uses) {
        if (object.nameCandidates.isEmpty() || object.fields.isEmpty()) {
            boolean isMapOfObjects = object.mapValues.innermostObject().isPresent();
            return uses > 1 && !object.nameCandidates.isEmpty() && isMapOfObjects;
        }
        return uses > 1 || object.nameCandidates.stream().anyMatch(SchemaNameCandidate::isAlwaysComponent);
    }

    private static SchemaNameCandidate bestName(ObservedJsonObject object) {
        return Collections.max(object.nameCandidates, Comparator.comparingInt(SchemaNameCandidate::weight));
    }

    private List<SpecNode> existingComponents() {
        Optional<SpecNode> components =
                spec.map(known -> known.documents().root().get("components"));
        return components.map(node -> node.get("schemas").members()).orElse(List.of());
    }

    private Optional<String> findMatchingComponent(ObservedJsonObject object) {
        if (spec.isEmpty() || object.nameCandidates.isEmpty() || object.fields.size() < 2) {
            return Optional.empty();
        }
        MessageDirection direction = object.isRequest() ? MessageDirection.REQUEST : MessageDirection.RESPONSE;
        String preferred = bestName(object).name();
        return existingComponents().stream()
                .filter(node -> node.key().matches("[\\w.-]+"))
                .filter(node -> describes(spec.get().schemas().at(node, direction), object))
                .max(Comparator.comparing(node -> node.key().equals(preferred)))
                .map(SpecNode::key);
    }

    private static boolean describes(Schema schema, ObservedJsonObject object) {
        try {
            Set<String> declared = schema.shape().propertyNames();
            return declared.containsAll(object.fields.keySet())
                    && ObservedObjectSimilarity.overlap(declared, object.fields.keySet()) >= 0.5
                    && object.instances.stream()
                            .allMatch(value -> !UnknownValueMarkers.containsMarker(value) && schema.allows(value));
        } catch (InvalidSpecException alreadyReported) {
            return false;
        }
    }
}
