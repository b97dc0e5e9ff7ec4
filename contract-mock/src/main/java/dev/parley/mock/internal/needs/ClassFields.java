package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the fields in a body's schema that {@code reads(CastleDto.class)} declares. */
final class ClassFields {
    /** Classes that all refer to each other have more field paths than any response. */
    private static final int MOST_FIELDS = 10_000;

    private final JacksonView jackson;
    private final Layout layout;
    private final List<Need> needs = new ArrayList<>();
    private final Set<JavaType> enclosing = new HashSet<>();

    private ClassFields(JacksonView jackson, Layout layout) {
        this.jackson = jackson;
        this.layout = layout;
    }

    /** Throws if a field is missing from the spec. For a list, the class may be the element class. */
    static List<Need> find(Class<?> type, Layout layout, ProjectContext settings) {
        ClassFields search = new ClassFields(new JacksonView(settings), layout);
        JavaType whole = search.jackson.typeOf(type);
        JavaType element = isList(whole) ? whole.getContentType() : whole;
        if (element.isContainerType() || search.jackson.properties(element).isEmpty()) {
            throw new ParleyException("Jackson finds no properties to read in " + type.getName()
                    + ". Give a record or a bean without a deserializer of its own, or name the fields.");
        }
        if (isList(whole) && !layout.allows(List.of(), "array")) {
            throw new ParleyException("it is not an array, so " + type.getSimpleName()
                    + " cannot hold it. Give the class of one element.");
        }
        search.visit(element, new Need(layout.isList() ? List.of(Places.EVERY) : List.of(), false), true);
        return search.needs;
    }

    private void visit(JavaType type, Need at, boolean isTop) {
        if (type.hasRawClass(Optional.class)) {
            visit(type.containedTypeOrUnknown(0), new Need(at.place(), true), false);
        } else if (enclosing.contains(type)) {
            // A recursive structure must end somewhere, so the provider cannot be required to send this field.
            add(new Need(at.place(), true));
        } else if (isList(type) && layout.allows(at.place(), "array")) {
            visitList(type.getContentType(), at);
        } else if (type.isContainerType()
                || (!isTop && !layout.allows(at.place(), "object"))
                || jackson.properties(type).isEmpty()) {
            add(at);
        } else {
            visitProperties(type, at, NameTransformer.NOP);
        }
    }

    /** A list of scalars, or of an enclosing class, may be empty. */
    private void visitList(JavaType element, Need at) {
        if (enclosing.contains(element)
                || (!element.isContainerType() && jackson.properties(element).isEmpty())) {
            add(at);
        } else {
            visit(element, new Need(Layout.below(at.place(), Places.EVERY), at.isOptional()), false);
        }
    }

    private void visitProperties(JavaType type, Need at, NameTransformer renaming) {
        enclosing.add(type);
        for (JacksonView.Property property : jackson.properties(type)) {
            if (property.unwrapping().isEmpty()) {
                visitProperty(
                        property,
                        new Need(
                                Layout.below(at.place(), nameInSpec(type, property, at.place(), renaming)),
                                at.isOptional()));
            } else if (!enclosing.contains(property.type())) {
                visitProperties(
                        property.type(),
                        at,
                        NameTransformer.chainedTransformer(
                                renaming, property.unwrapping().get()));
            }
        }
        enclosing.remove(type);
    }

    /** A class that is also used in requests may have fields that no response has, such as a password. */
    private void visitProperty(JacksonView.Property property, Need at) {
        if (NamedFields.isWriteOnly(layout, at.place())) {
            return;
        }
        if (property.isOpaque()) {
            add(at);
        } else {
            if (!property.isReshaped()) {
                new TypeFit(jackson, layout).require(property.type(), at.place());
            }
            visit(property.type(), at, false);
        }
    }

    private String nameInSpec(
            JavaType holder, JacksonView.Property property, List<Object> place, NameTransformer renaming) {
        List<String> names = property.names().stream().map(renaming::transform).toList();
        return names.stream()
                .filter(name -> NamedFields.obstacle(layout, place, name).isEmpty())
                .findFirst()
                .orElseThrow(() -> new ParleyException(
                        holder.getRawClass().getSimpleName() + " reads \"" + names.get(0) + "\", but "
                                + NamedFields.obstacle(layout, place, names.get(0))
                                        .orElseThrow() + namingHint(names.get(0), place)));
    }

    private String namingHint(String name, List<Object> place) {
        boolean isSpelledOtherwise = layout.at(place).propertyNames().stream()
                .anyMatch(known -> letters(known).equalsIgnoreCase(letters(name)));
        return isSpelledOtherwise
                ? " If your ObjectMapper renames all properties, set " + Setting.NAMING + ", such as to SNAKE_CASE."
                : "";
    }

    private void add(Need need) {
        if (needs.size() == MOST_FIELDS) {
            throw new ParleyException("it has more than the limit of " + MOST_FIELDS
                    + " fields, counting nested ones. Name the fields instead.");
        }
        needs.add(need);
    }

    private static String letters(String name) {
        return name.replaceAll("[-_.]", "");
    }

    private static boolean isList(JavaType type) {
        return type.isCollectionLikeType() || type.isArrayType();
    }
}
