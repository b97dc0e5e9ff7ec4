package dev.parley.interop.internal.infer.paths;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.SensitiveDataDetector;
import dev.parley.interop.internal.infer.traffic.TextPatternClassifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which segments are values of a path variable, at one position in paths that share a prefix. */
final class PathVariableDetector {
    private static final Pattern KEY_FIELD = Pattern.compile(
            "(?i:id|_id|name|slug|username|login|handle|key|code|sku|ref|email|uuid|number|alias|symbol)|.*(Id|ID|[_-]id|Slug|_slug|Code|_code)");
    private static final Pattern SUFFIX =
            Pattern.compile("(?s).+?(\\.(?:json|xml|ya?ml|csv|pdf|png|jpe?g|svg|zip|txt|html)|:[a-z][A-Za-z]+)");
    private static final int MAX_SEARCH_DEPTH = 3;

    private final int index;
    private final String parent;
    private final Map<String, List<SegmentedCallPath>> byText = new TreeMap<>();
    private final Set<String> variables = new HashSet<>();

    /** For each segment that a body contains as an identifier, the name of the field that contains it. */
    private final Map<String, String> bodyFieldByValue = new TreeMap<>();

    /**
     * @param calls the paths that have a segment at this position
     * @param atParent the paths that end just before it, such as those of list and create operations
     */
    PathVariableDetector(
            List<SegmentedCallPath> calls,
            List<SegmentedCallPath> atParent,
            int index,
            String parent,
            SensitiveDataDetector sensitiveData) {
        this.index = index;
        this.parent = parent;
        calls.forEach(call -> byText.computeIfAbsent(call.decodedSegment(index), text -> new ArrayList<>())
                .add(call));
        if (index > 0) {
            calls.forEach(call -> findInBodies(call, call.decodedSegment(index)::equals));
            atParent.stream()
                    .filter(call -> EnglishWordForms.isPlural(parent)
                            || !call.sample().request().method().equals("GET"))
                    .forEach(call -> findInBodies(call, byText::containsKey));
        }
        byText.forEach((text, same) -> {
            boolean isKnownVariable = same.stream()
                    .anyMatch(call -> call.knownTemplates().get(index).contains("{"));
            if (!text.isEmpty()
                    && (isKnownVariable
                            || !TextPatternClassifier.isWord(text)
                            || sensitiveData.containsSecret(text)
                            || appearsInBody(text))) {
                variables.add(text);
            }
        });
        if (index > 0) {
            addWordsWithSameFields();
            addWordsUsedLikeVariables();
        }
    }

    /** Returns the template of a path's segment. A variable has a name only if its template was already known. */
    String templateOf(SegmentedCallPath call) {
        if (!call.knownTemplates().get(index).isEmpty()) {
            return call.knownTemplates().get(index);
        }
        String text = call.decodedSegment(index);
        if (!variables.contains(text)) {
            return PercentEncoding.encode(text, "@$:");
        }
        Matcher suffixed = SUFFIX.matcher(text);
        String suffix = suffixed.matches() ? suffixed.group(1) : "";
        return suffix.startsWith(":") && !EnglishWordForms.isAction(suffix) ? "{}" : "{}" + suffix;
    }

    /** Names the variable that these paths have here, such as {@code castleId} or {@code username}. */
    String nameFor(List<SegmentedCallPath> calls) {
        List<String> texts = calls.stream()
                .map(call -> call.decodedSegment(index))
                .distinct()
                .toList();
        String field = texts.stream()
                .map(bodyFieldByValue::get)
                .filter(Objects::nonNull)
                .map(EnglishWordForms::toCamelCase)
                .findFirst()
                .orElse("id");
        String format = texts.stream()
                                .map(TextPatternClassifier::detectFormat)
                                .distinct()
                                .count()
                        == 1
                ? TextPatternClassifier.detectFormat(texts.get(0))
                : "";
        if (format.equals("date") || format.equals("email")) {
            return format;
        }
        boolean isGeneric = Set.of("id", "name", "key", "code", "number", "ref").contains(field);
        return isGeneric
                ? EnglishWordForms.toCamelCase(
                        (EnglishWordForms.isAction(parent) ? "" : EnglishWordForms.toSingular(parent)) + " " + field)
                : field;
    }

