package dev.parley.provider.internal.state;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Generates the source code of a {@code @State} method for the user to paste. */
public final class StateMethodSnippets {
    /** The most entries that {@code Map.of} accepts. */
    private static final int MAX_RETURNED_PARAMS = 10;

    private StateMethodSnippets() {}

    public static String forState(String name, Collection<String> params) {
        if (params.isEmpty()) {
            return voidMethod(literal(name), name, params);
        }
        String returned = params.stream()
                .limit(MAX_RETURNED_PARAMS)
                .map(param -> literal(param) + ", state.param(" + literal(param) + ")")
                .collect(Collectors.joining(", "));
        return "@State(" + literal(name) + ")\n"
                + "Map<String, ?> " + methodName(name) + "(ProviderState state) {\n"
                + "    // Set up the data. Where your service picks a value itself, such as an id, return that one.\n"
                + "    return Map.of(" + returned + ");\n"
                + "}";
    }

    public static String forOperation(String id, Collection<String> pathParams) {
        return voidMethod("operation = " + literal(id), "before " + id, pathParams);
    }

    private static String voidMethod(String attribute, String words, Collection<String> params) {
        String reads = params.stream()
                .map(param -> "state.param(" + literal(param) + ")")
                .collect(Collectors.joining(", "));
        return "@State(" + attribute + ")\n"
                + "void " + methodName(words) + (params.isEmpty() ? "() {\n" : "(ProviderState state) {\n")
                + "    // Set up the data" + (params.isEmpty() ? "" : " for " + reads) + ".\n"
                + "}";
    }

    /** A single word gets a prefix, because it may be a Java keyword. */
    private static String methodName(String text) {
        List<String> words =
                new ArrayList<>(Text.split(text.replaceAll("[^A-Za-z0-9]+", " ").strip(), " "));
        if (words.size() == 1 || Character.isDigit(words.get(0).charAt(0))) {
            words.add(0, "given");
        }
        StringBuilder name = new StringBuilder(words.remove(0).toLowerCase(Locale.ROOT));
        words.stream().filter(word -> !word.isEmpty()).forEach(word -> name.append(Text.capitalize(word)));
        return name.toString();
    }

    /** A JSON string is also a valid Java string literal with the same value. */
    private static String literal(String text) {
        return Json.compact(TextNode.valueOf(text));
    }
}
