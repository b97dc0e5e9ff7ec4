package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Postman request's URL, read from a string or from parts. {@code pathVariables} is as in the sample's hints. */
record PostmanUrl(String origin, String target, List<String> pathVariables) {
    private static final Pattern URL_PARTS = Pattern.compile("(?s)(?:([^/?]*)://)?(?:[^/]*@)?([^/]*)(.*)");
    private static final Pattern PATH_VARIABLE = Pattern.compile(":([^.{}]+)([^{}]*)");
    private static final Pattern WHOLE_VARIABLE = Pattern.compile("\\{\\{?\\$?([\\w.-]+)}}?(\\.\\w+)?");
    private static final Pattern SETTING_NAME =
            Pattern.compile("(?i).*(version|base|prefix|path|url|context|stage|env).*");
    private static final String PATH_SAFE = ":@!$&'()*+,;=%";

    /** A percent-encoded path segment, and its template if it is a variable. */
    private record Segment(String text, String template) {
        Segment {
            text = PercentEncoding.encode(text, PATH_SAFE);
        }
    }

    static String raw(JsonNode url) {
        return (url.isObject() ? url.path("raw") : url).asText("");
    }

    static PostmanUrl parse(JsonNode url, PostmanKeyValueReader keyValues) {
        PostmanVariables variables = keyValues.variables();
        String raw = Text.before(raw(url), '#').strip();
        String written = url.has("host") || url.has("path") ? joined(url) : Text.before(raw, '?');
        Map<String, String> values = new HashMap<>();
        keyValues.readList(url, "variable").forEach(pair -> values.put(pair.key(), pair.value()));

        // The host variable may also contain a scheme and a base path.
        Matcher unresolved = parts(written);
        String address = variables.substitute(written.substring(0, unresolved.start(3)));
        Matcher start = parts(address.replaceFirst("/+$", ""));
        List<Segment> segments = new ArrayList<>();
        for (String segment : Text.split(start.group(3) + unresolved.group(3), "/")) {
            resolve(segment, values, variables).forEach(segments::add);
        }
        if (segments.size() == 1) {
            segments.add(new Segment("", ""));
        }
        String query = query(url, raw, keyValues);
        String target = segments.stream().map(Segment::text).collect(Collectors.joining("/"));
        List<String> templates = segments.stream().map(Segment::template).toList();
        return new PostmanUrl(origin(start), query.isEmpty() ? target : target + "?" + query, templates);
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
        StringJoiner joined = new StringJoiner(separator);
        segments.forEach(segment -> joined.add((segment.isObject() ? segment.path("value") : segment).asText("")));
        return segments.isArray() ? joined.toString() : segments.asText("");
    }

    private static Stream<Segment> resolve(String segment, Map<String, String> values, PostmanVariables variables) {
        Matcher own = PATH_VARIABLE.matcher(segment);
        Matcher whole = WHOLE_VARIABLE.matcher(segment);
        String substituted = variables.substitute(segment);
        if (own.matches()) {
            String value = values.getOrDefault(own.group(1), "");
            String text = (value.isEmpty() ? "{{some text}}" : value) + own.group(2);
            return Stream.of(new Segment(text, "{" + own.group(1) + "}" + own.group(2)));
        }
        boolean isUnknown = substituted.equals(segment);
        boolean isSetting =
                substituted.contains("/") || SETTING_NAME.matcher(segment).matches();
        if (whole.matches() && (isUnknown || !isSetting)) {
            String suffix = Objects.toString(whole.group(2), "");
            String text = isUnknown ? "{{some text}}" + suffix : substituted;
            return Stream.of(new Segment(text, "{" + whole.group(1) + "}" + suffix));
        }
        return Text.split(substituted, "/").stream().map(part -> new Segment(part, ""));
    }

    private static String query(JsonNode url, String raw, PostmanKeyValueReader keyValues) {
        if (!url.path("query").isArray()) {
            return PercentEncoding.encode(keyValues.variables().substitute(Text.after(raw, '?')), PATH_SAFE + "/?");
        }
        return keyValues.readList(url, "query").stream()
                .map(pair ->
                        PercentEncoding.encode(pair.key(), "%") + "=" + PercentEncoding.encode(pair.value(), "%,+"))
                .collect(Collectors.joining("&"));
    }
}
