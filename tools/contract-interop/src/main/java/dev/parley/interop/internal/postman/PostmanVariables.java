package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonInputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The <code>{{name}}</code> variables in one scope of a Postman collection. Environment values override its own. */
public record PostmanVariables(
        Map<String, String> environment,
        Map<String, String> collectionValues,
        Set<String> secrets,
        List<Map.Entry<String, String>> allDefinitions) {
    /** Replaces an unquoted variable without a value in JSON. Such a variable may have any type. */
    public static final String ANY_VALUE = "{{any value}}";

    private static final Pattern REFERENCE = Pattern.compile("\\{\\{([^{}]{1,200})}}");
    private static final int MAX_ROUNDS = 8;

    /** Postman generates these for each call. One fixed value for each is enough to show the type. */
    private static final Map<String, String> DYNAMIC_VARIABLES = Text.pairs("""
            $guid=3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b, $randomUUID=3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b,
            $timestamp=1704067200, $isoTimestamp=2024-01-01T00:00:00Z, $randomInt=1, $randomBoolean=true,
            $randomEmail=user@example.com, $randomPrice=1.50""");

    public static boolean isEnvironment(JsonInputFile file) {
        return file.root().path("values").isArray()
                && (file.root().has("name") || file.root().has("_postman_variable_scope"));
    }

    /** Reads the environments among the files. If two define a variable, the later one wins. */
    public static PostmanVariables of(List<JsonInputFile> files) {
        PostmanVariables variables =
                new PostmanVariables(new HashMap<>(), Map.of(), new TreeSet<>(), new ArrayList<>());
        files.stream()
                .filter(PostmanVariables::isEnvironment)
                .forEach(file -> variables.read(file.objects(file.root(), "values"), variables.environment));
        return variables;
    }

    /** Returns the values read so far that are marked as secret, have a secret's name, or authenticate a request. */
    public List<String> secrets(Predicate<String> isSecretName) {
        Stream<String> named = allDefinitions.stream()
                .filter(variable -> isSecretName.test(variable.getKey()))
                .map(Map.Entry::getValue);
        return Stream.concat(secrets.stream(), named).toList();
    }

    /** Returns these variables plus those of a collection, folder or request. */
    PostmanVariables withVariablesOf(JsonInputFile file, JsonNode item) {
        Map<String, String> more = new HashMap<>(collectionValues);
        read(file.objects(item, "variable"), more);
        return new PostmanVariables(environment, more, secrets, allDefinitions);
    }

    private void read(List<JsonNode> variables, Map<String, String> into) {
        for (JsonNode variable : variables) {
            String value = variable.path("value").asText("");
            allDefinitions.add(Map.entry(nameOf(variable), value));
            if (variable.path("type").asText().equals("secret")) {
                secrets.add(value);
            }
            boolean isDisabled = variable.path("disabled").asBoolean();
            if (!value.isEmpty() && !isDisabled && variable.path("enabled").asBoolean(true)) {
                into.put(nameOf(variable), value);
            }
        }
    }

    /** Format 2.0 stores the name under {@code id}. */
    static String nameOf(JsonNode variable) {
        return variable.path(variable.hasNonNull("key") ? "key" : "id").asText();
    }

    /** Replaces variables with their values. A value may use other variables. Circular references stay unresolved. */
    String substitute(String text) {
        String out = text;
        for (int round = 0; round < MAX_ROUNDS && out.contains("{{"); round++) {
            out = substituteOnce(out);
        }
        return out;
    }

    private String substituteOnce(String text) {
        StringBuilder out = new StringBuilder();
        Matcher reference = REFERENCE.matcher(text);
        while (reference.find()) {
            String name = reference.group(1);
            String value = collectionValues.getOrDefault(name, DYNAMIC_VARIABLES.getOrDefault(name, reference.group()));
            reference.appendReplacement(out, Matcher.quoteReplacement(environment.getOrDefault(name, value)));
            if (out.length() > InputLimits.BODY_BYTES) {
                throw InputLimits.tooLarge(InputLimits.BODY_BYTES, "a text with its Postman variables filled in");
            }
        }
        return reference.appendTail(out).toString();
    }
}
