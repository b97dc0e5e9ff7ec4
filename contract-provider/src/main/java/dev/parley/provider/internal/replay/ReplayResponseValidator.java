package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationCodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Validates the provider's response against a fixture and against the spec. */
record ReplayResponseValidator(
        StoredFixture fixture, ReplayableFixture replayable, Endpoint endpoint, OpenApiValidator validator) {
    List<RuleViolation> violations(Request request, Response response) {
        List<RuleViolation> violations = new ArrayList<>();
        if (response.status() != HttpPayload.of(fixture).status()) {
            String expected = Integer.toString(HttpPayload.of(fixture).status());
            violations.add(violation(ViolationCodes.STATUS, "status", expected, Integer.toString(response.status())));
        }
        // The expectations for a success response do not apply to an error page.
        if (response.status() / 100 == HttpPayload.of(fixture).status() / 100) {
            violations.addAll(replayable.checkExpectations(response, validator.secrets()));
        }
        Set<String> reportedKeys = new HashSet<>();
        for (RuleViolation violation : violations) {
            reportedKeys.add(deduplicationKey(violation));
        }
        for (RuleViolation violation : validator.validateResponse(endpoint, request.method(), response)) {
            if (!reportedKeys.contains(deduplicationKey(violation))) {
                violations.add(violation);
            }
        }
        if (hasError(violations, ViolationCodes.MEDIA_TYPE)) {
            // A body with the wrong media type was not parsed, so a type violation would add nothing.
            violations.removeIf(found ->
                    found.place().equals(JsonPath.ROOT_TEXT) && found.code().equals("type"));
        }
        if (response.status() == HttpPayload.of(fixture).status()
                && !hasRecordedType(response)
                && !hasError(violations, ViolationCodes.MEDIA_TYPE)
                && !hasError(violations, ViolationCodes.MISSING_BODY)) {
            mediaTypeViolation(request, response).ifPresent(violations::add);
        }
        return violations;
    }

    private String recordedType() {
        JsonNode headers = fixture.document().path("response").path("headers");
        return headers.path("Content-Type").asText();
    }

    /** A fast path for the usual case, which needs no parsing. */
    private boolean hasRecordedType(Response response) {
        Optional<String> type = response.headers().first("Content-Type");
        return response.hasBody() && recordedType().equals(type.orElse(null));
    }

    /** The spec may allow several media types, or declare none, but the consumer may read only the recorded one. */
    private Optional<RuleViolation> mediaTypeViolation(Request request, Response response) {
        MediaType recorded = MediaType.parse(recordedType());
        MediaType actual = response.hasBody() ? MediaType.of(response.headers()).orElse(null) : null;
        boolean isSame = actual != null && actual.isJson() == recorded.isJson() && actual.isXml() == recorded.isXml();
        if (isSame
                || !(recorded.isJson() || recorded.isXml())
                || !fixture.response().hasBody()
                || wasChosenFromRange(recorded)
                || (actual != null && isAcceptedBy(actual, request))) {
            return Optional.empty();
        }
        String found = actual == null ? RuleViolation.MISSING : actual.typeAndSubtype();
        return Optional.of(violation(ViolationCodes.MEDIA_TYPE, "body", recorded.typeAndSubtype(), found));
    }

    private boolean wasChosenFromRange(MediaType recorded) {
        return endpoint.declaredResponse(HttpPayload.of(fixture).status())
                .flatMap(declared -> DeclaredContent.bestMatch(declared.contents(), recorded))
                .filter(content -> content.mediaType().isRange())
                .isPresent();
    }

    private static boolean isAcceptedBy(MediaType type, Request request) {
        return MediaType.parseList(String.join(",", request.headers().all("Accept"))).stream()
                .anyMatch(accepted -> accepted.typeAndSubtype().equals(type.typeAndSubtype()));
    }

    private static boolean hasError(List<RuleViolation> violations, String code) {
        return violations.stream().anyMatch(found -> !found.isWarning() && code.equals(found.code()));
    }

    private static String deduplicationKey(RuleViolation violation) {
        boolean ignoresCase = violation.code().equals(ViolationCodes.MISSING_HEADER);
        return violation.code() + " " + (ignoresCase ? violation.place().toLowerCase(Locale.ROOT) : violation.place());
    }

    private RuleViolation violation(String code, String place, String expected, String actual) {
        String source = fixture.test().map(test -> "recorded in " + test).orElse("expected by the fixture");
        return RuleViolation.of(code, place, expected, actual, source);
    }
}
