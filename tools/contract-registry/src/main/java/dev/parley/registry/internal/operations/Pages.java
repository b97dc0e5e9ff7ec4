package dev.parley.registry.internal.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Responds with one page of a list on an admin route. */
public final class Pages {
    /** Reads the rows whose ids are below {@code id}, highest first. */
    public interface Numbered<T> {
        List<T> before(long id, int size);
    }

    private Pages() {}

    /** Pages a short in-memory list in which each item has a unique name. */
    public static <T> void ofAll(Visit visit, List<T> all, Function<T, String> name, Function<T, ObjectNode> json) {
        int start = visit.query("after")
                .map(after -> all.stream().map(name).toList().indexOf(after) + 1)
                .orElse(0);
        if (start == 0 && visit.query("after").isPresent()) {
            throw wrongCursor();
        }
        reply(visit, all.subList(start, all.size()), name, json);
    }

    public static <T> void newestFirst(
            Visit visit, Numbered<T> rows, Function<T, Long> id, Function<T, ObjectNode> json) {
        Optional<String> after = visit.query("after");
        if (after.isPresent() && !after.get().matches("\\d{1,18}")) {
            throw wrongCursor();
        }
        reply(
                visit,
                rows.before(after.map(Long::parseLong).orElse(Long.MAX_VALUE), visit.limit() + 1),
                id.andThen(String::valueOf),
                json);
    }

    private static <T> void reply(Visit visit, List<T> rest, Function<T, String> cursor, Function<T, ObjectNode> json) {
        int limit = visit.limit();
        ObjectNode page = Json.object();
        rest.stream().limit(limit).map(json).forEach(page.putArray("items")::add);
        visit.reply(page.put("next", rest.size() > limit ? cursor.apply(rest.get(limit - 1)) : null));
    }

    private static Problem wrongCursor() {
        return Problem.malformed("\"after\" must be a value that an earlier page returned as \"next\". Start again without it.");
    }
}
