package dev.parley.interop.internal.infer.schema;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.InferenceAssumptions;
import java.util.Optional;
import java.util.Set;

/** Walks the observed values of one body, detects the objects that are maps, and suggests a name for each object. */
final class SchemaNameSuggester {
    private static final Set<String> WRAPPERS = Set.of("data", "result", "payload", "response");
    private static final Set<String> LIST_WRAPPERS = Set.of(
            "items", "results", "content", "value", "values", "records", "list", "elements", "entries", "rows", "hits");
    private static final int INLINE_DEPTH = 3;

    private final SchemaNamingContext context;
    private final InferenceAssumptions assumptions;
    private final Set<ObservedJsonObject> found;

    /** Each object is added to {@code found}, parents first. */
    SchemaNameSuggester(SchemaNamingContext context, InferenceAssumptions assumptions, Set<ObservedJsonObject> found) {
        this.context = context;
        this.assumptions = assumptions;
        this.found = found;
    }

    void suggestNames(ObservedValues root) {
        if (root.items != null) {
            visitValue(root.items, topLevelName(context.resource(), context.resource(), false), "$[*]", 1);
        }
        root.observedObject().ifPresent(observedObject -> {
            Optional<String> wrapper = observedObject.fields.containsKey("id")
                    ? Optional.empty()
                    : observedObject.fields.keySet().stream()
                            .filter(name -> isWrapperField(name, observedObject))
                            .findFirst();
            boolean isList = wrapper.map(observedObject.fields::get)
                    .filter(field -> field.items != null)
                    .isPresent();
            String name = wrapper.isEmpty()
                    ? context.name()
                    : context.resource() + (isRequest() ? "Request" : isList ? "List" : "Response");
            visitObject(
                    observedObject,
                    topLevelName(wrapper.isEmpty() ? context.resource() : name, name, wrapper.isPresent()),
                    wrapper,
                    JsonPath.ROOT,
                    0);
        });
    }

    private boolean isWrapperField(String name, ObservedJsonObject observedObject) {
        ObservedValues field = requireNonNull(observedObject.fields.get(name));
        boolean isContainer = field.items != null || field.observedObject().isPresent();
        return isContainer
                && (WRAPPERS.contains(name)
                        || EnglishWordForms.toPascalCase(EnglishWordForms.toSingular(name))
                                .equals(context.resource())
                        || (field.items != null
                                && context.kind() != SchemaNamingContext.Kind.ITEM
                                && !isRequest()
                                && LIST_WRAPPERS.contains(name)));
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

    private void visitValue(ObservedValues observedValues, SchemaNameCandidate candidate, String path, int depth) {
        if (observedValues.items != null) {
            visitValue(observedValues.items, candidate, path + "[*]", depth);
        }
        observedValues
                .observedObject()
                .ifPresent(observedObject -> visitObject(observedObject, candidate, Optional.empty(), path, depth));
    }

    private void visitObject(
            ObservedJsonObject observedObject,
            SchemaNameCandidate candidate,
            Optional<String> wrapper,
            String path,
            int depth) {
        if (ObjectSimilarity.isMap(observedObject)) {
            observedObject.convertToMap();
        }
        found.add(observedObject);
        observedObject.nameCandidates.add(candidate);
        observedObject.fields.forEach((name, field) -> {
            SchemaNameCandidate inner = wrapper.filter(name::equals).isPresent()
                    ? wrappedName(field)
                    : memberName(candidate, name, field.items != null, depth);
            visitValue(field, inner, JsonPath.member(path, name), depth + 1);
        });
        if (observedObject.mapValues.count > 0) {
            assumptions.add(
                    "Objects whose keys look like data are assumed to be maps", context.location() + " " + path);
            String name = EnglishWordForms.toPascalCase(EnglishWordForms.toSingular(candidate.subject()));
            visitValue(
                    observedObject.mapValues,
                    new SchemaNameCandidate(name, name, name + "Entry", 2, isRequest(), true, false),
                    path + ".*",
                    depth + 1);
        }
    }

    private SchemaNameCandidate wrappedName(ObservedValues field) {
        return topLevelName(
                context.resource(), isRequest() && field.items == null ? context.name() : context.resource(), false);
    }

    private SchemaNameCandidate memberName(SchemaNameCandidate parent, String field, boolean isList, int depth) {
        String word = EnglishWordForms.toPascalCase(isList ? EnglishWordForms.toSingular(field) : field);
        boolean isGeneric = word.isEmpty()
                || WRAPPERS.contains(field)
                || LIST_WRAPPERS.contains(field)
                || field.equals("attributes");
        String qualified = Text.shorten(parent.subject(), 60).replace(".", "") + (word.isEmpty() ? "Part" : word);
        String name = isGeneric ? qualified : word;
        return new SchemaNameCandidate(
                name,
                name,
                isRequest() ? name + "Input" : qualified,
                isRequest() ? 0 : 3,
                isRequest(),
                isList || depth % INLINE_DEPTH == INLINE_DEPTH - 1,
                false);
    }
}
