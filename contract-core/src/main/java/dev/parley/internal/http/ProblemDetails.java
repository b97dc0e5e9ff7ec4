package dev.parley.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;

/** Builds the error bodies of RFC 9457. */
public final class ProblemDetails {
    public static final String MEDIA_TYPE = "application/problem+json";

    private ProblemDetails() {}

    /** An empty title is left out. Fixtures may store these bodies, so the order of the keys must stay. */
    public static ObjectNode of(int status, String title, String detail) {
        ObjectNode problem = Json.object().put("type", "about:blank");
        ObjectNode titled = title.isEmpty() ? problem : problem.put("title", title);
        return titled.put("status", status).put("detail", detail);
    }
}
