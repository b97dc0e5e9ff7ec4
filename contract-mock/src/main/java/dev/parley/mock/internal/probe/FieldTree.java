package dev.parley.mock.internal.probe;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.schema.Shape;
import dev.parley.mock.internal.needs.Layout;
import dev.parley.mock.internal.needs.Parsed;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** All fields in the responses that one test received. */
public final class FieldTree {
    /** Each field comes after the fields nested in it. */
    private final Map<Field, Layout> fields = new LinkedHashMap<>();

    private final Set<Field> holders = new HashSet<>();
    private final Set<Field> nulls = new HashSet<>();

    public void add(String provider, Interaction interaction) {
        Parsed.of(interaction)
                .ifPresent(answer -> visit(
                        new Field(Subject.of(provider, answer), List.of()),
                        answer.body().value(),
                        answer.layout()));
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    Set<Subject> subjects() {
        return fields.keySet().stream().map(Field::subject).collect(Collectors.toSet());
    }

    List<Field> leaves() {
        return fields.keySet().stream()
                .filter(field -> !holders.contains(field))
                .toList();
    }

    /** Returns the objects and arrays, deepest first. */
    List<Field> holders() {
        return fields.keySet().stream()
                .filter(holders::contains)
                .sorted(Comparator.comparingInt(field -> -field.place().size()))
                .toList();
    }

    boolean isOptional(Field field) {
        return requireNonNull(fields.get(field)).isOptional(field.place());
    }

    boolean isNullable(Field field) {
        return requireNonNull(fields.get(field)).isNullable(field.place());
    }

    /** Whether the test has already passed with null in this field. */
    boolean wasNull(Field field) {
        return nulls.contains(field);
    }

    private void visit(Field field, JsonNode value, Layout layout) {
        if (value.isArray()) {
            value.forEach(item -> descend(field, Places.EVERY, item, layout));
        } else if (value.isObject()) {
            // The keys of a map are data. A provider cannot be required to send the keys that the mock generated.
            Shape shape = layout.at(field.place());
            boolean isMap = shape.hasUnnamedProperties();
            Set<String> named = shape.propertyNames();
            value.properties().stream()
                    .filter(member -> !isMap || named.contains(member.getKey()))
                    .forEach(member -> descend(field, member.getKey(), member.getValue(), layout));
        } else if (value.isNull()) {
            nulls.add(field);
        }
    }

    private void descend(Field holder, Object step, JsonNode value, Layout layout) {
        Field field = new Field(holder.subject(), Layout.below(holder.place(), step));
        holders.add(holder);
        visit(field, value, layout);
        fields.putIfAbsent(field, layout);
    }
}
