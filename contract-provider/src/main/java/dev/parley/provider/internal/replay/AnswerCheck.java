package dev.parley.provider.internal.replay;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.MediaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Validates the provider's response against a fixture and against the spec. */
record AnswerCheck(StoredFixture fixture, Rerun rerun, Endpoint endpoint, Checker checker) {
    List<Fault> faults(Request request, Response response) {
        List<Fault> faults = new ArrayList<>();
        if (response.status() != fixture.responseStatus()) {
            faults.add(Fault.of(
                    Codes.STATUS,
                    "status",
                    Integer.toString(fixture.responseStatus()),
                    Integer.toString(response.status()),
                    recordedBy()));
        }
        // The expectations for a success response do not apply to an error page.
        if (response.status() / 100 == fixture.responseStatus() / 100) {
            faults.addAll(rerun.unmet(response, checker.secrets()));
        }
        Set<String> named = new HashSet<>();
        for (Fault fault : faults) {
            named.add(key(fault));
        }
        for (Fault fault : checker.response(endpoint, request.method(), response)) {
            if (!named.contains(key(fault))) {
                faults.add(fault);
            }
        }
        if (faults.stream().anyMatch(fault -> !fault.isWarning() && fault.code().equals(Codes.MEDIA_TYPE))) {
            // A body with the wrong media type was not parsed, so a type violation would add nothing.
            faults.removeIf(
                    fault -> fault.place().equals(JsonPath.ROOT) && fault.code().equals("type"));
        }
        if (response.status() == fixture.responseStatus()
                && !hasRecordedType(response)
                && faults.stream().noneMatch(AnswerCheck::isOfWholeBody)) {
            otherFormat(request, response).ifPresent(faults::add);
        }
        return faults;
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
    private Optional<Fault> otherFormat(Request request, Response response) {
        MediaType recorded = MediaType.parse(recordedType());
        Optional<MediaType> actual = MediaType.of(response.headers()).filter(type -> response.hasBody());
        boolean isSame = actual.filter(type -> type.isJson() == recorded.isJson() && type.isXml() == recorded.isXml())
                .isPresent();
        if (isSame
                || !(recorded.isJson() || recorded.isXml())
                || !fixture.response().hasBody()
                || isMadeUp(recorded)
                || actual.filter(type -> isAskedFor(type, request)).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(
                Codes.MEDIA_TYPE,
                "body",
                recorded.essence(),
                actual.map(MediaType::essence).orElse(Fault.NOTHING),
                recordedBy()));
    }

    private boolean isMadeUp(MediaType recorded) {
        return endpoint.answer(fixture.responseStatus())
                .flatMap(answer -> Content.covering(answer.contents(), recorded))
                .filter(content -> content.mediaType().isRange())
                .isPresent();
    }

    private static boolean isAskedFor(MediaType type, Request request) {
        return MediaType.parseList(String.join(",", request.headers().all("Accept"))).stream()
                .anyMatch(asked -> asked.essence().equals(type.essence()));
    }

    private static boolean isOfWholeBody(Fault fault) {
        return !fault.isWarning()
                && (fault.code().equals(Codes.MEDIA_TYPE) || fault.code().equals(Codes.MISSING_BODY));
    }

    private static String key(Fault fault) {
        return fault.code() + " "
                + (fault.code().equals(Codes.MISSING_HEADER) ? fault.place().toLowerCase(Locale.ROOT) : fault.place());
    }

    private String recordedBy() {
        return fixture.test().map(test -> "recorded in " + test).orElse("expected by the fixture");
    }
}
