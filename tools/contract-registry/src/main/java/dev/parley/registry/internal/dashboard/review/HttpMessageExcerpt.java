package dev.parley.registry.internal.dashboard.review;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.protocol.Payload;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.dashboard.page.TruncatedList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A stored request or response, split into lines and truncated for display. */
public record HttpMessageExcerpt(
        String label, String startLine, List<String> tags, TruncatedList<Line> headers, TruncatedList<Line> body) {
    private static final Pattern JSON_PROPERTY_PREFIX = Pattern.compile("\\s*+(?:\"(?:[^\"\\\\]++|\\\\.)*+\": )?");

    /** The {@code kind} is the CSS class of the value: "text", "literal" or "mark". */
    public record Line(String name, String value, String kind) {
        private Line shortenedTo(int width) {
            return new Line(Text.shorten(name, width), Text.shorten(value, width), kind);
        }
    }

    /** The maximum number of lines and the maximum line width. */
    record SizeLimits(int lines, int width) {}

    static HttpMessageExcerpt of(Payload.Part part, SizeLimits limits) {
        JsonNode message = part.message();
        List<String> tags = new ArrayList<>();
        message.path("credentials").forEach(location -> tags.add("credentials in " + location.asText()));
        if (message.path("invalid").asBoolean()) {
            tags.add("invalid on purpose");
        }
        if (message.path("stubbed").asBoolean()) {
            tags.add("stubbed");
        }
        Stream<Line> headers = message.path("headers").properties().stream()
                .map(header -> new Line(header.getKey() + ": ", Json.text(header.getValue()), "mark"));
        String startLine = Text.shorten(part.headline(), limits.width());
        TruncatedList<Line> body = truncate(bodyLines(message), limits);
        return new HttpMessageExcerpt(Text.capitalize(part.label()), startLine, tags, truncate(headers, limits), body);
    }

    /** Whether some lines are not shown. */
    public boolean isTruncated() {
        return headers.omitted() + body.omitted() > 0;
    }

    private static TruncatedList<Line> truncate(Stream<Line> lines, SizeLimits limits) {
        return TruncatedList.of(
                lines.map(line -> line.shortenedTo(limits.width())).toList(), limits.lines());
    }

    private static Stream<Line> bodyLines(JsonNode message) {
        if (message.has("parts")) {
            return Json.values(message.path("parts")).flatMap(part -> {
                String title =
                        part.path("name").asText() + " " + part.path("filename").asText();
                return Stream.concat(Stream.of(new Line("part ", title.strip(), "mark")), bodyLines(part));
            });
        }
        if (message.hasNonNull("base64")) {
            int bytes = message.path("base64").asText().replace("=", "").length() * 3 / 4;
            return Stream.of(new Line("", "(" + Text.count(bytes, "byte") + ", not text)", "mark"));
        }
        return message.has("body")
                ? Json.pretty(message.path("body")).lines().map(HttpMessageExcerpt::jsonLine)
                : message.path("text").asText("").lines().map(line -> new Line("", line, "mark"));
    }

    private static Line jsonLine(String line) {
        Matcher prefix = JSON_PROPERTY_PREFIX.matcher(line);
        int end = prefix.lookingAt() ? prefix.end() : 0;
        String value = line.substring(end);
        String kind = value.startsWith("\"") ? "text" : value.matches("[\\[\\]{},]*+") ? "mark" : "literal";
        return new Line(line.substring(0, end), value, kind);
    }
}
