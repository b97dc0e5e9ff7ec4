package dev.parley.registry.internal.dashboard.review;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import dev.parley.registry.internal.dashboard.page.Cut;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A stored request or response, split into lines and truncated for display.
 *
 * @param headers each header as a name and a value
 */
public record Message(String start, List<String> remarks, Cut<Line> headers, Cut<Line> body) {
    private static final Pattern MEMBER = Pattern.compile("\\s*+(?:\"(?:[^\"\\\\]++|\\\\.)*+\": )?");

    /** The {@code kind} is the CSS class of the value: "text", "literal" or "mark". */
    public record Line(String name, String value, String kind) {}

    /** The maximum number of lines and the maximum line width. */
    record Room(int lines, int width) {}

    static Message of(String start, JsonNode message, Room room) {
        List<String> remarks = new ArrayList<>();
        message.path("credentials").forEach(place -> remarks.add("credentials in " + place.asText()));
        if (message.path("invalid").asBoolean()) {
            remarks.add("invalid on purpose");
        }
        if (message.path("stubbed").asBoolean()) {
            remarks.add("stubbed");
        }
        List<Line> headers = message.path("headers").properties().stream()
                .map(header -> new Line(header.getKey() + ": ", Json.text(header.getValue()), "mark"))
                .toList();
        return new Message(start, remarks, cut(headers.stream(), room), cut(body(message), room));
    }

    /** Whether some lines are not shown. */
    public boolean isCut() {
        return headers.more() + body.more() > 0;
    }

    private static Cut<Line> cut(Stream<Line> lines, Room room) {
        Cut<Line> cut = Cut.of(lines.toList(), room.lines());
        return new Cut<>(
                cut.items().stream()
                        .map(line -> new Line(
                                Text.shorten(line.name(), room.width()),
                                Text.shorten(line.value(), room.width()),
                                line.kind()))
                        .toList(),
                cut.more());
    }

    private static Stream<Line> body(JsonNode message) {
        if (message.has("parts")) {
            return Json.values(message.path("parts"))
                    .flatMap(part -> Stream.concat(
                            Stream.of(new Line(
                                    "part ",
                                    (part.path("name").asText() + " "
                                                    + part.path("filename").asText())
                                            .strip(),
                                    "mark")),
                            body(part)));
        }
        if (message.hasNonNull("base64")) {
            int bytes = message.path("base64").asText().replace("=", "").length() * 3 / 4;
            return Stream.of(new Line("", "(" + Text.count(bytes, "byte") + ", not text)", "mark"));
        }
        return message.has("body")
                ? Json.pretty(message.path("body")).lines().map(Message::json)
                : message.path("text").asText("").lines().map(line -> new Line("", line, "mark"));
    }

    private static Line json(String line) {
        Matcher member = MEMBER.matcher(line);
        int end = member.lookingAt() ? member.end() : 0;
        String value = line.substring(end);
        String kind = value.startsWith("\"") ? "text" : value.matches("[\\[\\]{},]*+") ? "mark" : "literal";
        return new Line(line.substring(0, end), value, kind);
    }
}
