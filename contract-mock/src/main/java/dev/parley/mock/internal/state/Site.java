package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A collection with concrete ids in its path, such as the rooms of castle 7. */
record Site(Kind kind, PathForm path, Map<String, String> variables) {
    Form form() {
        return kind.form();
    }

    String address() {
        return path.address(variables);
    }

    /** Returns where the resources are stored: at this collection's address, or at that of its canonical collection. */
    String shelf() {
        return isBranch() ? path.first(path.size() - 3).address(variables) + "/" + kind.noun() : address();
    }

    boolean isBranch() {
        return !kind.home.equals(kind);
    }

    /** Returns a message about the first parent resource on the path that does not exist. */
    Optional<String> missingParent(Catalog catalog, Holdings holdings) {
        for (int i = 0; i < path.size(); i++) {
            PathForm above = path.first(i);
            Optional<String> id = path.variableAt(i).map(variables::get);
            boolean isKept = catalog.at(above)
                    .filter(parent -> !parent.onOne.isEmpty()
                            && holdings.keeps(parent)
                            && parent.form().isObject())
                    .isPresent();
            if (id.isPresent()
                    && isKept
                    && holdings.find(above.address(variables), id.get()).isEmpty()) {
                return Optional.of(above + " has no such resource");
            }
        }
        return Optional.empty();
    }

    /** Returns the resource's fields that refer to its parents, such as {@code castleId}, with their values. */
    ObjectNode parentFields() {
        ObjectNode fields = Json.object();
        Set<String> names = new LinkedHashSet<>(form().fields());
        form().idField().ifPresent(names::remove);
        for (int i = 0; i < path.size(); i++) {
            String noun = path.first(i).noun();
            path.variableAt(i)
                    .ifPresent(variable -> Names.like(variable, names)
                            .filter(name ->
                                    !List.of("id", "name", "key", "slug").contains(Names.plain(name)))
                            .or(() -> names.stream()
                                    .filter(name -> Names.isIdOf(name, noun))
                                    .findFirst())
                            .ifPresent(name -> Shapes.typed(
                                            TextNode.valueOf(variables.getOrDefault(variable, "")),
                                            form().shape().orElseThrow().property(name))
                                    .ifPresent(value -> fields.set(name, value))));
        }
        return fields;
    }

    /** Returns the stored resources that belong here: those that were added here or that refer to this parent. */
    List<Held> contents(Holdings holdings) {
        String address = address();
        ObjectNode parents = isBranch() ? parentFields() : Json.object();
        return holdings.all(shelf()).stream()
                .filter(held -> !isBranch()
                        || (parents.isEmpty()
                                ? held.owner().equals(address)
                                : parents.properties().stream()
                                        .allMatch(field -> Json.same(
                                                field.getValue(), held.value().path(field.getKey())))))
                .toList();
    }
}
