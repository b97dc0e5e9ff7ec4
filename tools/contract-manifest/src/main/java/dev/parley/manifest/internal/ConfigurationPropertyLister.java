package dev.parley.manifest.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.manifest.internal.ManifestSummary.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lists the properties of a configuration's schema. */
public final class ConfigurationPropertyLister {
    /** Schemas that reuse subschemas can expand to any number of properties. */
    private static final int MAX_PROPERTIES = 10_000;

    private final List<Property> properties = new ArrayList<>();
    private final Set<Set<Schema>> enclosingSchemas = new HashSet<>();

    private ConfigurationPropertyLister() {}

    /** Returns each property, followed by its nested properties. */
    public static List<Property> list(Schema schema) {
        ConfigurationPropertyLister lister = new ConfigurationPropertyLister();
        lister.add(schema.shape(), List.of(schema), "", true, false);
        return lister.properties;
    }

    /** The names of the properties that must be set. */
    public static List<String> requiredNames(Schema schema) {
        return list(schema).stream()
                .filter(Property::required)
                .map(Property::name)
                .toList();
    }

    /** Only {@code unconditional} schemas make a property required, because a oneOf or anyOf branch may not apply. */
    private void add(
            SchemaShape object, List<Schema> unconditional, String prefix, boolean isRequired, boolean isSecret) {
        if (properties.size() > MAX_PROPERTIES
                || enclosingSchemas.size() > InputLimits.DEPTH
                || !enclosingSchemas.add(object.schemas())) {
            return;
        }
        AllOfSchemas parts = AllOfSchemas.of(unconditional);
        Set<String> required = parts.required();
        Set<String> names = new LinkedHashSet<>(object.propertyNames());
        names.addAll(required);
        for (String name : names) {
            SchemaShape shape = object.property(name);
            boolean isPropertyRequired = isRequired && required.contains(name);
            boolean isPropertySecret = isSecret || SecretDetector.isMarkedSecret(shape);
            JsonNode defaultValue = shape.keyword("default");
            boolean showsDefault = !isPropertySecret && !defaultValue.isMissingNode() && !defaultValue.isObject();
            String shownDefault = showsDefault ? Json.text(defaultValue) : "";
            String types = String.join(" or ", shape.types());
            properties.add(new Property(prefix + name, types, isPropertyRequired, shownDefault, description(shape)));
            add(shape, parts.declarationsOf(name), prefix + name + ".", isPropertyRequired, isPropertySecret);
        }
        enclosingSchemas.remove(object.schemas());
    }

    private static String description(SchemaShape shape) {
        return shape.schemas().stream()
                .map(schema -> schema.node().text("description"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
