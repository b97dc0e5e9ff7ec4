package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The URL of a Postman request. A collection stores it as a string or in parts.
 *
 * @param pathVariables as in {@link PostmanCall}
 */
record PostmanUrl(String origin, String target, List<String> pathVariables) {
    private static final Pattern ADDRESS = Pattern.compile("(?s)(?:([^/?]*)://)?(?:[^/]*@)?([^/]*)(.*)");
    private static final Pattern PATH_VARIABLE = Pattern.compile(":([^.{}]+)([^{}]*)");
    private static final Pattern WHOLE_VARIABLE = Pattern.compile("\\{\\{?\\$?([\\w.-]+)}}?(\\.\\w+)?");
    private static final Pattern SETTING = Pattern.compile("(?i).*(version|base|prefix|path|url|context|stage|env).*");
    private static final String IN_PATH = ":@!$&'()*+,;=%";

    static PostmanUrl of(JsonNode url, Variables variables, KeyValues lists) {
        String raw = Text.before(url.isObject() ? url.path("raw").asText("") : url.asText(""), '#')
                .strip();
        String written = url.has("host") || url.has("path") ? joined(url) : Text.before(raw, '?');
        Map<String, String> values = new HashMap<>();
        lists.of(url, "variable").forEach(line -> values.put(line.key(), line.value()));

        // The host variable may also contain a scheme and a base path.
        Matcher unfilled = parts(written);
        Matcher start =
                parts(variables.filled(written.substring(0, unfilled.start(3))).replaceFirst("/+$", ""));
        List<String> pieces = new ArrayList<>();
        List<String> templates = new ArrayList<>();
        for (String piece : Text.split(start.group(3) + unfilled.group(3), "/")) {
            addPiece(piece, values, variables, pieces, templates);
        }
        if (pieces.size() == 1) {
            addPiece("", values, variables, pieces, templates);
        }
        String query = query(url, raw, variables, lists);
        return new PostmanUrl(
                origin(start), String.join("/", pieces) + (query.isEmpty() ? "" : "?" + query), templates);
    }

    private static Matcher parts(String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            throw new IllegalStateException("Any text is an address.");
        }
        return parts;
    }

    private static String origin(Matcher address) {
        String host = address.group(2);
        if (host.isEmpty() || host.contains("{{")) {
            return host;
        }
        String scheme = "https".equalsIgnoreCase(address.group(1)) ? "https" : "http";
        return scheme + "://"
                + host.toLowerCase(Locale.ROOT).replaceFirst(scheme.equals("http") ? ":80$" : ":443$", "");
    }

    private static String joined(JsonNode url) {
        String path = joined(url.path("path"), "/");
        return (url.hasNonNull("protocol") ? url.path("protocol").asText().replace("://", "") + "://" : "")
                + joined(url.path("host"), ".")
                + (url.hasNonNull("port") ? ":" + url.path("port").asText() : "")
                + (path.startsWith("/") ? path : "/" + path);
    }

    private static String joined(JsonNode pieces, String separator) {
        return pieces.isArray()
                ? Json.values(pieces)
                        .map(piece -> (piece.isObject() ? piece.path("value") : piece).asText(""))
                        .collect(Collectors.joining(separator))
                : pieces.asText("");
    }

    private static void addPiece(
            String piece,
            Map<String, String> values,
            Variables variables,
            List<String> pieces,
            List<String> templates) {
        Matcher own = PATH_VARIABLE.matcher(piece);
        Matcher shared = WHOLE_VARIABLE.matcher(piece);
        String filled = variables.filled(piece);
        if (own.matches()) {
            String value = values.getOrDefault(own.group(1), "");
            pieces.add(Percent.encode((value.isEmpty() ? "{{some text}}" : value) + own.group(2), IN_PATH));
            templates.add("{" + own.group(1) + "}" + own.group(2));
        } else if (shared.matches()
                && (filled.equals(piece)
                        || !(filled.contains("/") || SETTING.matcher(piece).matches()))) {
            String suffix = Objects.toString(shared.group(2), "");
            pieces.add(Percent.encode(filled.equals(piece) ? "{{some text}}" + suffix : filled, IN_PATH));
            templates.add("{" + shared.group(1) + "}" + suffix);
        } else {
            for (String part : Text.split(filled, "/")) {
                pieces.add(Percent.encode(part, IN_PATH));
                templates.add("");
            }
        }
    }

    private static String query(JsonNode url, String raw, Variables variables, KeyValues lists) {
        if (!url.path("query").isArray()) {
            return Percent.encode(variables.filled(Text.after(raw, '?')), IN_PATH + "/?");
        }
        return lists.of(url, "query").stream()
                .map(line -> Percent.encode(line.key(), "%") + "=" + Percent.encode(line.value(), "%,+"))
                .collect(Collectors.joining("&"));
    }
}