    private boolean appearsInBody(String text) {
        return bodyFieldByValue.containsKey(text) && !EnglishWordForms.isActionOrView(text);
    }

    private void findInBodies(SegmentedCallPath call, Predicate<String> isWanted) {
        findInBodies(call.sample().successJson(), isWanted, 0);
        call.sample().requestBody().ifPresent(body -> findInBodies(body.value(), isWanted, 0));
    }

    private void findInBodies(JsonNode value, Predicate<String> isWanted, int depth) {
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            JsonNode inner = member.getValue();
            if ((inner.isTextual() || inner.isNumber())
                    && isWanted.test(inner.asText())
                    && KEY_FIELD.matcher(member.getKey()).matches()) {
                // A small number can appear in any id field by chance.
                bodyFieldByValue.merge(
                        inner.asText(),
                        inner.isNumber() && !member.getKey().equals("number") ? "id" : member.getKey(),
                        (first, later) -> later.equals("id") ? later : first);
            }
        }
        if (depth < MAX_SEARCH_DEPTH) {
            value.forEach(inner -> findInBodies(inner, isWanted, depth + 1));
        }
    }

    /**
     * Treats words as values if the same calls return the same fields for them. After a plural, as in /users/ann, two
     * such words are enough.
     */
    private void addWordsWithSameFields() {
        Map<String, List<String>> bySignature = new HashMap<>();
        byText.forEach((text, calls) -> {
            if (variables.contains(text) || (mayVary(text) && !EnglishWordForms.isPlural(text))) {
                calls.stream()
                        .filter(call -> call.sample().successJson().isObject()
                                && call.sample().successJson().size() >= 2)
                        .map(call -> call.signatureAfter(index)
                                + fieldsOf(call.sample().successJson(), 0))
                        .distinct()
                        .forEach(signature -> bySignature
                                .computeIfAbsent(signature, key -> new ArrayList<>())
                                .add(text));
            }
        });
        bySignature.values().stream()
                .filter(texts -> texts.size() >= (EnglishWordForms.isPlural(parent) ? 2 : 3))
                .forEach(variables::addAll);
    }

    private static Set<String> fieldsOf(JsonNode value, int depth) {
        Set<String> names = new TreeSet<>();
        for (Map.Entry<String, JsonNode> member : (value.isArray() ? value.path(0) : value).properties()) {
            names.add(member.getKey()
                    + (depth == 0 && member.getKey().equals("data") ? fieldsOf(member.getValue(), 1) : ""));
        }
        return names;
    }

    /**
     * If some words are already values here, so is a word that was only updated, deleted or not found, or is used in
     * the same calls as they are.
     */
    private void addWordsUsedLikeVariables() {
        if (variables.stream()
                .noneMatch(text ->
                        TextPatternClassifier.isWord(text) || text.matches("\\p{L}+\\d{0,4}") || text.contains("{{"))) {
            return;
        }
        Set<String> signatures = new HashSet<>(List.of("PUT ", "PATCH ", "DELETE "));
        variables.forEach(text ->
                byText.getOrDefault(text, List.of()).forEach(call -> signatures.add(call.signatureAfter(index))));
        byText.forEach((text, calls) -> {
            if (mayVary(text)
                    && calls.stream()
                            .allMatch(call -> signatures.contains(call.signatureAfter(index)) && !isList(call))) {
                variables.add(text);
            }
        });
    }

    private boolean isList(SegmentedCallPath call) {
        return call.segments().size() == index + 1
                && call.sample().successJson().isArray();
    }

    private static boolean mayVary(String text) {
        return !text.isEmpty() && !EnglishWordForms.isActionOrView(text);
    }
}
