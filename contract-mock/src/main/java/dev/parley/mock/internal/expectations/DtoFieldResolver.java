package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.parley.ParleyException;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.mock.internal.expectations.JacksonPropertyInspector.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the fields in a body's schema that {@code reads(CastleDto.class)} declares. */
final class DtoFieldResolver {
    /** Classes that all refer to each other have more field paths than any response. */
    private static final int MAX_FIELDS = 10_000;

    private final JacksonPropertyInspector jackson;
    private final BodySchemaLookup body;
    private final List<ConsumerReadField> fields = new ArrayList<>();
    private final Set<JavaType> enclosingTypes = new HashSet<>();

    private DtoFieldResolver(JacksonPropertyInspector jackson, BodySchemaLookup body) {
        this.jackson = jackson;
        this.body = body;
    }

    /** Throws if a field is missing from the spec. For a list, the class may be the element class. */
    static List<ConsumerReadField> resolve(Class<?> type, BodySchemaLookup body, ProjectContext project) {
        DtoFieldResolver resolver = new DtoFieldResolver(new JacksonPropertyInspector(project), body);
        JavaType declaredType = resolver.jackson.typeOf(type);
        JavaType element = isList(declaredType) ? declaredType.getContentType() : declaredType;
        if (element.isContainerType() || resolver.jackson.properties(element).isEmpty()) {
            throw new ParleyException("Jackson finds no properties to read in " + type.getName()
                    + ". Give a record or a bean without a deserializer of its own, or name the fields.");
        }
        if (isList(declaredType) && !body.allowsType(JsonPath.ROOT, "array")) {
            throw new ParleyException("it is not an array, so " + type.getSimpleName()
                    + " cannot hold it. Give the class of one element.");
        }
        resolver.visit(element, new ConsumerReadField(body.itemPath(), false), true);
        return resolver.fields;
    }

    private void visit(JavaType type, ConsumerReadField current, boolean isRoot) {
        if (type.hasRawClass(Optional.class)) {
            visit(type.containedTypeOrUnknown(0), new ConsumerReadField(current.path(), true), false);
        } else if (enclosingTypes.contains(type)) {
            // A recursive structure must end somewhere, so the provider cannot be required to send this field.
            add(new ConsumerReadField(current.path(), true));
        } else if (isList(type) && body.allowsType(current.path(), "array")) {
            visitList(type.getContentType(), current);
        } else if (type.isContainerType()
                || (!isRoot && !body.allowsType(current.path(), "object"))
                || jackson.properties(type).isEmpty()) {
            add(current);
        } else {
            visitProperties(type, current, NameTransformer.NOP);
        }
    }

    /** A list of scalars, or of an enclosing class, may be empty. */
    private void visitList(JavaType element, ConsumerReadField current) {
        if (enclosingTypes.contains(element)
                || (!element.isContainerType() && jackson.properties(element).isEmpty())) {
            add(current);
        } else {
            visit(element, current.child(JsonPath.ANY_INDEX), false);
        }
    }

    private void visitProperties(JavaType type, ConsumerReadField current, NameTransformer renaming) {
        enclosingTypes.add(type);
        for (Property property : jackson.properties(type)) {
            NameTransformer unwrapping = property.unwrapping();
            if (unwrapping == null) {
                visitProperty(property, current.child(nameInSpec(type, property, current.path(), renaming)));
            } else if (!enclosingTypes.contains(property.type())) {
                visitProperties(property.type(), current, NameTransformer.chainedTransformer(renaming, unwrapping));
            }
        }
        enclosingTypes.remove(type);
    }

    /** A class that is also used in requests may have fields that no response has, such as a password. */
    private void visitProperty(Property property, ConsumerReadField current) {
        if (body.isWriteOnly(current.path())) {
            return;
        }
        if (property.hasCustomDeserializer()) {
            add(current);
        } else {
            if (!property.mayChangeJsonType()) {
                new PropertyTypeCheck(jackson, body).requireCompatible(property.type(), current.path());
            }
            visit(property.type(), current, false);
        }
    }

    private String nameInSpec(JavaType owner, Property property, JsonPath path, NameTransformer renaming) {
        List<String> names = property.names().stream().map(renaming::transform).toList();
        for (String name : names) {
            if (body.whyUndefined(path, name).isEmpty()) {
                return name;
            }
        }
        throw new ParleyException(owner.getRawClass().getSimpleName() + " reads \"" + names.get(0) + "\", but "
                + body.whyUndefined(path, names.get(0)).orElseThrow() + namingHint(names.get(0), path));
    }

    private String namingHint(String name, JsonPath path) {
        boolean hasOtherNamingStyle = body.shapeAt(path).propertyNames().stream()
                .anyMatch(known -> withoutSeparators(known).equalsIgnoreCase(withoutSeparators(name)));
        return hasOtherNamingStyle
                ? " If your ObjectMapper renames all properties, set " + Setting.NAMING + ", such as to SNAKE_CASE."
                : "";
    }

    private void add(ConsumerReadField field) {
        if (fields.size() == MAX_FIELDS) {
            throw new ParleyException("it has more than the limit of " + MAX_FIELDS
                    + " fields, counting nested ones. Name the fields instead.");
        }
        fields.add(field);
    }

    private static String withoutSeparators(String name) {
        return name.replaceAll("[-_.]", "");
    }

    private static boolean isList(JavaType type) {
        return type.isCollectionLikeType() || type.isArrayType();
    }
}
