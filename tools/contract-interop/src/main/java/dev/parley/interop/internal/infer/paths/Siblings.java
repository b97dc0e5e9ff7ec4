package dev.parley.interop.internal.infer.paths;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.Percent;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Privacy;
import dev.parley.interop.internal.infer.traffic.Tokens;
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

/**
 * Looks at the segments at one position in paths that share a prefix, and decides which of them are values of a path
 * variable.
 */
final class Siblings {
    private static final Pattern KEY_FIELD = Pattern.compile(
            "(?i:id|_id|name|slug|username|login|handle|key|code|sku|ref|email|uuid|number|alias|symbol)|.*(Id|ID|[_-]id|Slug|_slug|Code|_code)");
    private static final Pattern SUFFIX =
            Pattern.compile("(?s).+?(\\.(?:json|xml|ya?ml|csv|pdf|png|jpe?g|svg|zip|txt|html)|:[a-z][A-Za-z]+)");
    private static final int SEARCHED_DEPTH = 3;

    private final int index;
    private final String parent;
    private final Map<String, List<Walk>> byText = new TreeMap<>();
    private final Set<String> variables = new HashSet<>();

    /** For each segment that a body contains as an identifier, the name of the field that contains it. */
    private final Map<String, String> echoes = new TreeMap<>();

    /**
     * @param callPaths the paths that have a segment at this position
     * @param atParent the paths that end just before it, such as those of list and create operations
     */
    Siblings(List<Walk> walks, List<Walk> atParent, int index, String parent, Privacy privacy) {
        this.index = index;
        this.parent = parent;
        walks.forEach(walk -> byText.computeIfAbsent(walk.text(index), text -> new ArrayList<>())
                .add(walk));
        if (index > 0) {
            walks.forEach(walk -> findEchoes(walk, walk.text(index)::equals));
            atParent.stream()
                    .filter(walk -> Nouns.isPlural(parent)
                            || !walk.sample().request().method().equals("GET"))
                    .forEach(walk -> findEchoes(walk, byText::containsKey));
        }
        byText.forEach((text, same) -> {
            boolean isPinned =
                    same.stream().anyMatch(walk -> walk.pins().get(index).contains("{"));
            if (!text.isEmpty() && (isPinned || !Tokens.isWord(text) || privacy.holdsSecret(text) || isEchoed(text))) {
                variables.add(text);
            }
        });
        if (index > 0) {
            addAlike();
            addFollowers();
        }
    }

    /** Returns the template of a path's segment. A variable has a name only if its template was already known. */
    String templateOf(Walk walk) {
        if (!walk.pins().get(index).isEmpty()) {
            return walk.pins().get(index);
        }
        String text = walk.text(index);
        if (!variables.contains(text)) {
            return Percent.encode(text, "@$:");
        }
        Matcher suffixed = SUFFIX.matcher(text);
        String suffix = suffixed.matches() ? suffixed.group(1) : "";
        return suffix.startsWith(":") && !Nouns.isAction(suffix) ? "{}" : "{}" + suffix;
    }

    /**
     * Returns a name for the variable that these paths have at this position, such as {@code castleId} or
     * {@code username}.
     */
    String nameFor(List<Walk> walks) {
        List<String> texts =
                walks.stream().map(walk -> walk.text(index)).distinct().toList();
        String field = texts.stream()
                .map(echoes::get)
                .filter(Objects::nonNull)
                .map(Nouns::camel)
                .findFirst()
                .orElse("id");
        String format = texts.stream().map(Tokens::format).distinct().count() == 1 ? Tokens.format(texts.get(0)) : "";
        if (format.equals("date") || format.equals("email")) {
            return format;
        }
        boolean isVague = Set.of("id", "name", "key", "code", "number", "ref").contains(field);
        return isVague ? Nouns.camel((Nouns.isAction(parent) ? "" : Nouns.singular(parent)) + " " + field) : field;
    }

    private boolean isEchoed(String text) {
        return echoes.containsKey(text) && !Nouns.isKeyword(text);
    }

    private void findEchoes(Walk walk, Predicate<String> isWanted) {
        findEchoes(walk.sample().result(), isWanted, 0);
        walk.sample().sent().ifPresent(body -> findEchoes(body.value(), isWanted, 0));
    }

    private void findEchoes(JsonNode value, Predicate<String> isWanted, int depth) {
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            JsonNode inner = member.getValue();
            if ((inner.isTextual() || inner.isNumber())
                    && isWanted.test(inner.asText())
                    && KEY_FIELD.matcher(member.getKey()).matches()) {
                // A small number can appear in any id field by chance.
                echoes.merge(
                        inner.asText(),
                        inner.isNumber() && !member.getKey().equals("number") ? "id" : member.getKey(),
                        (first, later) -> later.equals("id") ? later : first);
            }
        }
        if (depth < SEARCHED_DEPTH) {
            value.forEach(inner -> findEchoes(inner, isWanted, depth + 1));
        }
    }

    /**
     * Treats words as values if the same calls return the same fields for them. After a plural, as in /users/ann, two
     * such words are enough.
     */
    private void addAlike() {
        Map<String, List<String>> byLooks = new HashMap<>();
        byText.forEach((text, walks) -> {
            if (variables.contains(text) || (mayVary(text) && !Nouns.isPlural(text))) {
                walks.stream()
                        .filter(walk -> walk.sample().result().isObject()
                                && walk.sample().result().size() >= 2)
                        .map(walk ->
                                walk.callAfter(index) + fieldsOf(walk.sample().result(), 0))
                        .distinct()
                        .forEach(looks -> byLooks.computeIfAbsent(looks, key -> new ArrayList<>())
                                .add(text));
            }
        });
        byLooks.values().stream()
                .filter(texts -> texts.size() >= (Nouns.isPlural(parent) ? 2 : 3))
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
    private void addFollowers() {
        if (variables.stream()
                .noneMatch(text -> Tokens.isWord(text) || text.matches("\\p{L}+\\d{0,4}") || text.contains("{{"))) {
            return;
        }
        Set<String> calls = new HashSet<>(List.of("PUT ", "PATCH ", "DELETE "));
        variables.forEach(
                text -> byText.getOrDefault(text, List.of()).forEach(walk -> calls.add(walk.callAfter(index))));
        byText.forEach((text, walks) -> {
            if (mayVary(text)
                    && walks.stream().allMatch(walk -> calls.contains(walk.callAfter(index)) && !isList(walk))) {
                variables.add(text);
            }
        });
    }

    private boolean isList(Walk walk) {
        return walk.pieces().size() == index + 1 && walk.sample().result().isArray();
    }

    private static boolean mayVary(String text) {
        return !text.isEmpty() && !Nouns.isKeyword(text);
    }
}
