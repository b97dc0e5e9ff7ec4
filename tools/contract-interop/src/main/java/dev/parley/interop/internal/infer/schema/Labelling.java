package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.traffic.Assumptions;
import dev.parley.interop.internal.infer.traffic.Nouns;
import java.util.Optional;
import java.util.Set;

/** Walks the observed values of one body, detects the objects that are maps, and suggests a name for each object. */
final class Labelling {
    private static final Set<String> WRAPPERS = Set.of("data", "result", "payload", "response");
    private static final Set<String> LIST_WRAPPERS = Set.of(
            "items", "results", "content", "value", "values", "records", "list", "elements", "entries", "rows", "hits");
    private static final int INLINE_DEPTH = 3;

    private final Role role;
    private final Assumptions assumptions;
    private final Set<Struct> found;

    /** Each object is added to {@code found}, parents first. */
    Labelling(Role role, Assumptions assumptions, Set<Struct> found) {
        this.role = role;
        this.assumptions = assumptions;
        this.found = found;
    }

    void label(Seen root) {
        if (root.items != null) {
            place(root.items, own(role.resource(), role.resource(), false), "$[*]", 1);
        }
        root.struct().ifPresent(struct -> {
            Optional<String> wrapper = struct.fields.containsKey("id")
                    ? Optional.empty()
                    : struct.fields.keySet().stream()
                            .filter(name -> wraps(name, struct))
                            .findFirst();
            boolean isList = wrapper.map(struct.fields::get)
                    .filter(field -> field.items != null)
                    .isPresent();
            String name = wrapper.isEmpty()
                    ? role.name()
                    : role.resource() + (isRequest() ? "Request" : isList ? "List" : "Response");
            object(
                    struct,
                    own(wrapper.isEmpty() ? role.resource() : name, name, wrapper.isPresent()),
                    wrapper,
                    JsonPath.ROOT,
                    0);
        });
    }

    private boolean wraps(String name, Struct struct) {
        Seen field = requireNonNull(struct.fields.get(name));
        boolean holdsMore = field.items != null || field.struct().isPresent();
        return holdsMore
                && (WRAPPERS.contains(name)
                        || Nouns.pascal(Nouns.singular(name)).equals(role.resource())
                        || (field.items != null
                                && role.kind() != Role.Kind.ITEM
                                && !isRequest()
                                && LIST_WRAPPERS.contains(name)));
    }

    private boolean isRequest() {
        return role.kind() == Role.Kind.REQUEST;
    }

    private Label own(String subject, String name, boolean isEnvelope) {
        int weight = switch (role.kind()) {
            case ITEM -> 5;
            case LIST -> 4;
            case RESULT -> 2;
            case REQUEST -> 1;
        };
        return new Label(subject, name, role.fallback(), weight, isRequest(), true, isEnvelope);
    }

    private void place(Seen seen, Label label, String path, int depth) {
        if (seen.items != null) {
            place(seen.items, label, path + "[*]", depth);
        }
        seen.struct().ifPresent(struct -> object(struct, label, Optional.empty(), path, depth));
    }

    private void object(Struct struct, Label label, Optional<String> wrapper, String path, int depth) {
        if (Likeness.isMap(struct)) {
            struct.becomeMap();
        }
        found.add(struct);
        struct.labels.add(label);
        struct.fields.forEach((name, field) -> {
            Label inner = wrapper.filter(name::equals).isPresent()
                    ? wrapped(field)
                    : member(label, name, field.items != null, depth);
            place(field, inner, JsonPath.member(path, name), depth + 1);
        });
        if (struct.others.count > 0) {
            assumptions.add("Objects whose keys look like data are assumed to be maps", role.where() + " " + path);
            String name = Nouns.pascal(Nouns.singular(label.subject()));
            place(
                    struct.others,
                    new Label(name, name, name + "Entry", 2, isRequest(), true, false),
                    path + ".*",
                    depth + 1);
        }
    }

    private Label wrapped(Seen field) {
        return own(role.resource(), isRequest() && field.items == null ? role.name() : role.resource(), false);
    }

    private Label member(Label parent, String field, boolean isList, int depth) {
        String word = Nouns.pascal(isList ? Nouns.singular(field) : field);
        boolean isVague = word.isEmpty()
                || WRAPPERS.contains(field)
                || LIST_WRAPPERS.contains(field)
                || field.equals("attributes");
        String qualified = Text.shorten(parent.subject(), 60).replace(".", "") + (word.isEmpty() ? "Part" : word);
        String name = isVague ? qualified : word;
        return new Label(
                name,
                name,
                isRequest() ? name + "Input" : qualified,
                isRequest() ? 0 : 3,
                isRequest(),
                isList || depth % INLINE_DEPTH == INLINE_DEPTH - 1,
                false);
    }
}
