package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.Shape;
import dev.parley.internal.validation.Secrets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Lists the properties of a configuration's schema. */
public final class SettingList {
    /** Schemas that reuse subschemas can expand to any number of properties. */
    private static final int MOST_NESTED = 10_000;

    private final List<ManifestSummary.Property> found = new ArrayList<>();
    private final Set<Set<Schema>> around = new HashSet<>();

    private SettingList() {}

    /** Returns each property, followed by its nested properties. */
    public static List<ManifestSummary.Property> of(Schema schema) {
        SettingList list = new SettingList();
        list.add(schema.shape(), List.of(schema), "", true, false);
        return list.found;
    }

    /**
     * Only the {@code unconditional} schemas make a property required, because a oneOf or anyOf branch may not apply.
     */
    private void add(Shape object, List<Schema> certain, String prefix, boolean isRequired, boolean isSecret) {
        if (found.size() > MOST_NESTED || around.size() > Limits.DEPTH || !around.add(object.schemas())) {
            return;
        }
        List<Schema> parts = certain.stream()
                .flatMap(schema -> schema.conjuncts().stream())
                .distinct()
                .toList();
        Set<String> required = new LinkedHashSet<>();
        parts.forEach(part -> part.keywords().path("required").forEach(name -> required.add(name.asText())));
        Set<String> names = new LinkedHashSet<>(object.propertyNames());
        names.addAll(required);
        for (String name : names) {
            Shape shape = object.property(name);
            boolean needs = isRequired && required.contains(name);
            boolean hides = isSecret || Secrets.isMarked(shape);
            JsonNode usual = shape.keyword("default");
            found.add(new ManifestSummary.Property(
                    prefix + name,
                    String.join(" or ", shape.types()),
                    needs,
                    hides || usual.isMissingNode() || usual.isObject() ? "" : Json.text(usual),
                    description(shape)));
            List<Schema> inner = parts.stream()
                    .map(part -> part.named("properties").get(name))
                    .filter(Objects::nonNull)
                    .toList();
            add(shape, inner, prefix + name + ".", needs, hides);
        }
        around.remove(object.schemas());
    }

    private static String description(Shape shape) {
        return shape.schemas().stream()
                .map(schema -> schema.node().text("description"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
