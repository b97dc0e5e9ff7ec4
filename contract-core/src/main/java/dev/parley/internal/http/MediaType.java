package dev.parley.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Headers;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.text.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A media type or range (RFC 9110 section 8.3.1). Type, subtype and parameter names are in lower case. */
public record MediaType(String type, String subtype, Map<String, String> parameters) {
    public static final MediaType JSON = new MediaType("application", "json", Map.of());

    private static final Set<String> JSON_LINES =
            Set.of("x-ndjson", "ndjson", "jsonl", "x-jsonl", "jsonlines", "x-jsonlines", "json-seq", "stream+json");

    /** Parses leniently: invalid text produces a type that matches nothing. */
    public static MediaType parse(String text) {
        if (text.equals("application/json")) {
            return JSON;
        }
        List<String> pieces = splitOutsideQuotes(text, ';');
        String name = pieces.get(0).strip().toLowerCase(Locale.ROOT);
        return new MediaType(
                Text.before(name, '/'), name.equals("*") ? "*" : Text.after(name, '/'), parameters(pieces));
    }

    /** Parses a comma-separated list, as in {@code Accept}. */
    public static List<MediaType> parseList(String text) {
        if (text.equals("application/json")) {
            return List.of(JSON);
        }
        List<MediaType> types = new ArrayList<>();
        for (String item : splitOutsideQuotes(text, ',')) {
            if (!item.isBlank()) {
                types.add(parse(item));
            }
        }
        return types;
    }

    /** The message's {@code Content-Type}. */
    public static Optional<MediaType> of(Headers headers) {
        Optional<String> text = headers.first("Content-Type");
        return text.isEmpty() || text.get().isBlank() ? Optional.empty() : Optional.of(parse(text.get()));
    }

    private static Map<String, String> parameters(List<String> pieces) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String piece : pieces.subList(1, pieces.size())) {
            String value = Text.after(piece, '=').strip();
            boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
            if (!piece.isBlank()) {
                String name = Text.before(piece, '=').strip().toLowerCase(Locale.ROOT);
                parameters.put(
                        name, quoted ? value.substring(1, value.length() - 1).replace("\\\"", "\"") : value);
            }
        }
        return parameters;
    }

    private static List<String> splitOutsideQuotes(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '"' && (i == 0 || text.charAt(i - 1) != '\\')) {
                quoted = !quoted;
            } else if (text.charAt(i) == separator && !quoted) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** The type and subtype, without parameters. */
    public String typeAndSubtype() {
        return type + "/" + subtype;
    }

    /** How specifically this range matches a type: 0 if it does not, and more for each part that is not a wildcard. */
    public int matchScore(MediaType actual) {
        if (type.equals("*")) {
            return 1;
        }
        if (!type.equals(actual.type)) {
            return 0;
        }
        if (subtype.startsWith("*") && !subtype.equals(actual.subtype)) {
            return subtype.equals("*") ? 2 : actual.subtype.endsWith(subtype.substring(1)) ? 3 : 0;
        }
        return subtype.equals(actual.subtype) ? parameterScore(actual) : 0;
    }

    /** A parameter that both types have must be equal, except for the charset, which only says how to decode. */
    private int parameterScore(MediaType actual) {
        int score = 100;
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            String given = actual.parameters.get(parameter.getKey());
            if (parameter.getValue().equalsIgnoreCase(given)) {
                score += 2;
            } else if (given == null || Set.of("charset", "boundary", "q").contains(parameter.getKey())) {
                score = Math.max(4, score - 1);
            } else {
                return 0;
            }
        }
        return score;
    }

    public boolean isRange() {
        return type.equals("*") || subtype.startsWith("*");
    }

    public boolean isJson() {
        return (subtype.equals("json") || subtype.endsWith("+json") || subtype.startsWith("x-amz-json"))
                && !isJsonLines();
    }

    public boolean isJsonLines() {
        return JSON_LINES.contains(subtype) || subtype.endsWith("+json-seq");
    }

    public boolean isEventStream() {
        return subtype.equals("event-stream");
    }

    /** Whether the body is a sequence of items that may never end. */
    public boolean isStream() {
        return isJsonLines() || isEventStream();
    }

    public boolean isXml() {
        return subtype.equals("xml")
                || (subtype.endsWith("+xml") && !subtype.equals("xhtml+xml") && !type.equals("image"));
    }

    public boolean isForm() {
        return subtype.equals("x-www-form-urlencoded");
    }

    public boolean isMultipart() {
        return type.equals("multipart");
    }

    /** Whether a body of this type is characters rather than bytes. */
    public boolean isText() {
        boolean isTextFormat = isJson() || isJsonLines() || isXml() || isForm() || subtype.endsWith("yaml");
        return type.equals("text") || isTextFormat || parameters.containsKey("charset");
    }

    /** Returns its charset, by default UTF-8. Throws {@link MalformedTextException} if Java does not know it. */
    public Charset charset() {
        String name = parameters.get("charset");
        try {
            return name == null ? UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new MalformedTextException("the unknown charset \"" + name + "\"");
        }
    }

    /** A copy with this parameter. */
    public MediaType with(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(parameters);
        all.put(name, value);
        return new MediaType(type, subtype, all);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(typeAndSubtype());
        parameters.forEach((name, value) -> text.append("; ")
                .append(name)
                .append('=')
                .append(value.matches("[\\w.+*-]+") ? value : "\"" + value.replace("\"", "\\\"") + "\""));
        return text.toString();
    }
}
