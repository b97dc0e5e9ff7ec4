package dev.parley.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Edits YAML or JSON text so that it represents another tree, and keeps its comments, quotes and layout. */
public final class YamlEditor {
    /** A mapping or list in brackets that grows by more characters than this is rewritten as a block. */
    private static final int MAX_INLINE_GROWTH = 80;

    /** What happens to the comments in the lines of a removed entry. */
    public enum RemovedComments {
        KEEP,
        DROP
    }

    private final YamlTextSplicer splicer;
    private final RemovedComments comments;
    private final boolean keepsAliases;

    private YamlEditor(String text, RemovedComments comments, boolean keepsAliases) {
        this.splicer = new YamlTextSplicer(text);
        this.comments = comments;
        this.keepsAliases = keepsAliases;
    }

    /**
     * Edits well-formed text whose root is a mapping. Returns empty if the result would not parse to {@code wanted},
     * for example because an anchor would spread a change.
     */
    public static Optional<String> edit(String text, ObjectNode wanted, RemovedComments comments) {
        JsonNode old = parse(text);
        YamlSourceRange root = YamlSourceRange.parse(text);
        // An alias needs no edit if its anchor gets the same one, so that is tried first.
        for (boolean keepsAliases : new boolean[] {true, false}) {
            YamlEditor editor = new YamlEditor(text, comments, keepsAliases);
            if (old.isEmpty()) {
                editor.splicer.replaceInline(root, wanted);
            } else {
                editor.editMapping(root, old, wanted);
            }
            try {
                if (Json.equivalent(parse(editor.splicer.text()), wanted)) {
                    return Optional.of(editor.splicer.text());
                }
            } catch (ParleyException brokeAnAlias) {
                // Treated like any other difference.
            }
        }
        return Optional.empty();
    }

    private static JsonNode parse(String text) {
        return Json.parseFile(text.getBytes(UTF_8), "the edited text");
    }

    private void editMapping(YamlSourceRange range, JsonNode old, JsonNode wanted) {
        List<String> keys =
                IntStream.range(0, range.keys().size()).mapToObj(range::keyOf).toList();
        ObjectNode added = Json.object();
        for (Map.Entry<String, JsonNode> member : wanted.properties()) {
            // A key that the old tree has but the text lacks comes from a merge key.
            if (!keys.contains(member.getKey()) && !needsNoEdit(old.path(member.getKey()), member.getValue(), true)) {
                added.set(member.getKey(), member.getValue());
            }
        }
        if (!added.isEmpty()) {
            splicer.add(range, added);
        }
        for (int entry = keys.size() - 1; entry >= 0; entry--) {
            String key = keys.get(entry);
            if (old.has(key) && keys.lastIndexOf(key) == entry) {
                editEntry(range, entry, old.get(key), wanted.path(key));
            }
        }
    }

    /** Items are paired in order. While the old list has items to spare, one that differs is removed. */
    private void editList(YamlSourceRange range, JsonNode old, JsonNode wanted) {
        List<JsonNode> paired = new ArrayList<>();
        int next = 0;
        for (int entry = 0; entry < old.size(); entry++) {
            boolean isSpare =
                    old.size() - entry > wanted.size() - next && !old.get(entry).equals(wanted.get(next));
            paired.add(isSpare ? MissingNode.getInstance() : wanted.get(next++));
        }
        if (next < wanted.size()) {
            splicer.add(
                    range, Json.array().addAll(Json.values(wanted).skip(next).toList()));
        }
        for (int entry = old.size() - 1; entry >= 0; entry--) {
            editEntry(range, entry, old.get(entry), paired.get(entry));
        }
    }

    private void editEntry(YamlSourceRange parent, int entry, JsonNode old, JsonNode wanted) {
        YamlSourceRange range = parent.values().get(entry);
        if (wanted.isMissingNode()) {
            splicer.remove(parent, entry, comments == RemovedComments.KEEP);
        } else if (!needsNoEdit(old, wanted, range.isAlias())) {
            boolean isSameKind = !range.values().isEmpty() && !wanted.isEmpty() && old.isArray() == wanted.isArray();
            boolean outgrowsLine = parent.isBlock()
                    && !range.isBlock()
                    && Json.compact(wanted).length() - Json.compact(old).length() > MAX_INLINE_GROWTH;
            if (isSameKind && !outgrowsLine) {
                if (old.isArray()) {
                    editList(range, old, wanted);
                } else {
                    editMapping(range, old, wanted);
                }
            } else if (range.isBlock() || (parent.isBlock() && !wanted.isEmpty())) {
                splicer.replaceInBlock(parent, entry, wanted);
            } else {
                splicer.replaceInline(range, wanted);
            }
        }
    }

    private boolean needsNoEdit(JsonNode old, JsonNode wanted, boolean isAlias) {
        return (isAlias && keepsAliases && old.isContainerNode()) || Json.equivalent(old, wanted);
    }
}
