package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.mock.internal.stub.GivenBodies;
import dev.parley.mock.internal.stub.UnknownFields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a test's own resources to a collection: all of them, or none. */
record Seeding(Resources resources, Holdings holdings) {
    void seed(String collection, List<?> given) {
        Site site = site(collection);
        site.missingParent(resources.catalog(), holdings).ifPresent(cause -> {
            throw refusal(collection, "its parent resource does not exist: " + cause + ". Seed that first.");
        });
        List<JsonNode> values = new ArrayList<>();
        given.forEach(one -> read(one, site.form(), collection, values));
        Set<String> chosen = new HashSet<>();
        values.forEach(value -> chosenId(value, site.form()).ifPresent(id -> chosen.add(Json.text(id))));
        Map<String, Held> made = new LinkedHashMap<>();
        for (JsonNode value : values) {
            String which = values.size() == 1 ? "the resource" : "resource " + (made.size() + 1);
            problem(value, site.form()).ifPresent(problem -> {
                throw refusal(collection, which + " " + problem);
            });
            long serial = holdings.nextSerial() + made.size();
            Predicate<String> isTaken = id ->
                    made.containsKey(id) || holdings.find(site.shelf(), id).isPresent();
            JsonNode id = chosenId(value, site.form())
                    .orElseGet(() -> Ids.make(site.form(), serial, resources.mode, isTaken.or(chosen::contains)));
            if (isTaken.test(Json.text(id))) {
                throw refusal(collection, which + " has an id that is taken. Give each its own.");
            }
            made.put(Json.text(id), new Making(resources, site).make(id, serial, (ObjectNode) value, true));
        }
        holdings.put(site.shelf(), List.copyOf(made.values()));
        holdings.noteSeeded(site.kind());
    }

    /** If two paths match, the one with fewer variables is used. */
    private Site site(String collection) {
        PathForm real = PathForm.of(collection);
        List<Kind> kinds = resources.catalog().readable();
        return kinds.stream()
                .filter(kind -> isSpelledAs(kind, real))
                .flatMap(kind -> kind.path.match(real).map(variables -> new Site(kind, kind.path, variables)).stream())
                .min(Comparator.comparingInt(site -> site.variables().size()))
                .filter(site -> site.form().isObject() && isShown(site.kind()))
                .orElseThrow(() -> refusal(
                        collection,
                        resources.checker.spec().name()
                                + " has no such collection. Give its path without a base path, and with real ids in it."
                                + Nearest.hint(
                                        collection,
                                        kinds.stream()
                                                .filter(kind -> !kind.onOne.isEmpty())
                                                .map(kind -> kind.path.toString())
                                                .toList())));
    }

    /** A collection combines paths that differ in plurals, but a seed must use a path that is in the spec. */
    private static boolean isSpelledAs(Kind kind, PathForm real) {
        return kind.path.beginsWith(real)
                || Stream.concat(kind.onOne.stream(), kind.onAll.stream())
                        .anyMatch(endpoint -> PathForm.of(endpoint.wirePath()).beginsWith(real));
    }

    private boolean isShown(Kind kind) {
        return Stream.concat(kind.onOne.stream(), kind.onAll.stream())
                .anyMatch(endpoint -> resources.catalog().use(endpoint).isPresent());
    }

    private static void read(@Nullable Object given, Form form, String collection, List<JsonNode> values) {
        if (given instanceof Collection<?> several) {
            several.forEach(one -> read(one, form, collection, values));
            return;
        }
        try {
            JsonNode value = given instanceof CharSequence text
                    ? Json.parse(text.toString())
                    : given == null || form.shape().isEmpty()
                            ? JavaValues.toJson(given)
                            : GivenBodies.of(given, form.shape().orElseThrow());
            (value.isArray() ? value : List.of(value)).forEach(one -> values.add(one.deepCopy()));
        } catch (Malformed e) {
            throw refusal(collection, "the text is not JSON: " + e.getMessage());
        }
    }

    private Optional<String> problem(JsonNode value, Form form) {
        if (!(value instanceof ObjectNode object)) {
            return Optional.of("is " + Json.withArticle(Json.type(value))
                    + ". Give a map, a record, a bean or the text of a JSON object.");
        }
        if (form.schema().isPresent()) {
            Schema schema = form.schema().orElseThrow();
            ObjectNode shown = object.deepCopy();
            shown.properties()
                    .removeIf(field -> form.fields().contains(field.getKey())
                            ? Shapes.isHidden(schema.shape().property(field.getKey()))
                            : form.writable().contains(field.getKey()) || isIdOnlyInPath(field.getKey(), form));
            List<Fault> unknown = UnknownFields.in(shown, schema);
            List<Mismatch> mismatches = schema.check(resources.fitting.completed(shown, schema));
            if (!unknown.isEmpty() || !mismatches.isEmpty()) {
                return Optional.of("breaks the spec:"
                        + (unknown.isEmpty()
                                ? " " + Patching.describe(mismatches) + "."
                                : "\n" + FaultTable.of(unknown, "  ")));
            }
        }
        return chosenId(value, form)
                .filter(id -> id.isContainerNode()
                        || Json.text(id).isEmpty()
                        || Ids.fitted(id, form.idShapes()).isEmpty())
                .map(id -> "has an id that is not valid in its path.");
    }

    /** If the resource has no id field, the id is read from a field named like the path variable. */
    private static Optional<JsonNode> chosenId(JsonNode value, Form form) {
        return form.idField()
                .or(() -> form.idParameter().map(Parameter::name))
                .map(value::get)
                .filter(id -> !id.isNull());
    }

    private static boolean isIdOnlyInPath(String name, Form form) {
        return form.idField().isEmpty()
                && form.idParameter()
                        .filter(parameter -> parameter.name().equals(name))
                        .isPresent();
    }

    private static ParleyException refusal(String collection, String cause) {
        return new ParleyException("Nothing was seeded into " + Text.shorten(collection, 200) + ": " + cause);
    }
}
