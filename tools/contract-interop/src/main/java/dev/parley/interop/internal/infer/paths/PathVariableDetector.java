package dev.parley.interop.internal.infer.paths;

import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.isPlural;
import static dev.parley.interop.internal.infer.traffic.TextPatternClassifier.isWord;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TextPatternClassifier;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which segments are values of a path variable, at one position in paths that share a prefix. */
final class PathVariableDetector {
    private static final Pattern KEY_FIELD = Pattern.compile(
            "(?i:id|_id|name|slug|username|login|handle|key|code|sku|ref|email|uuid|number|alias|symbol)|.*(Id|ID|[_-]id|Slug|_slug|Code|_code)");
    private static final Pattern SUFFIX =
            Pattern.compile("(?s).+?(\\.(?:json|xml|ya?ml|csv|pdf|png|jpe?g|svg|zip|txt|html)|:[a-z][A-Za-z]+)");
    private static final int MAX_SEARCH_DEPTH = 3;

    private final int index;
    private final String parent;
    private final Map<String, List<SegmentedCallPath>> byText;
    private final Set<String> variables = new HashSet<>();

    /** For each segment that a body contains as an identifier, the name of the field that contains it. */
    private final Map<String, String> bodyFieldByValue = new TreeMap<>();

    /** {@code calls} have a segment at the index. {@code ended} stop just before it, like list and create paths. */
    PathVariableDetector(
            List<SegmentedCallPath> calls,
            List<SegmentedCallPath> ended,
            int index,
            String parent,
            RecordedApiTraffic traffic) {
        this.index = index;
        this.parent = parent;
        this.byText = new TreeMap<>(calls.stream().collect(Collectors.groupingBy(call -> call.decodedSegment(index))));
        if (index > 0) {
            calls.forEach(call -> findInBodies(call, call.decodedSegment(index)::equals));
            ended.stream()
                    .filter(call -> isPlural(parent) || !call.sample().method().equals("GET"))
                    .forEach(call -> findInBodies(call, byText::containsKey));
        }
        byText.forEach((text, same) -> {
            boolean isKnown = same.stream()
                    .anyMatch(call -> call.knownTemplates().get(index).contains("{"));
            boolean isInBody = bodyFieldByValue.containsKey(text) && mayVary(text);
            boolean isData = !isWord(text) || traffic.sensitiveData().containsSecret(text);
            if (!text.isEmpty() && (isKnown || isInBody || isData)) {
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
        List<String> texts =
                calls.stream().map(call -> call.decodedSegment(index)).toList();
        Set<String> formats =
                texts.stream().map(TextPatternClassifier::detectFormat).collect(Collectors.toSet());
        if (formats.equals(Set.of("date")) || formats.equals(Set.of("email"))) {
            return formats.iterator().next();
        }
        Stream<String> fields = texts.stream().map(bodyFieldByValue::get).filter(Objects::nonNull);
        String field = EnglishWordForms.toCamelCase(fields.findFirst().orElse("id"));
        String owner = EnglishWordForms.isAction(parent) ? "" : EnglishWordForms.toSingular(parent);
        boolean isGeneric = field.matches("id|name|key|code|number|ref");
        return isGeneric ? EnglishWordForms.toCamelCase(owner + " " + field) : field;
    }

    private void findInBodies(SegmentedCallPath call, Predicate<String> isWanted) {
        findInBodies(call.sample().successJson(), isWanted, 0);
        call.sample().requestBody().ifPresent(body -> findInBodies(body.value(), isWanted, 0));
    }

    private void findInBodies(JsonNode value, Predicate<String> isWanted, int depth) {
        for (String key : Json.keys(value)) {
            JsonNode inner = value.get(key);
            boolean isScalar = inner.isTextual() || inner.isNumber();
            if (isScalar
                    && isWanted.test(inner.asText())
                    && KEY_FIELD.matcher(key).matches()) {
                // A small number can appear in any id field by chance.
                String field = inner.isNumber() && !key.equals("number") ? "id" : key;
                bodyFieldByValue.merge(inner.asText(), field, (first, later) -> later.equals("id") ? later : first);
            }
        }
        if (depth < MAX_SEARCH_DEPTH) {
            value.forEach(inner -> findInBodies(inner, isWanted, depth + 1));
        }
    }

    /** Treats three words as values if the same calls return the same fields for them, or two after a plural. */
    private void addWordsWithSameFields() {
        Map<String, Set<String>> groups = new HashMap<>();
        byText.forEach((text, calls) -> {
            if (variables.contains(text) || (mayVary(text) && !isPlural(text))) {
                for (SegmentedCallPath call : calls) {
                    JsonNode result = call.sample().successJson();
                    if (result.isObject() && result.size() >= 2) {
                        String signature = call.signatureAfter(index) + fieldsOf(result, 0);
                        groups.computeIfAbsent(signature, key -> new HashSet<>())
                                .add(text);
                    }
                }
            }
        });
        int enough = isPlural(parent) ? 2 : 3;
        groups.values().stream().filter(texts -> texts.size() >= enough).forEach(variables::addAll);
    }

    private static Set<String> fieldsOf(JsonNode value, int depth) {
        Set<String> names = new TreeSet<>();
        JsonNode object = value.isArray() ? value.path(0) : value;
        for (String key : Json.keys(object)) {
            names.add(key + (depth == 0 && key.equals("data") ? fieldsOf(object.get(key), 1) : ""));
        }
        return names;
    }

    /**
     * If some words are already values here, so is a word that was only updated, deleted or not found, or is used in
     * the same calls as they are.
     */
    private void addWordsUsedLikeVariables() {
        Predicate<String> isWordLike = text -> isWord(text) || text.matches("\\p{L}+\\d{0,4}") || text.contains("{{");
        if (variables.stream().noneMatch(isWordLike)) {
            return;
        }
        Set<String> signatures = new HashSet<>(List.of("PUT ", "PATCH ", "DELETE "));
        variables.forEach(text ->
                byText.getOrDefault(text, List.of()).forEach(call -> signatures.add(call.signatureAfter(index))));
        Predicate<SegmentedCallPath> isSimilar =
                call -> signatures.contains(call.signatureAfter(index)) && !isList(call);
        byText.forEach((text, calls) -> {
            if (mayVary(text) && calls.stream().allMatch(isSimilar)) {
                variables.add(text);
            }
        });
    }

    private boolean isList(SegmentedCallPath call) {
        return call.size() == index + 1 && call.sample().successJson().isArray();
    }

    private static boolean mayVary(String text) {
        return !text.isEmpty() && !EnglishWordForms.isActionOrView(text);
    }
}
