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

/** Compares the bodies of a request or a response, for each media type. */
final class BodyDiff {
    private BodyDiff() {}

    static void compareRequest(ChangeReporter reporter, Endpoint old, Endpoint updated) {
        Optional<DeclaredRequestBody> before =
                old.requestBody().filter(body -> !body.contents().isEmpty());
        Optional<DeclaredRequestBody> after =
                updated.requestBody().filter(body -> !body.contents().isEmpty());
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
        Set<DeclaredContent> added = new LinkedHashSet<>(updated);
        for (DeclaredContent before : old) {
            ChangeReporter reporter = body.when(
                    usage -> direction == MessageDirection.REQUEST ? usage.sends(before) : usage.receives(before));
            Optional<DeclaredContent> covering = matchingContent(updated, before);
            Set<DeclaredContent> replacements =
                    new LinkedHashSet<>(covering.stream().toList());
            updated.stream()
                    .filter(after -> before.mediaType().isRange()
                            && matchingContent(old, after)
                                    .filter(before::equals)
                                    .isPresent())
                    .forEach(replacements::add);
            added.removeAll(replacements);
            String type = before.mediaType().toString();
            if (replacements.isEmpty() || (covering.isEmpty() && direction == MessageDirection.REQUEST)) {
                reporter.when(usage -> direction == MessageDirection.RESPONSE || isMediaTypeRejected(usage, updated))
                        .inside(type)
                        .report(
                                SpecChangeCode.MEDIA_TYPE_REMOVED,
                                "The media type " + type + " is gone.",
                                before.node());
            } else if (direction == MessageDirection.RESPONSE
                    && !before.mediaType().isRange()
                    && covering.orElseThrow().mediaType().isRange()) {
                reporter.report(
                        SpecChangeCode.MEDIA_TYPE_WIDENED,
                        "It may now be any of " + covering.get().mediaType() + ", not just " + type + ".",
                        covering.get().node());
            }
            for (DeclaredContent after : replacements) {
                String mediaTypeName = (before.mediaType().isRange() ? after : before)
                        .mediaType()
                        .toString();
                ChangeReporter contentReporter =
                        old.size() == 1 && replacements.size() == 1 ? reporter : reporter.inside(mediaTypeName);
                contentReporter.runOrReportUnreadable(
                        after.node(), () -> compare(contentReporter, before, after, direction));
            }
        }
        added.forEach(content -> body.inside(content.mediaType())
                .reportHarmless(
                        SpecChangeCode.MEDIA_TYPE_ADDED,
                        "The media type " + content.mediaType() + " is new.",
                        content.node()));
    }

    private static Optional<DeclaredContent> matchingContent(List<DeclaredContent> contents, DeclaredContent content) {
        return contents.stream()
                .filter(other -> other.node().key().equals(content.node().key())
                        && other.mediaType().equals(content.mediaType()))
                .findFirst()
                .or(() -> DeclaredContent.bestMatch(contents, content.mediaType()));
    }

    private static boolean isMediaTypeRejected(FixtureApiUsage usage, List<DeclaredContent> contents) {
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
