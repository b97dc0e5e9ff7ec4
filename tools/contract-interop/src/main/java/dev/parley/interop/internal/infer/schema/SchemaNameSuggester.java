package dev.parley.interop.internal.infer.schema;

import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toPascalCase;
import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toSingular;
import static java.util.Objects.requireNonNull;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.traffic.InferenceAssumptions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks the observed values of one body, detects the objects that are maps, and suggests a name for each object. Each
 * object is added to {@code found}, parents first.
 */
record SchemaNameSuggester(
        SchemaNamingContext context, InferenceAssumptions assumptions, Set<ObservedJsonObject> found) {
    private static final Set<String> WRAPPERS = Set.of("data", "result", "payload", "response");
    private static final Set<String> LIST_WRAPPERS =
            Text.wordSet("items results content value values records list elements entries rows hits");
    private static final int INLINE_DEPTH = 3;

    void suggestNames(ObservedValues root) {
        if (root.items != null) {
            visitValue(
                    root.items,
                    topLevelName(context.resource(), context.resource(), false),
                    JsonPath.ROOT.child(JsonPath.ANY_INDEX),
                    1);
        }
        root.object().ifPresent(this::visitRoot);
    }

    private void visitRoot(ObservedJsonObject object) {
        String wrapper = object.fields.keySet().stream()
                .filter(name -> !object.fields.containsKey("id") && isWrapperField(name, object))
                .findFirst()
                .orElse(null);
        if (wrapper == null) {
            visitObject(object, topLevelName(context.resource(), context.name(), false), null, JsonPath.ROOT, 0);
            return;
        }
        boolean isList = requireNonNull(object.fields.get(wrapper)).items != null;
        String name = context.resource() + (isRequest() ? "Request" : isList ? "List" : "Response");
        visitObject(object, topLevelName(name, name, true), wrapper, JsonPath.ROOT, 0);
    }

    private boolean isWrapperField(String name, ObservedJsonObject object) {
        ObservedValues field = requireNonNull(object.fields.get(name));
        boolean isContainer = field.items != null || field.object().isPresent();
        boolean mayBeList = field.items != null && context.kind() != SchemaNamingContext.Kind.ITEM && !isRequest();
        boolean namesResource = toPascalCase(toSingular(name)).equals(context.resource());
        return isContainer && (WRAPPERS.contains(name) || namesResource || (mayBeList && LIST_WRAPPERS.contains(name)));
    }

    private boolean isRequest() {
        return context.kind() == SchemaNamingContext.Kind.REQUEST;
    }

    private SchemaNameCandidate topLevelName(String subject, String name, boolean isEnvelope) {
        int weight = switch (context.kind()) {
            case ITEM -> 5;
            case LIST -> 4;
            case RESULT -> 2;
            case REQUEST -> 1;
        };
        return new SchemaNameCandidate(subject, name, context.fallbackName(), weight, isRequest(), true, isEnvelope);
    }

    private void visitValue(ObservedValues observed, SchemaNameCandidate candidate, JsonPath path, int depth) {
        if (observed.items != null) {
            visitValue(observed.items, candidate, path.child(JsonPath.ANY_INDEX), depth);
        }
        observed.object().ifPresent(object -> visitObject(object, candidate, null, path, depth));
    }

    private void visitObject(
            ObservedJsonObject object, SchemaNameCandidate own, @Nullable String wrapper, JsonPath path, int depth) {
        if (ObservedObjectSimilarity.isMap(object)) {
            object.convertToMap();
        }
        found.add(object);
        object.nameCandidates.add(own);
        object.fields.forEach((name, field) -> {
            SchemaNameCandidate inner =
                    name.equals(wrapper) ? wrappedName(field) : memberName(own, name, field.items != null, depth);
            visitValue(field, inner, path.child(name), depth + 1);
        });
        if (object.mapValues.count > 0) {
            assumptions.add(
                    "Objects whose keys look like data are assumed to be maps", context.location() + " " + path);
            String name = toPascalCase(toSingular(own.subject()));
            SchemaNameCandidate entry =
                    new SchemaNameCandidate(name, name, name + "Entry", 2, isRequest(), true, false);
            visitValue(object.mapValues, entry, path.child(JsonPath.ANY_KEY), depth + 1);
        }
    }

    private SchemaNameCandidate wrappedName(ObservedValues field) {
        return topLevelName(
                context.resource(), isRequest() && field.items == null ? context.name() : context.resource(), false);
    }

    private SchemaNameCandidate memberName(SchemaNameCandidate parent, String field, boolean isList, int depth) {
        String word = toPascalCase(isList ? toSingular(field) : field);
        boolean isWrapper = WRAPPERS.contains(field) || LIST_WRAPPERS.contains(field) || field.equals("attributes");
        String qualified = Text.shorten(parent.subject(), 60).replace(".", "") + (word.isEmpty() ? "Part" : word);
        String name = word.isEmpty() || isWrapper ? qualified : word;
        String fallback = isRequest() ? name + "Input" : qualified;
        boolean isComponent = isList || depth % INLINE_DEPTH == INLINE_DEPTH - 1;
        return new SchemaNameCandidate(name, name, fallback, isRequest() ? 0 : 3, isRequest(), isComponent, false);
    }
}
