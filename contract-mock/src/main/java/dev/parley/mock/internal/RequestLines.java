package dev.parley.mock.internal;

import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.answer.Answering;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.fault.Trouble;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Formats the stand-alone mock's log line for a request. The line has no query, headers, body or path secrets. */
final class RequestLines {
    private static final int LONGEST = 200;

    private final Answering answering;
    private final Map<Endpoint, Boolean> hasPlainPath = new ConcurrentHashMap<>();

    RequestLines(Answering answering) {
        this.answering = answering;
    }

    /** Returns a line such as {@code GET /castles/42  503  getCastle  (injected: status 503)}. */
    String of(Request request, Outcome outcome) {
        Endpoint endpoint = outcome.endpoint().orElse(null);
        Request shown = endpoint != null && isPlain(endpoint, request) ? request : answering.shown(request);
        StringBuilder line = new StringBuilder(Text.shorten(shown.toString(), LONGEST))
                .append("  ")
                .append(outcome.response().status());
        if (endpoint != null) {
            line.append("  ").append(endpoint.id());
        }
        if (!outcome.mishap().isNone()) {
            line.append(outcome.mishap().struck().stream()
                    .map(Trouble::toString)
                    .collect(Collectors.joining(", ", "  (injected: ", ")")));
        }
        return line.toString();
    }

    private boolean isPlain(Endpoint endpoint, Request request) {
        Boolean known = hasPlainPath.get(endpoint);
        if (known == null) {
            known = !answering.hasSecretPath(request);
            hasPlainPath.put(endpoint, known);
        }
        return known;
    }
}
