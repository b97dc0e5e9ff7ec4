package dev.parley.mock.internal.expectations;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the fields in a body's schema that {@code reads(CastleDto.class)} declares. */
final class ClassFieldResolver {
    /** Classes that all refer to each other have more field paths than any response. */
    private static final int MAX_FIELDS = 10_000;

    private final JacksonPropertyInspector jackson;
    private final BodySchemaLookup bodySchema;
    private final List<DeclaredField> declaredFields = new ArrayList<>();
    private final Set<JavaType> enclosingTypes = new HashSet<>();

    private ClassFieldResolver(JacksonPropertyInspector jackson, BodySchemaLookup bodySchema) {
        this.jackson = jackson;
        this.bodySchema = bodySchema;
    }

    /** Throws if a field is missing from the spec. For a list, the class may be the element class. */
    static List<DeclaredField> resolve(Class<?> type, BodySchemaLookup bodySchema, ProjectContext project) {
        ClassFieldResolver resolver = new ClassFieldResolver(new JacksonPropertyInspector(project), bodySchema);
        JavaType declaredType = resolver.jackson.typeOf(type);
        JavaType element = isList(declaredType) ? declaredType.getContentType() : declaredType;
        if (element.isContainerType() || resolver.jackson.properties(element).isEmpty()) {
            throw new ParleyException("Jackson finds no properties to read in " + type.getName()
                    + ". Give a record or a bean without a deserializer of its own, or name the fields.");
        }
        if (isList(declaredType) && !bodySchema.allowsType(List.of(), "array")) {
            throw new ParleyException("it is not an array, so " + type.getSimpleName()
                    + " cannot hold it. Give the class of one element.");
        }
        resolver.visit(
                element,
                new DeclaredField(bodySchema.isList() ? List.of(ResponseLocations.ANY_INDEX) : List.of(), false),
                true);
        return resolver.declaredFields;
    }

    private void visit(JavaType type, DeclaredField current, boolean isRoot) {
        if (type.hasRawClass(Optional.class)) {
            visit(type.containedTypeOrUnknown(0), new DeclaredField(current.path(), true), false);
        } else if (enclosingTypes.contains(type)) {
            // A recursive structure must end somewhere, so the provider cannot be required to send this field.
            add(new DeclaredField(current.path(), true));
        } else if (isList(type) && bodySchema.allowsType(current.path(), "array")) {
            visitList(type.getContentType(), current);
        } else if (type.isContainerType()
                || (!isRoot && !bodySchema.allowsType(current.path(), "object"))
                || jackson.properties(type).isEmpty()) {
            add(current);
        } else {
            visitProperties(type, current, NameTransformer.NOP);
        }
    }

    /** A list of scalars, or of an enclosing class, may be empty. */
    private void visitList(JavaType element, DeclaredField current) {
        if (enclosingTypes.contains(element)
                || (!element.isContainerType() && jackson.properties(element).isEmpty())) {
            add(current);
        } else {
            visit(
                    element,
                    new DeclaredField(
                            BodySchemaLookup.childPath(current.path(), ResponseLocations.ANY_INDEX),
                            current.isOptional()),
                    false);
        }
    }

    private void visitProperties(JavaType type, DeclaredField current, NameTransformer renaming) {
        enclosingTypes.add(type);
        for (JacksonPropertyInspector.Property property : jackson.properties(type)) {
            if (property.unwrapping().isEmpty()) {
                visitProperty(
                        property,
                        new DeclaredField(
                                BodySchemaLookup.childPath(
                                        current.path(), nameInSpec(type, property, current.path(), renaming)),
                                current.isOptional()));
            } else if (!enclosingTypes.contains(property.type())) {
                visitProperties(
                        property.type(),
                        current,
                        NameTransformer.chainedTransformer(
                                renaming, property.unwrapping().get()));
            }
        }
        enclosingTypes.remove(type);
    }

    /** A class that is also used in requests may have fields that no response has, such as a password. */
    private void visitProperty(JacksonPropertyInspector.Property property, DeclaredField current) {
        if (FieldNameResolver.isWriteOnly(bodySchema, current.path())) {
            return;
        }
        if (property.hasCustomDeserializer()) {
            add(current);
        } else {
            if (!property.mayChangeJsonType()) {
                new PropertyTypeCheck(jackson, bodySchema).requireCompatible(property.type(), current.path());
            }
            visit(property.type(), current, false);
        }
    }

    private String nameInSpec(
            JavaType owner, JacksonPropertyInspector.Property property, List<Object> path, NameTransformer renaming) {
        List<String> names = property.names().stream().map(renaming::transform).toList();
        return names.stream()
                .filter(name ->
                        FieldNameResolver.whyUndefined(bodySchema, path, name).isEmpty())
                .findFirst()
                .orElseThrow(() -> new ParleyException(
                        owner.getRawClass().getSimpleName() + " reads \"" + names.get(0) + "\", but "
                                + FieldNameResolver.whyUndefined(bodySchema, path, names.get(0))
                                        .orElseThrow() + namingHint(names.get(0), path)));
    }

    private String namingHint(String name, List<Object> path) {
        boolean hasOtherNamingStyle = bodySchema.shapeAt(path).propertyNames().stream()
                .anyMatch(known -> withoutSeparators(known).equalsIgnoreCase(withoutSeparators(name)));
        return hasOtherNamingStyle
                ? " If your ObjectMapper renames all properties, set " + Setting.NAMING + ", such as to SNAKE_CASE."
                : "";
    }

    private void add(DeclaredField declaredField) {
        if (declaredFields.size() == MAX_FIELDS) {
            throw new ParleyException("it has more than the limit of " + MAX_FIELDS
                    + " fields, counting nested ones. Name the fields instead.");
        }
        declaredFields.add(declaredField);
    }

    private static String withoutSeparators(String name) {
        return name.replaceAll("[-_.]", "");
    }

    private static boolean isList(JavaType type) {
        return type.isCollectionLikeType() || type.isArrayType();
    }
}
