package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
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
 * @param pathVariables as in {@code TrafficSampleHints}
 */
record PostmanUrl(String origin, String target, List<String> pathVariables) {
    private static final Pattern URL_PARTS = Pattern.compile("(?s)(?:([^/?]*)://)?(?:[^/]*@)?([^/]*)(.*)");
    private static final Pattern PATH_VARIABLE = Pattern.compile(":([^.{}]+)([^{}]*)");
    private static final Pattern WHOLE_VARIABLE = Pattern.compile("\\{\\{?\\$?([\\w.-]+)}}?(\\.\\w+)?");
    private static final Pattern CONFIG_VARIABLE_NAME =
            Pattern.compile("(?i).*(version|base|prefix|path|url|context|stage|env).*");
    private static final String PATH_SAFE_CHARACTERS = ":@!$&'()*+,;=%";

    static PostmanUrl parse(JsonNode url, PostmanVariables variables, PostmanKeyValueReader keyValues) {
        String raw = Text.before(url.isObject() ? url.path("raw").asText("") : url.asText(""), '#')
                .strip();
        String written = url.has("host") || url.has("path") ? joined(url) : Text.before(raw, '?');
        Map<String, String> values = new HashMap<>();
        keyValues.readList(url, "variable").forEach(keyValue -> values.put(keyValue.key(), keyValue.value()));

        // The host variable may also contain a scheme and a base path.
        Matcher unresolved = parts(written);
        Matcher start = parts(
                variables.substitute(written.substring(0, unresolved.start(3))).replaceFirst("/+$", ""));
        List<String> segments = new ArrayList<>();
        List<String> templates = new ArrayList<>();
        for (String segment : Text.split(start.group(3) + unresolved.group(3), "/")) {
            addSegment(segment, values, variables, segments, templates);
        }
        if (segments.size() == 1) {
            addSegment("", values, variables, segments, templates);
        }
        String query = query(url, raw, variables, keyValues);
        return new PostmanUrl(
                origin(start), String.join("/", segments) + (query.isEmpty() ? "" : "?" + query), templates);
    }

    private static Matcher parts(String address) {
        Matcher parts = URL_PARTS.matcher(address);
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

    private static String joined(JsonNode segments, String separator) {
        return segments.isArray()
                ? Json.values(segments)
                        .map(segment -> (segment.isObject() ? segment.path("value") : segment).asText(""))
                        .collect(Collectors.joining(separator))
                : segments.asText("");
    }

    private static void addSegment(
            String segment,
            Map<String, String> values,
            PostmanVariables variables,
            List<String> segments,
            List<String> templates) {
        Matcher pathVariable = PATH_VARIABLE.matcher(segment);
        Matcher collectionVariable = WHOLE_VARIABLE.matcher(segment);
        String substituted = variables.substitute(segment);
        if (pathVariable.matches()) {
            String value = values.getOrDefault(pathVariable.group(1), "");
            segments.add(PercentEncoding.encode(
                    (value.isEmpty() ? "{{some text}}" : value) + pathVariable.group(2), PATH_SAFE_CHARACTERS));
            templates.add("{" + pathVariable.group(1) + "}" + pathVariable.group(2));
        } else if (collectionVariable.matches()
                && (substituted.equals(segment)
                        || !(substituted.contains("/")
                                || CONFIG_VARIABLE_NAME.matcher(segment).matches()))) {
            String suffix = Objects.toString(collectionVariable.group(2), "");
            segments.add(PercentEncoding.encode(
                    substituted.equals(segment) ? "{{some text}}" + suffix : substituted, PATH_SAFE_CHARACTERS));
            templates.add("{" + collectionVariable.group(1) + "}" + suffix);
        } else {
            for (String part : Text.split(substituted, "/")) {
                segments.add(PercentEncoding.encode(part, PATH_SAFE_CHARACTERS));
                templates.add("");
            }
        }
    }

    private static String query(JsonNode url, String raw, PostmanVariables variables, PostmanKeyValueReader keyValues) {
        if (!url.path("query").isArray()) {
            return PercentEncoding.encode(variables.substitute(Text.after(raw, '?')), PATH_SAFE_CHARACTERS + "/?");
        }
        return keyValues.readList(url, "query").stream()
                .map(keyValue -> PercentEncoding.encode(keyValue.key(), "%") + "="
                        + PercentEncoding.encode(keyValue.value(), "%,+"))
                .collect(Collectors.joining("&"));
    }
}
