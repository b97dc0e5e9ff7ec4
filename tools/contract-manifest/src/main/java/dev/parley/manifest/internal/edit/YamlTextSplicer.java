package dev.parley.manifest.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.YamlWriter;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Inserts, replaces and removes YAML text, in the style of the surrounding text. Each method returns the new text. */
record YamlTextSplicer(String text) {
    /** Adds an entry at the end of a mapping or list. */
    String add(YamlSourceRange parent, String key, JsonNode value) {
        boolean isList = parent.kind() == YamlSourceRange.Kind.LIST;
        int count = parent.values().size();
        if (parent.isFlow()) {
            int at = count == 0
                    ? parent.end() - 1
                    : parent.values().get(count - 1).end();
            String before =
                    count == 0 ? "" : text.substring(lineStart(parent.startOf(count - 1)), parent.startOf(count - 1));
            String gap = count == 0 ? "" : before.isBlank() ? "," + lineSeparator() + before : ", ";
            return splice(
                    at, at, gap + (isList ? "" : formatInline(TextNode.valueOf(key)) + ": ") + formatInline(value));
        }
        int column = isList ? dashColumn(parent, 0) : parent.startOf(0) - lineStart(parent.startOf(0));
        int at = endOfLine(parent.end());
        return splice(
                at,
                at,
                formatBlock(isList ? Json.array().add(value) : Json.object().set(key, value), column));
    }

    String replace(YamlSourceRange parent, int entry, JsonNode value) {
        YamlSourceRange old = parent.values().get(entry);
        if (old.kind() != YamlSourceRange.Kind.LEAF && !old.isFlow() && parent.kind() == YamlSourceRange.Kind.MAPPING) {
            int colon = text.indexOf(':', parent.keys().get(entry).end()) + 1;
            return text.substring(0, colon) + " " + formatInline(value) + text.substring(colon, endOfLine(colon))
                    + text.substring(endOfLine(old.end()));
        }
        String formatted = formatInline(value);
        if (value.isTextual() && text.startsWith("\"", old.start())) {
            formatted = Json.compact(value);
        } else if (text.startsWith("'", old.start()) && value.isTextual() && formatted.equals(value.textValue())) {
            formatted = "'" + formatted + "'";
        }
        return splice(old.start(), old.end(), (old.start() == old.end() ? " " : "") + formatted);
    }

    /** Removes an entry. The parent must have at least one other entry. */
    String remove(YamlSourceRange parent, int entry) {
        int start = parent.startOf(entry);
        int end = parent.values().get(entry).end();
        if (parent.isFlow()) {
            // A comma inside a comment is not a separator.
            Matcher comma = Pattern.compile("(?:\\s|#.*)*+(,[ \\t]*)").matcher(text);
            if (comma.region(end, text.length()).lookingAt()) {
                return new YamlTextSplicer(splice(comma.start(1), comma.end(1), "")).cut(start, end);
            }
            boolean follows = entry > 0
                    && comma.region(parent.values().get(entry - 1).end(), start).lookingAt();
            return follows
                    ? new YamlTextSplicer(cut(start, end))
                            .splice(comma.start(1), comma.end(1) == start ? start : comma.start(1) + 1, "")
                    : cut(start, end);
        }
        return cut(parent.kind() == YamlSourceRange.Kind.LIST ? dashLineStart(start) : start, endOfLine(end));
    }

    /** Also removes the line if nothing else is on it. */
    private String cut(int start, int end) {
        if (!text.substring(lineStart(start), start).isBlank()
                || !text.substring(end, endOfLine(end)).isBlank()) {
            return splice(start, end, "");
        }
        int previous = lineStart(start) - (text.startsWith("\r\n", lineStart(start) - 2) ? 2 : 1);
        return splice(Math.max(0, previous), endOfLine(end), "");
    }

    private String formatBlock(JsonNode value, int column) {
        String written = YamlWriter.write(value);
        int indent = written.length() - written.stripLeading().length();
        return written.lines()
                .map(line -> lineSeparator() + (line.isEmpty() ? "" : " ".repeat(column) + line.substring(indent)))
                .collect(Collectors.joining());
    }

    /** Formats a value on one line, so that it is also valid inside a flow collection. */
    private String formatInline(JsonNode value) {
        if (value.isContainerNode()) {
            StringJoiner parts = value.isArray() ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
            value.properties()
                    .forEach(member -> parts.add(
                            formatInline(TextNode.valueOf(member.getKey())) + ": " + formatInline(member.getValue())));
            if (value.isArray()) {
                value.forEach(item -> parts.add(formatInline(item)));
            }
            return parts.toString();
        }
        String plain = value.asText();
        boolean needsNoQuotes = value.isTextual()
                && !text.stripLeading().startsWith("{")
                && plain.matches("[\\w./^~][\\w./^~ -]*")
                && YamlWriter.write(Json.array().add(value)).strip().equals("- " + plain);
        return needsNoQuotes ? plain : Json.compact(value);
    }

    private int dashColumn(YamlSourceRange list, int entry) {
        int line = dashLineStart(list.startOf(entry));
        return text.indexOf('-', line) - line;
    }

    /** An item may start on a line below its dash. */
    private int dashLineStart(int item) {
        int line = lineStart(item);
        for (int end = item;
                line > 0 && !text.substring(line, end).stripLeading().startsWith("-");
                line = lineStart(end)) {
            end = line - 1;
        }
        return line;
    }

    private int lineStart(int at) {
        return Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
    }

    private int endOfLine(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private String lineSeparator() {
        return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
    }

    private String splice(int start, int end, String inserted) {
        return text.substring(0, start) + inserted + text.substring(end);
    }
}
