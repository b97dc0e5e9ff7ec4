package dev.parley.provider.internal.replay;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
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
        if (response.status() != fixture.responseStatus()) {
            violations.add(RuleViolation.of(
                    ViolationCodes.STATUS,
                    "status",
                    Integer.toString(fixture.responseStatus()),
                    Integer.toString(response.status()),
                    recordedBy()));
        }
        // The expectations for a success response do not apply to an error page.
        if (response.status() / 100 == fixture.responseStatus() / 100) {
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
        if (violations.stream()
                .anyMatch(
                        violation -> !violation.isWarning() && violation.code().equals(ViolationCodes.MEDIA_TYPE))) {
            // A body with the wrong media type was not parsed, so a type violation would add nothing.
            violations.removeIf(violation ->
                    violation.place().equals(JsonPath.ROOT) && violation.code().equals("type"));
        }
        if (response.status() == fixture.responseStatus()
                && !hasRecordedType(response)
                && violations.stream().noneMatch(ReplayResponseValidator::isAboutWholeBody)) {
            mediaTypeViolation(request, response).ifPresent(violations::add);
        }
        return violations;
    }

    private String recordedType() {
        return fixture.document()
                .path("response")
                .path("headers")
                .path("Content-Type")
                .asText();
    }

    /** A fast path for the usual case, which needs no parsing. */
    private boolean hasRecordedType(Response response) {
        return response.hasBody()
                && recordedType()
                        .equals(response.headers().first("Content-Type").orElse(null));
    }

    /**
     * The spec may allow several media types, or no longer declare any, but the consumer is only known to read the
     * recorded one.
     */
    private Optional<RuleViolation> mediaTypeViolation(Request request, Response response) {
        MediaType recorded = MediaType.parse(recordedType());
        Optional<MediaType> actual = MediaType.of(response.headers()).filter(type -> response.hasBody());
        boolean isSame = actual.filter(type -> type.isJson() == recorded.isJson() && type.isXml() == recorded.isXml())
                .isPresent();
        if (isSame
                || !(recorded.isJson() || recorded.isXml())
                || !fixture.response().hasBody()
                || wasChosenFromRange(recorded)
                || actual.filter(type -> isAcceptedBy(type, request)).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(RuleViolation.of(
                ViolationCodes.MEDIA_TYPE,
                "body",
                recorded.typeAndSubtype(),
                actual.map(MediaType::typeAndSubtype).orElse(RuleViolation.MISSING),
                recordedBy()));
    }

    private boolean wasChosenFromRange(MediaType recorded) {
        return endpoint.declaredResponse(fixture.responseStatus())
                .flatMap(declaredResponse -> DeclaredContent.bestMatch(declaredResponse.contents(), recorded))
                .filter(content -> content.mediaType().isRange())
                .isPresent();
    }

    private static boolean isAcceptedBy(MediaType type, Request request) {
        return MediaType.parseList(String.join(",", request.headers().all("Accept"))).stream()
                .anyMatch(accepted -> accepted.typeAndSubtype().equals(type.typeAndSubtype()));
    }

    private static boolean isAboutWholeBody(RuleViolation violation) {
        return !violation.isWarning()
                && (violation.code().equals(ViolationCodes.MEDIA_TYPE)
                        || violation.code().equals(ViolationCodes.MISSING_BODY));
    }

    private static String deduplicationKey(RuleViolation violation) {
        return violation.code() + " "
                + (violation.code().equals(ViolationCodes.MISSING_HEADER)
                        ? violation.place().toLowerCase(Locale.ROOT)
                        : violation.place());
    }

    private String recordedBy() {
        return fixture.test().map(test -> "recorded in " + test).orElse("expected by the fixture");
    }
}
