package dev.parley.provider.internal.discretion;

import dev.parley.http.Response;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.fixture.Echoes;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.Malformed;
import dev.parley.internal.spec.Content;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.MediaType;
import dev.parley.provider.internal.http.Address;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Redacts the secrets of one request from a failure message, including any that the response repeats. */
public final class Discretion {
    private static final int EXCERPT = 200;

    private final @Nullable Sent sent;
    private final Mask mask;
    private final @Nullable MaskedRequest shown;

    /** Collects the secrets of a request. The request is null if the failure happened before it was built. */
    public Discretion(Checker checker, @Nullable Sent sent) {
        this.sent = sent;
        this.mask = new Mask(checker.secrets(), new Echoes());
        this.shown = sent == null ? null : new MaskedRequest(sent, checker, mask);
    }

    public Optional<String> curl(Address address) {
        return Optional.ofNullable(shown).map(request -> request.curl(address.origin()));
    }

    public String text(String text) {
        return mask.echoes().scrubbed(text);
    }

    public Fault fault(Fault fault) {
        return new Fault(
                fault.code(),
                text(fault.place()),
                value(fault.expected()),
                value(fault.actual()),
                fault.origin(),
                fault.isWarning());
    }

    /** Returns the start of an error response's body, on one line. */
    public Optional<String> excerpt(Response response) {
        Optional<MediaType> type = MediaType.of(response.headers());
        if (sent == null
                || !response.hasBody()
                || type.filter(known -> !known.isJson() && !known.isText()).isPresent()) {
            return Optional.empty();
        }
        try {
            String body = response.bodyText();
            if (type.filter(MediaType::isJson).isPresent()) {
                Optional<Content> content = sent.endpoint()
                        .answer(response.status())
                        .flatMap(answer -> Content.covering(answer.contents(), type.get()));
                body = Json.compact(mask.over(
                        Json.parse(body),
                        "",
                        content.map(found -> found.schema().shape()).orElse(null)));
            }
            return Optional.of(Text.shorten(text(body).strip().replaceAll("\\s+", " "), EXCERPT));
        } catch (Malformed | LimitExceeded | SpecFlaw unreadable) {
            return Optional.empty();
        }
    }

    /** Long values in a violation are truncated, so a value may contain only part of a secret. */
    private String value(String text) {
        String scrubbed = text(text);
        int cut = scrubbed.lastIndexOf("...");
        String tail = cut < 0 ? "" : scrubbed.substring(Math.max(0, cut - 12), cut);
        return sent != null && !tail.isEmpty() && sent.isAdded(tail) ? "a value with a credential in it" : scrubbed;
    }
}
