package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds, replaces and removes entries of YAML or JSON text, in the style of the surrounding text. An edit keeps the
 * offsets of earlier entries valid, so callers work from the end of the text to its start.
 */
final class YamlTextSplicer {
    /** A comma inside a comment is not a separator. */
    private static final Pattern COMMA = Pattern.compile("(?:\\s|#.*)*+(,[ \\t]*)");

    private static final Pattern COMMENT = Pattern.compile("#.*");

    private final StringBuilder text;
    private final String newline;
    private final boolean isJson;

    YamlTextSplicer(String original) {
        text = new StringBuilder(original);
        newline = original.contains("\r\n") ? "\r\n" : original.contains("\r") ? "\r" : "\n";
        isJson = original.stripLeading().startsWith("{");
    }

    String text() {
        return text.toString();
    }

    /** Adds the entries of an object or array at the end of a mapping or list that is not empty. */
    void add(YamlSourceRange parent, JsonNode entries) {
        if (parent.isBlock()) {
            int column = column(entryStart(parent, 0));
            // Comments that are indented further belong to the last entry.
            text.insert(
                    skip("(?:\\R++ {" + (column + 1) + ",}+#.*)*+", endOfLine(parent.end())), block(entries, column));
        } else {
            int last = parent.values().size() - 1;
            String before = text.substring(lineStart(parent.startOf(last)), parent.startOf(last));
            String gap = before.isBlank() ? "," + newline + before : ", ";
            text.insert(parent.values().get(last).end(), gap + inlineEntries(entries, gap));
        }
    }

    /** Writes a value on one line, with the quotes of the old value if possible. */
    void replaceInline(YamlSourceRange old, JsonNode value) {
        String written = inline(value);
        char quote = old.start() == old.end() ? ' ' : text.charAt(old.start());
        if (quote == '"' && value.isTextual()) {
            written = Json.compact(value);
        } else if (quote == '\'' && written.equals(value.textValue())) {
            written = "'" + written + "'";
        }
        text.replace(old.start(), old.end(), (quote == ' ' ? " " : "") + written);
    }

    /** Writes the value of a block's entry in block style. Its comments move above it, and its anchor stays. */
    void replaceInBlock(YamlSourceRange parent, int entry, JsonNode value) {
        YamlSourceRange old = parent.values().get(entry);
        int start = entryStart(parent, entry);
        int dashOrColon = parent.isList()
                ? start
                : text.indexOf(":", parent.keys().get(entry).end());
        String anchor = old.event()
                .getAnchor()
                .filter(name -> !old.isAlias())
                .map(name -> " &" + name.getValue())
                .orElse("");
        String lines = block(value, column(start) + 2);
        String written = value.isEmpty()
                ? " " + inline(value)
                : parent.isList() && anchor.isEmpty() ? " " + lines.stripLeading() : lines;
        String comments = commentsOf(parent, entry);
        text.replace(dashOrColon + 1, endOfLine(old.end()), anchor + written).insert(start, comments);
    }

    /** Removes an entry. The parent must keep at least one other. */
    void remove(YamlSourceRange parent, int entry, boolean keepsComments) {
        int start = entryStart(parent, entry);
        int end = parent.values().get(entry).end();
        Matcher comma = COMMA.matcher(text);
        if (parent.isBlock()) {
            String comments = keepsComments ? commentsOf(parent, entry) : "";
            // After a dash, the next entry moves up.
            int until = text.substring(lineStart(start), start).isBlank() ? endOfLine(end) : skip(".*\\s*", end);
            text.insert(start, comments);
            cut(start + comments.length(), until + comments.length());
        } else if (comma.region(end, text.length()).lookingAt()) {
            text.delete(comma.start(1), comma.end(1));
            cut(start, end);
        } else {
            boolean hasComma = entry > 0
                    && comma.region(parent.values().get(entry - 1).end(), start).lookingAt();
            cut(start, end);
            if (hasComma) {
                text.delete(comma.start(1), comma.end(1) == start ? start : comma.start(1) + 1);
            }
        }
    }

    /** Also removes the line if nothing else is on it. */
    private void cut(int start, int end) {
        int line = lineStart(start);
        int lineEnd = endOfLine(end);
        if (text.substring(line, start).isBlank()
                && text.substring(end, lineEnd).isBlank()) {
            boolean followsCrLf = line > 1 && text.substring(line - 2, line).equals("\r\n");
            text.delete(Math.max(0, line - (followsCrLf ? 2 : 1)), lineEnd);
        } else {
            text.delete(start, end);
        }
    }

    /** Returns the comments in an entry's lines, as lines to insert at its start. */
    private String commentsOf(YamlSourceRange parent, int entry) {
        YamlSourceRange value = parent.values().get(entry);
        int start = entryStart(parent, entry);
        char[] outsideScalars = text.substring(start, endOfLine(value.end())).toCharArray();
        Stream.concat(parent.keys().stream().skip(entry).limit(1), value.leaves())
                .forEach(leaf -> Arrays.fill(outsideScalars, leaf.start() - start, leaf.end() - start, ' '));
        return COMMENT.matcher(new String(outsideScalars))
                .results()
                .map(comment -> comment.group() + newline + " ".repeat(column(start)))
                .collect(Collectors.joining());
    }

    /** Formats a container in block style, with a line break before each line. */
    private String block(JsonNode value, int column) {
        String written = YamlWriter.write(value);
        int indent = written.length() - written.stripLeading().length();
        return written.lines()
                .map(line -> newline + (line.isEmpty() ? "" : " ".repeat(column) + line.substring(indent)))
                .collect(Collectors.joining());
    }

    /** Formats a value on one line, so that it is also valid inside brackets. */
    private String inline(JsonNode value) {
        if (value.isContainerNode()) {
            return (value.isArray() ? "[%s]" : "{%s}").formatted(inlineEntries(value, ", "));
        }
        String plain = value.asText();
        boolean needsNoQuotes = value.isTextual()
                && !isJson
                && plain.matches("[\\w./^~][\\w./^~ -]*")
                && YamlWriter.write(Json.array().add(value)).strip().equals("- " + plain);
        return needsNoQuotes ? plain : Json.compact(value);
    }

    private String inlineEntries(JsonNode container, String separator) {
        Stream<String> entries = container.isArray()
                ? Json.values(container).map(this::inline)
                : container.properties().stream()
                        .map(member -> inline(TextNode.valueOf(member.getKey())) + ": " + inline(member.getValue()));
        return entries.collect(Collectors.joining(separator));
    }

    /** Returns the offset of an entry's key, or of the dash or question mark before it, which may be on a line above. */
    private int entryStart(YamlSourceRange parent, int entry) {
        if (!parent.isBlock()) {
            return parent.startOf(entry);
        }
        int from = entry == 0
                ? skip("(?:[&!]\\S*\\s*)*+", parent.start())
                : parent.values().get(entry - 1).end();
        return Math.min(parent.startOf(entry), skip("(?:\\s|#.*)*+", from));
    }

    private int column(int at) {
        return at - lineStart(at);
    }

    private int lineStart(int at) {
        return text.lastIndexOf(newline.substring(newline.length() - 1), at - 1) + 1;
    }

    private int endOfLine(int from) {
        return skip("[^\\r\\n]*", from);
    }

    private int skip(String regex, int from) {
        Matcher skipped = Pattern.compile(regex).matcher(text).region(from, text.length());
        return skipped.lookingAt() ? skipped.end() : from;
    }
}
