package dev.parley.registry.internal.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Responds with one page of a list on an admin route. */
public final class AdminPagination {
    /** Reads the rows whose ids are below {@code id}, highest first. */
    public interface RowSource<T> {
        List<T> before(long id, int size);
    }

    private AdminPagination() {}

    /** Pages a short in-memory list in which each item has a unique name. */
    public static <T> void respondFromList(
            AuthorizedRequest request, List<T> all, Function<T, String> name, Function<T, ObjectNode> toJson) {
        int start = request.query("after")
                .map(after -> all.stream().map(name).toList().indexOf(after) + 1)
                .orElse(0);
        if (start == 0 && request.query("after").isPresent()) {
            throw invalidCursor();
        }
        respond(request, all.subList(start, all.size()), name, toJson);
    }

    public static <T> void respondNewestFirst(
            AuthorizedRequest request, RowSource<T> rows, Function<T, Long> id, Function<T, ObjectNode> toJson) {
        Optional<String> after = request.query("after");
        if (after.isPresent() && !after.get().matches("\\d{1,18}")) {
            throw invalidCursor();
        }
        respond(
                request,
                rows.before(after.map(Long::parseLong).orElse(Long.MAX_VALUE), request.limit() + 1),
                id.andThen(String::valueOf),
                toJson);
    }

    private static <T> void respond(
            AuthorizedRequest request, List<T> rest, Function<T, String> cursor, Function<T, ObjectNode> toJson) {
        int limit = request.limit();
        ObjectNode page = Json.object();
        rest.stream().limit(limit).map(toJson).forEach(page.putArray("items")::add);
        request.respond(page.put("next", rest.size() > limit ? cursor.apply(rest.get(limit - 1)) : null));
    }

    private static HttpProblemException invalidCursor() {
        return HttpProblemException.malformed(
                "\"after\" must be a value that an earlier page returned as \"next\". Start again without it.");
    }
}
