package dev.parley.interop.internal.infer.drift;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Lines;
import dev.parley.internal.json.YamlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Edits YAML text so that it represents another tree. It changes only the lines that must change, so comments, quotes
 * and layout are kept.
 */
final class YamlSplice {
    private static final Pattern LEAD = Pattern.compile(" *+(?:- ++)*+");
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(#[^\"']*+)$|^\\s*+(#.*)");
    private static final Pattern ALIAS = Pattern.compile("(?:.*:| *-) +\\*\\S+ *(#.*)?");
    private static final Pattern ANCHOR = Pattern.compile(": +(&\\S+)");

    /**
     * An entry of a block mapping or an item of a block sequence. {@code start} is its first line, and {@code end} is
     * the line after its last.
     */
    private record Span(String key, JsonNode value, int start, int end, int column) {}

    private final List<String> lines;
    private final List<String> out = new ArrayList<>();
    private int copied;

    private YamlSplice(List<String> lines) {
        this.lines = lines;
    }

    /** Returns the edited text, or empty if the text is JSON or the result would not parse to the wanted tree. */
    static Optional<String> of(String text, JsonNode wanted) {
        YamlSplice splice = new YamlSplice(text.lines().toList());
        try {
            JsonNode old = parse(text);
            if (text.stripLeading().startsWith("{") || !splice.container(old, wanted, splice.lines.size())) {
                return Optional.empty();
            }
            splice.copyTo(splice.lines.size());
            String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
            return Optional.of(String.join(lineEnd, splice.out) + lineEnd)
                    .filter(result -> Json.same(parse(result), wanted));
        } catch (ParleyException notYaml) {
            return Optional.empty();
        }
    }

    private static JsonNode parse(String text) {
        return Json.parseFile(text.getBytes(UTF_8), "spec.yaml");
    }

    /** Edits the entries of a block. Returns false if the block cannot be edited entry by entry. */
    private boolean container(JsonNode old, JsonNode wanted, int end) {
        List<Span> spans = old.getNodeType() == wanted.getNodeType() && !wanted.isEmpty() ? spans(old, end) : List.of();
        boolean sharesItsLine =
                !spans.isEmpty() && old.isObject() && !lead(spans.get(0)).isBlank();
        if (spans.isEmpty() || (sharesItsLine && !wanted.has(spans.get(0).key()))) {
            return false;
        }
        int next = 0;
        for (Span span : spans) {
            JsonNode value = old.isObject() ? wanted.path(span.key()) : wanted.path(next);
            if (value.isMissingNode() || (old.isArray() && wanted.size() < old.size() && !value.equals(span.value()))) {
                drop(span);
            } else {
                next++;
                entry(span, value, old.isObject());
            }
        }
        copyTo(spans.get(spans.size() - 1).end());
        JsonNode added = old.isObject()
                ? Json.object()
                        .<ObjectNode>setAll((ObjectNode) wanted)
                        .without(spans.stream().map(Span::key).toList())
                : Json.array().addAll(Json.values(wanted).skip(next).toList());
        if (!added.isEmpty()) {
            String indent = " ".repeat(spans.get(0).column());
            write(added, indent, indent, "");
        }
        return true;
    }

    /** An alias needs no edit, since it changes with its anchor. */
    private void entry(Span span, JsonNode wanted, boolean isInMapping) {
        boolean isAlias =
                span.value().isContainerNode() && !span.value().isEmpty() && startOf(span.value()) < span.start();
        if (Json.same(span.value(), wanted)
                || (isAlias && ALIAS.matcher(lines.get(span.start())).matches())) {
            return;
        }
        boolean isBlock = span.value().isContainerNode()
                && !span.value().isEmpty()
                && startOf(span.value()) >= span.start() + (isInMapping ? 1 : 0);
        if (!isBlock || !container(span.value(), wanted, span.end())) {
            Matcher anchor = ANCHOR.matcher(lines.get(span.start()));
            drop(span);
            write(
                    isInMapping
                            ? Json.object().set(span.key(), wanted)
                            : Json.array().add(wanted),
                    lead(span),
                    " ".repeat(span.column()),
                    anchor.find() && wanted.isContainerNode() ? " " + anchor.group(1) : "");
        }
    }

    private static int startOf(JsonNode container) {
        return Lines.of(container, container.isObject() ? container.fieldNames().next() : "0") - 1;
    }

    /**
     * Returns no entries unless each starts on its own line, in the same column. Entries that come from a merge key are
     * skipped.
     */
    private List<Span> spans(JsonNode container, int end) {
        List<Span> spans = new ArrayList<>();
        List<String> keys = container.isObject()
                ? container.properties().stream().map(Map.Entry::getKey).toList()
                : IntStream.range(0, container.size())
                        .mapToObj(Integer::toString)
                        .toList();
        int limit = end;
        for (int i = keys.size() - 1; i >= 0; i--) {
            String key = keys.get(i);
            int start = Lines.of(container, key) - 1;
            int column = start < 0 || start >= limit ? -1 : column(lines.get(start), key, container.isObject());
            if (column < 0 || (!spans.isEmpty() && spans.get(0).column() != column)) {
                return List.of();
            }
            spans.add(
                    0,
                    new Span(
                            key,
                            container.isObject() ? container.path(key) : container.path(i),
                            start,
                            contentEnd(start, limit, column),
                            column));
            limit = start;
        }
        return spans;
    }

    private static int column(String line, String key, boolean isInMapping) {
        if (!isInMapping) {
            return line.stripLeading().startsWith("- ") ? line.indexOf('-') : -1;
        }
        Matcher lead = LEAD.matcher(line);
        int column = lead.lookingAt() ? lead.end() : 0;
        return Stream.of("", "'", "\"").anyMatch(quote -> line.startsWith(quote + key + quote, column))
                        && !line.stripTrailing().endsWith(",")
                ? column
                : -1;
    }

    /** Blank lines and comments after an entry belong to the next entry. */
    private int contentEnd(int start, int limit, int column) {
        int end = limit;
        while (end > start + 1
                && (lines.get(end - 1).isBlank() || lines.get(end - 1).matches(" {0," + column + "}#.*"))) {
            end--;
        }
        return end;
    }

    private String lead(Span span) {
        return lines.get(span.start()).substring(0, span.column());
    }

    /** Removes an entry but keeps its comments, each on its own line. */
    private void drop(Span span) {
        copyTo(span.start());
        for (String line : lines.subList(span.start(), span.end())) {
            Matcher comment = COMMENT.matcher(line);
            if (comment.find()) {
                out.add(" ".repeat(span.column()) + Objects.toString(comment.group(1), comment.group(2)));
            }
        }
        copied = span.end();
    }

    private void write(JsonNode entries, String lead, String indent, String anchor) {
        String text = YamlWriter.write(entries);
        int own = text.length() - text.stripLeading().length();
        List<String> written = text.lines()
                .map(line -> line.substring(Math.min(own, line.length())))
                .toList();
        out.add(lead + written.get(0) + anchor);
        written.stream().skip(1).forEach(line -> out.add(line.isEmpty() ? line : indent + line));
    }

    private void copyTo(int end) {
        out.addAll(lines.subList(Math.min(copied, end), end));
        copied = Math.max(copied, end);
    }
}
