package dev.parley.analysis.internal.diff;

import dev.parley.internal.fixture.Places;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares the responses of one operation, for each status. */
final class ResponseChanges {
    private static final int FIRST_ERROR = 400;

    private final Site operation;
    private final Endpoint old;
    private final Endpoint now;

    ResponseChanges(Site operation, Endpoint old, Endpoint now) {
        this.operation = operation;
        this.old = old;
        this.now = now;
    }

    void find() {
        Map<String, Answer> all = new LinkedHashMap<>();
        Stream.concat(old.answers().stream(), now.answers().stream())
                .forEach(answer -> all.putIfAbsent(key(answer), answer));
        all.forEach((key, answer) -> {
            Site site = operation.at("response " + key);
            Optional<Answer> before = describing(old, answer);
            Optional<Answer> after = describing(now, answer);
            if (before.isPresent() && after.isPresent()) {
                Site reached = site.when(use ->
                        use.gets(before.get()) && now.answer(use.status()).equals(after));
                reached.guard(after.get().node(), () -> compare(reached, before.get(), after.get(), answer));
            } else if (before.isPresent()) {
                boolean isNarrowed = !isExact(answer)
                        && now.answers().stream()
                                .anyMatch(other ->
                                        isSuccess(now, other) && other.status() / 100 == answer.status() / 100);
                site.when(use -> use.gets(answer)
                                && (isExact(answer) || now.answer(use.status()).isEmpty()))
                        .report(
                                isSuccess(old, answer) && !isNarrowed
                                        ? Code.SUCCESS_STATUS_REMOVED
                                        : Code.STATUS_REMOVED,
                                "The response " + key + " is gone.",
                                answer.node());
            } else if (isSuccess(now, answer) && !old.answers().isEmpty()) {
                site.when(use -> use.status() < FIRST_ERROR)
                        .report(Code.SUCCESS_STATUS_ADDED, "The operation may now return " + key + ".", answer.node());
            } else {
                site.note(Code.STATUS_ADDED, "The response " + key + " is new.", answer.node());
            }
        });
    }

    private void compare(Site site, Answer before, Answer after, Answer status) {
        if (!Answer.isBodiless(old.method(), status.status())) {
            BodyChanges.ofResponse(site.at(site.where() + " body"), before, after);
        }
        Map<String, Parameter> added = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        after.headers().forEach(header -> added.put(header.name(), header));
        for (Parameter header : before.headers()) {
            Site place = site.at(site.where() + " " + header).when(use -> use.readsHeader(header.name()));
            Parameter other = added.remove(header.name());
            if (other == null) {
                place.report(
                        header.required() ? Code.REQUIRED_HEADER_REMOVED : Code.OPTIONAL_HEADER_REMOVED,
                        "It is gone.",
                        header.node());
            } else {
                compareHeaders(place, header, other);
            }
        }
        added.values()
                .forEach(header ->
                        site.at(site.where() + " " + header).note(Code.HEADER_ADDED, "It is new.", header.node()));
    }

    private static void compareHeaders(Site site, Parameter before, Parameter after) {
        if (before.required() && !after.required()) {
            site.report(Code.REQUIRED_HEADER_REMOVED, "It may now be missing.", after.node());
        } else if (after.required() && !before.required()) {
            site.note(Code.HEADER_ADDED, "It is now always sent.", after.node());
        }
        Spelling.change(before, after)
                .ifPresent(change ->
                        site.report(Code.STYLE_CHANGED, "Its serialization changed " + change + ".", after.node()));
        SchemaChanges.ofParameter(site, before, after).inResponse(use -> List.of(List.of(), List.of(Places.EVERY)));
    }

    /**
     * Looks for the exact status, then its range, then the default. If a success response is declared, the default
     * covers only errors.
     */
    private static Optional<Answer> describing(Endpoint endpoint, Answer wanted) {
        boolean mayDefault = wanted.status() >= FIRST_ERROR || !declaresSuccess(endpoint);
        return Stream.of(
                        key(wanted),
                        wanted.isDefault() ? "" : wanted.status() / 100 + "XX",
                        mayDefault ? "default" : "")
                .flatMap(key ->
                        endpoint.answers().stream().filter(answer -> key(answer).equals(key)))
                .findFirst();
    }

    /** 304 is excluded, because only a client that sends a conditional request gets it. */
    private static boolean isSuccess(Endpoint endpoint, Answer answer) {
        return answer.isDefault()
                ? !declaresSuccess(endpoint)
                : answer.status() >= 200 && answer.status() < FIRST_ERROR && answer.status() != 304;
    }

    private static boolean declaresSuccess(Endpoint endpoint) {
        return endpoint.answers().stream().anyMatch(answer -> !answer.isDefault() && isSuccess(endpoint, answer));
    }

    private static boolean isExact(Answer answer) {
        return !answer.isDefault() && !key(answer).endsWith("XX");
    }

    private static String key(Answer answer) {
        return answer.key().replace('x', 'X');
    }
}
