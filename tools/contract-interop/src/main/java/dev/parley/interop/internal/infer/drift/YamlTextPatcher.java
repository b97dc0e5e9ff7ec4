package dev.parley.interop.internal.infer.drift;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonLineNumbers;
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
final class YamlTextPatcher {
    private static final Pattern LINE_PREFIX = Pattern.compile(" *+(?:- ++)*+");
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(#[^\"']*+)$|^\\s*+(#.*)");
    private static final Pattern ALIAS = Pattern.compile("(?:.*:| *-) +\\*\\S+ *(#.*)?");
    private static final Pattern ANCHOR = Pattern.compile(": +(&\\S+)");

    /**
     * An entry of a block mapping or an item of a block sequence. {@code start} is its first line, and {@code end} is
     * the line after its last.
     */
    private record BlockEntry(String key, JsonNode value, int start, int end, int column) {}

    private final List<String> lines;
    private final List<String> out = new ArrayList<>();
    private int copiedLineCount;

    private YamlTextPatcher(List<String> lines) {
        this.lines = lines;
    }

    /** Returns the edited text, or empty if the text is JSON or the result would not parse to the wanted tree. */
    static Optional<String> patch(String text, JsonNode wanted) {
        YamlTextPatcher patcher = new YamlTextPatcher(text.lines().toList());
        try {
            JsonNode old = parse(text);
            if (text.stripLeading().startsWith("{") || !patcher.patchBlock(old, wanted, patcher.lines.size())) {
                return Optional.empty();
            }
            patcher.copyTo(patcher.lines.size());
            String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
            return Optional.of(String.join(lineEnd, patcher.out) + lineEnd)
                    .filter(result -> Json.equivalent(parse(result), wanted));
        } catch (ParleyException notYaml) {
            return Optional.empty();
        }
    }

    private static JsonNode parse(String text) {
        return Json.parseFile(text.getBytes(UTF_8), "spec.yaml");
    }

    /** Edits the entries of a block. Returns false if the block cannot be edited entry by entry. */
    private boolean patchBlock(JsonNode old, JsonNode wanted, int end) {
        List<BlockEntry> blockEntries =
                old.getNodeType() == wanted.getNodeType() && !wanted.isEmpty() ? findEntries(old, end) : List.of();
        boolean sharesItsLine = !blockEntries.isEmpty()
                && old.isObject()
                && !linePrefix(blockEntries.get(0)).isBlank();
        if (blockEntries.isEmpty()
                || (sharesItsLine && !wanted.has(blockEntries.get(0).key()))) {
            return false;
        }
        int next = 0;
        for (BlockEntry entry : blockEntries) {
            JsonNode value = old.isObject() ? wanted.path(entry.key()) : wanted.path(next);
            if (value.isMissingNode()
                    || (old.isArray() && wanted.size() < old.size() && !value.equals(entry.value()))) {
                removeEntry(entry);
            } else {
                next++;
                patchEntry(entry, value, old.isObject());
            }
        }
        copyTo(blockEntries.get(blockEntries.size() - 1).end());
        JsonNode added = old.isObject()
                ? Json.object()
                        .<ObjectNode>setAll((ObjectNode) wanted)
                        .without(blockEntries.stream().map(BlockEntry::key).toList())
                : Json.array().addAll(Json.values(wanted).skip(next).toList());
        if (!added.isEmpty()) {
            String indent = " ".repeat(blockEntries.get(0).column());
            write(added, indent, indent, "");
        }
        return true;
    }

    /** An alias needs no edit, since it changes with its anchor. */
    private void patchEntry(BlockEntry entry, JsonNode wanted, boolean isInMapping) {
        boolean isAlias =
                entry.value().isContainerNode() && !entry.value().isEmpty() && startOf(entry.value()) < entry.start();
        if (Json.equivalent(entry.value(), wanted)
                || (isAlias && ALIAS.matcher(lines.get(entry.start())).matches())) {
            return;
        }
        boolean isBlock = entry.value().isContainerNode()
                && !entry.value().isEmpty()
                && startOf(entry.value()) >= entry.start() + (isInMapping ? 1 : 0);
        if (!isBlock || !patchBlock(entry.value(), wanted, entry.end())) {
            Matcher anchor = ANCHOR.matcher(lines.get(entry.start()));
            removeEntry(entry);
            write(
                    isInMapping
                            ? Json.object().set(entry.key(), wanted)
                            : Json.array().add(wanted),
                    linePrefix(entry),
                    " ".repeat(entry.column()),
                    anchor.find() && wanted.isContainerNode() ? " " + anchor.group(1) : "");
        }
    }

    private static int startOf(JsonNode container) {
        return JsonLineNumbers.of(
                        container, container.isObject() ? container.fieldNames().next() : "0")
                - 1;
    }

    /**
     * Returns no entries unless each starts on its own line, in the same column. Entries that come from a merge key are
     * skipped.
     */
    private List<BlockEntry> findEntries(JsonNode container, int end) {
        List<BlockEntry> blockEntries = new ArrayList<>();
        List<String> keys = container.isObject()
                ? container.properties().stream().map(Map.Entry::getKey).toList()
                : IntStream.range(0, container.size())
                        .mapToObj(Integer::toString)
                        .toList();
        int limit = end;
        for (int i = keys.size() - 1; i >= 0; i--) {
            String key = keys.get(i);
            int start = JsonLineNumbers.of(container, key) - 1;
            int column = start < 0 || start >= limit ? -1 : column(lines.get(start), key, container.isObject());
            if (column < 0 || (!blockEntries.isEmpty() && blockEntries.get(0).column() != column)) {
                return List.of();
            }
            blockEntries.add(
                    0,
                    new BlockEntry(
                            key,
                            container.isObject() ? container.path(key) : container.path(i),
                            start,
                            contentEnd(start, limit, column),
                            column));
            limit = start;
        }
        return blockEntries;
    }

    private static int column(String line, String key, boolean isInMapping) {
        if (!isInMapping) {
            return line.stripLeading().startsWith("- ") ? line.indexOf('-') : -1;
        }
        Matcher prefix = LINE_PREFIX.matcher(line);
        int column = prefix.lookingAt() ? prefix.end() : 0;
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

    private String linePrefix(BlockEntry entry) {
        return lines.get(entry.start()).substring(0, entry.column());
    }

    /** Removes an entry but keeps its comments, each on its own line. */
    private void removeEntry(BlockEntry entry) {
        copyTo(entry.start());
        for (String line : lines.subList(entry.start(), entry.end())) {
            Matcher comment = COMMENT.matcher(line);
            if (comment.find()) {
                out.add(" ".repeat(entry.column()) + Objects.toString(comment.group(1), comment.group(2)));
            }
        }
        copiedLineCount = entry.end();
    }

    private void write(JsonNode entries, String prefix, String indent, String anchor) {
        String text = YamlWriter.write(entries);
        int ownIndent = text.length() - text.stripLeading().length();
        List<String> written = text.lines()
                .map(line -> line.substring(Math.min(ownIndent, line.length())))
                .toList();
        out.add(prefix + written.get(0) + anchor);
        written.stream().skip(1).forEach(line -> out.add(line.isEmpty() ? line : indent + line));
    }

    private void copyTo(int end) {
        out.addAll(lines.subList(Math.min(copiedLineCount, end), end));
        copiedLineCount = Math.max(copiedLineCount, end);
    }
}
