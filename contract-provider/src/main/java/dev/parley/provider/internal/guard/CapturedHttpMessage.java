package dev.parley.provider.internal.guard;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationCodes;
import java.util.List;
import java.util.Set;

/** A request or response as a guard captured it. A part that the guard could not capture never causes a violation. */
public record CapturedHttpMessage<T>(T message, Set<MissingPart> missingParts) {
    /** A part that was sent but not captured. */
    public enum MissingPart {
        BODY,
        /** The container writes the body and its content type after the guard has returned. */
        ERROR_PAGE,
        /** The HTTP client adds the credentials after the guard has seen the request. */
        CREDENTIALS
    }

    /** Replaces a body that was not captured, so that its media type is still validated. */
    static byte[] placeholderBody() {
        return new byte[] {' '};
    }

    public static <T> CapturedHttpMessage<T> complete(T message) {
        return new CapturedHttpMessage<>(message, Set.of());
    }

    public static CapturedHttpMessage<Request> requestWithoutBody(String method, String target, Headers headers) {
        Request request = Request.of(method, target, headers, placeholderBody());
        return new CapturedHttpMessage<>(request, Set.of(MissingPart.BODY));
    }

    public static CapturedHttpMessage<Response> responseWithoutBody(int status, Headers headers) {
        return new CapturedHttpMessage<>(Response.of(status, headers, placeholderBody()), Set.of(MissingPart.BODY));
    }

    public boolean isBodyMissing() {
        return missingParts.contains(MissingPart.BODY) || missingParts.contains(MissingPart.ERROR_PAGE);
    }

    /** Returns the violations that are not caused by a missing part. */
    public List<RuleViolation> confirmedViolations(List<RuleViolation> violations) {
        return missingParts.isEmpty() || violations.isEmpty()
                ? violations
                : violations.stream()
                        .filter(violation -> missingParts.stream().noneMatch(part -> explains(part, violation)))
                        .toList();
    }

    private static boolean explains(MissingPart part, RuleViolation violation) {
        return switch (part) {
            case BODY -> violation.place().equals("body") || violation.place().startsWith(JsonPath.ROOT_TEXT);
            case ERROR_PAGE -> !violation.code().equals(ViolationCodes.STATUS);
            case CREDENTIALS -> violation.code().equals(ViolationCodes.CREDENTIALS);
        };
    }
}
