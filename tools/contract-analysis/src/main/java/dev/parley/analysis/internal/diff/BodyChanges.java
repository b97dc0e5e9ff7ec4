package dev.parley.analysis.internal.diff;

import dev.parley.internal.schema.Direction;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.wire.MediaType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares the bodies of a request or a response, for each media type. */
final class BodyChanges {
    private BodyChanges() {}

    static void ofRequest(Site site, Endpoint old, Endpoint now) {
        Optional<RequestBody> before =
                old.requestBody().filter(body -> !body.contents().isEmpty());
        Optional<RequestBody> after =
                now.requestBody().filter(body -> !body.contents().isEmpty());
        boolean wasRequired = before.filter(RequestBody::required).isPresent();
        if (after.isEmpty()) {
            before.ifPresent(body -> site.when(Use::sendsBody)
                    .report(Code.BODY_REMOVED, "The operation no longer takes a body.", body.node()));
            return;
        }
        RequestBody body = after.get();
        if (body.required() && !wasRequired) {
            site.when(use -> !use.sendsBody()).report(Code.BODY_REQUIRED, "A body is now required.", body.node());
        } else if (!body.required() && wasRequired) {
            site.note(Code.BODY_OPTIONAL, "The body is now optional.", body.node());
        } else if (before.isEmpty()) {
            site.note(Code.BODY_ADDED, "The operation now takes an optional body.", body.node());
        }
        before.ifPresent(known -> compare(site, known.contents(), body.contents(), Direction.REQUEST));
    }

    static void ofResponse(Site site, Answer old, Answer now) {
        if (now.contents().isEmpty() && !old.contents().isEmpty()) {
            site.report(Code.BODY_REMOVED, "The response no longer has a body.", now.node());
        } else if (old.contents().isEmpty() && !now.contents().isEmpty()) {
            site.note(Code.BODY_ADDED, "The response now has a body.", now.node());
        } else {
            compare(site, old.contents(), now.contents(), Direction.RESPONSE);
        }
    }

    private static void compare(Site body, List<Content> old, List<Content> now, Direction direction) {
        Set<Content> added = new LinkedHashSet<>(now);
        for (Content before : old) {
            Site site = body.when(use -> direction == Direction.REQUEST ? use.sends(before) : use.gets(before));
            Optional<Content> covering = counterpart(now, before);
            Set<Content> successors = new LinkedHashSet<>(covering.stream().toList());
            now.stream()
                    .filter(after -> before.mediaType().isRange()
                            && counterpart(old, after).filter(before::equals).isPresent())
                    .forEach(successors::add);
            added.removeAll(successors);
            String type = before.mediaType().toString();
            if (successors.isEmpty() || (covering.isEmpty() && direction == Direction.REQUEST)) {
                site.when(use -> direction == Direction.RESPONSE || isRefused(use, now))
                        .at(body.where() + " " + type)
                        .report(Code.MEDIA_TYPE_REMOVED, "The media type " + type + " is gone.", before.node());
            } else if (direction == Direction.RESPONSE
                    && !before.mediaType().isRange()
                    && covering.orElseThrow().mediaType().isRange()) {
                site.report(
                        Code.MEDIA_TYPE_WIDENED,
                        "It may now be any of " + covering.get().mediaType() + ", not just " + type + ".",
                        covering.get().node());
            }
            for (Content after : successors) {
                String named = (before.mediaType().isRange() ? after : before)
                        .mediaType()
                        .toString();
                Site place = old.size() == 1 && successors.size() == 1 ? site : site.at(body.where() + " " + named);
                place.guard(after.node(), () -> compare(place, before, after, direction));
            }
        }
        added.forEach(content -> body.at(body.where() + " " + content.mediaType())
                .note(Code.MEDIA_TYPE_ADDED, "The media type " + content.mediaType() + " is new.", content.node()));
    }

    private static Optional<Content> counterpart(List<Content> contents, Content content) {
        return contents.stream()
                .filter(other -> other.node().key().equals(content.node().key())
                        && other.mediaType().equals(content.mediaType()))
                .findFirst()
                .or(() -> Content.covering(contents, content.mediaType()));
    }

    private static boolean isRefused(Use use, List<Content> contents) {
        return MediaType.of(use.fixture().request().headers())
                .flatMap(type -> Content.covering(contents, type))
                .isEmpty();
    }

    private static void compare(Site site, Content old, Content now, Direction direction) {
        SchemaChanges changes = SchemaChanges.ofBody(site, old, now);
        if (direction == Direction.RESPONSE) {
            changes.inResponse(Use::read);
            return;
        }
        changes.inRequest(Use::body);
        if (old.mediaType().isForm() || old.mediaType().isMultipart()) {
            EncodingChanges.find(site, old, now);
        }
    }
}
