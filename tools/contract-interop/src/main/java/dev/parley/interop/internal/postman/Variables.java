package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Limits;
import dev.parley.interop.internal.JsonFile;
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

/**
 * The values of the <code>{{name}}</code> variables in one scope of a Postman collection. Environment values override
 * the collection's own.
 */
public final class Variables {
    /** Replaces an unquoted variable without a value in JSON. Such a variable may have any type. */
    public static final String ANY = "{{any value}}";

    static final Pattern USE = Pattern.compile("\\{\\{([^{}]{1,200})}}");
    private static final int MOST_ROUNDS = 8;
    private static final String SOME_UUID = "3f2b8c1e-5d4a-4e6f-9a7b-0c1d2e3f4a5b";
    private static final String SOME_TIME = "2024-01-01T00:00:00Z";

    /** Postman generates these for each call. One fixed value for each is enough to show the type. */
    private static final Map<String, String> DYNAMIC = Map.of(
            "$guid",
            SOME_UUID,
            "$randomUUID",
            SOME_UUID,
            "$timestamp",
            "1704067200",
            "$isoTimestamp",
            SOME_TIME,
            "$randomInt",
            "1",
            "$randomBoolean",
            "true",
            "$randomEmail",
            "user@example.com",
            "$randomPrice",
            "1.50");

    private final Map<String, String> environment;
    private final Map<String, String> own;
    private final Set<String> secrets;
    private final List<Map.Entry<String, String>> met;

    private Variables(
            Map<String, String> environment,
            Map<String, String> own,
            Set<String> secrets,
            List<Map.Entry<String, String>> met) {
        this.met = met;
        this.environment = environment;
        this.own = own;
        this.secrets = secrets;
    }

    public static boolean isEnvironment(JsonFile file) {
        return file.root().path("values").isArray()
                && (file.root().has("name") || file.root().has("_postman_variable_scope"));
    }

    /** If two environments define a variable, the later one wins. */
    public static Variables of(List<JsonFile> environments) {
        Variables variables = new Variables(new HashMap<>(), Map.of(), new TreeSet<>(), new ArrayList<>());
        environments.forEach(file -> variables.read(file.objects(file.root(), "values"), variables.environment));
        return variables;
    }

    /** Returns the values read so far that are marked as secret, have a secret's name, or authenticate a request. */
    public List<String> secrets(Predicate<String> isSecretName) {
        return Stream.concat(
                        secrets.stream(),
                        met.stream()
                                .filter(variable -> isSecretName.test(variable.getKey()))
                                .map(Map.Entry::getValue))
                .toList();
    }

    void addSecret(String value) {
        secrets.add(value);
    }

    /** Returns these variables plus those of a collection, folder or request. */
    Variables inside(JsonFile file, JsonNode item) {
        Map<String, String> more = new HashMap<>(own);
        read(file.objects(item, "variable"), more);
        return new Variables(environment, more, secrets, met);
    }

    private void read(List<JsonNode> variables, Map<String, String> into) {
        for (JsonNode variable : variables) {
            String value = variable.path("value").asText("");
            met.add(Map.entry(nameOf(variable), value));
            if (variable.path("type").asText().equals("secret")) {
                secrets.add(value);
            }
            if (!value.isEmpty()
                    && !variable.path("disabled").asBoolean()
                    && variable.path("enabled").asBoolean(true)) {
                into.put(nameOf(variable), value);
            }
        }
    }

    /** Format 2.0 stores the name under {@code id}. */
    static String nameOf(JsonNode variable) {
        return variable.path(variable.hasNonNull("key") ? "key" : "id").asText();
    }

    /** Replaces variables with their values. A value may use other variables. Circular references stay unresolved. */
    String filled(String text) {
        String out = text;
        for (int round = 0; round < MOST_ROUNDS && out.contains("{{"); round++) {
            out = filledOnce(out);
        }
        return out;
    }

    private String filledOnce(String text) {
        StringBuilder out = new StringBuilder();
        Matcher use = USE.matcher(text);
        while (use.find()) {
            String name = use.group(1);
            String value =
                    environment.getOrDefault(name, own.getOrDefault(name, DYNAMIC.getOrDefault(name, use.group())));
            use.appendReplacement(out, Matcher.quoteReplacement(value));
            if (out.length() > Limits.BODY_BYTES) {
                throw Limits.tooLarge(Limits.BODY_BYTES, "a text with its Postman variables filled in");
            }
        }
        return use.appendTail(out).toString();
    }
}
