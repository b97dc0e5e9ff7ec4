package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.DeclaredRequestBody;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the bodies of a request or a response, for each media type. */
final class BodyDiff {
    private BodyDiff() {}

    static void compareRequest(ChangeReporter reporter, Endpoint old, Endpoint updated) {
        Optional<DeclaredRequestBody> before = requestBody(old);
        Optional<DeclaredRequestBody> after = requestBody(updated);
        boolean wasRequired = before.filter(DeclaredRequestBody::required).isPresent();
        if (after.isEmpty()) {
            before.ifPresent(body -> reporter.when(FixtureApiUsage::sendsBody)
                    .report(SpecChangeCode.BODY_REMOVED, "The operation no longer takes a body.", body.node()));
            return;
        }
        DeclaredRequestBody body = after.get();
        if (body.required() && !wasRequired) {
            reporter.when(usage -> !usage.sendsBody())
                    .report(SpecChangeCode.BODY_REQUIRED, "A body is now required.", body.node());
        } else if (!body.required() && wasRequired) {
            reporter.reportHarmless(SpecChangeCode.BODY_OPTIONAL, "The body is now optional.", body.node());
        } else if (before.isEmpty()) {
            reporter.reportHarmless(
                    SpecChangeCode.BODY_ADDED, "The operation now takes an optional body.", body.node());
        }
        before.ifPresent(known -> compare(reporter, known.contents(), body.contents(), MessageDirection.REQUEST));
    }

    private static Optional<DeclaredRequestBody> requestBody(Endpoint endpoint) {
        return endpoint.requestBody().filter(body -> !body.contents().isEmpty());
    }

    static void compareResponse(ChangeReporter reporter, DeclaredResponse old, DeclaredResponse updated) {
        if (updated.contents().isEmpty() && !old.contents().isEmpty()) {
            reporter.report(SpecChangeCode.BODY_REMOVED, "The response no longer has a body.", updated.node());
        } else if (old.contents().isEmpty() && !updated.contents().isEmpty()) {
            reporter.reportHarmless(SpecChangeCode.BODY_ADDED, "The response now has a body.", updated.node());
        } else {
            compare(reporter, old.contents(), updated.contents(), MessageDirection.RESPONSE);
        }
    }

    private static void compare(
            ChangeReporter body, List<DeclaredContent> old, List<DeclaredContent> updated, MessageDirection direction) {
        boolean isRequest = direction == MessageDirection.REQUEST;
        Set<DeclaredContent> added = new LinkedHashSet<>(updated);
        for (DeclaredContent before : old) {
            MediaType type = before.mediaType();
            ChangeReporter reporter = body.when(usage -> isRequest ? usage.sends(before) : usage.receives(before));
            DeclaredContent covering = matchingContent(updated, before).orElse(null);
            Set<DeclaredContent> replacements =
                    new LinkedHashSet<>(Stream.ofNullable(covering).toList());
            updated.stream()
                    .filter(after -> type.isRange() && Optional.of(before).equals(matchingContent(old, after)))
                    .forEach(replacements::add);
            added.removeAll(replacements);
            if (covering == null && (isRequest || replacements.isEmpty())) {
                ChangeReporter here = reporter.inside(type).when(usage -> !isRequest || isRejected(usage, updated));
                here.report(SpecChangeCode.MEDIA_TYPE_REMOVED, "The media type " + type + " is gone.", before.node());
            } else if (!isRequest
                    && !type.isRange()
                    && covering != null
                    && covering.mediaType().isRange()) {
                String message = "It may now be any of " + covering.mediaType() + ", not just " + type + ".";
                reporter.report(SpecChangeCode.MEDIA_TYPE_WIDENED, message, covering.node());
            }
            boolean isOnly = old.size() == 1 && replacements.size() == 1;
            for (DeclaredContent after : replacements) {
                ChangeReporter here = isOnly ? reporter : reporter.inside(type.isRange() ? after.mediaType() : type);
                here.runOrReportUnreadable(after.node(), () -> compare(here, before, after, direction));
            }
        }
        for (DeclaredContent content : added) {
            String message = "The media type " + content.mediaType() + " is new.";
            body.inside(content.mediaType()).reportHarmless(SpecChangeCode.MEDIA_TYPE_ADDED, message, content.node());
        }
    }

    private static Optional<DeclaredContent> matchingContent(List<DeclaredContent> contents, DeclaredContent content) {
        return contents.stream()
                .filter(other -> other.node().key().equals(content.node().key())
                        && other.mediaType().equals(content.mediaType()))
                .findFirst()
                .or(() -> DeclaredContent.bestMatch(contents, content.mediaType()));
    }

    private static boolean isRejected(FixtureApiUsage usage, List<DeclaredContent> contents) {
        return MediaType.of(usage.fixture().request().headers())
                .flatMap(type -> DeclaredContent.bestMatch(contents, type))
                .isEmpty();
    }

    private static void compare(
            ChangeReporter reporter, DeclaredContent old, DeclaredContent updated, MessageDirection direction) {
        SchemaDiff changes = SchemaDiff.ofBody(reporter, old, updated);
        if (direction == MessageDirection.RESPONSE) {
            changes.compareAsResponse(FixtureApiUsage::readPaths);
            return;
        }
        changes.compareAsRequest(FixtureApiUsage::body);
        if (old.mediaType().isForm() || old.mediaType().isMultipart()) {
            FormEncodingDiff.compareFields(reporter, old, updated);
        }
    }
}
