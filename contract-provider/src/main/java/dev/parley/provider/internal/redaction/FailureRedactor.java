package dev.parley.provider.internal.redaction;

import dev.parley.http.Response;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.fixture.http.redaction.SecretScrubber;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.http.SentRequest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Redacts the secrets of one request from a failure message, including any that the response repeats. */
public final class FailureRedactor {
    private static final int MAX_EXCERPT_LENGTH = 200;

    private final @Nullable SentRequest sent;
    private final SecretMasker masker;
    private final @Nullable MaskedRequest maskedRequest;

    /** Collects the secrets of a request. The request is null if the failure happened before it was built. */
    public FailureRedactor(OpenApiValidator validator, @Nullable SentRequest sent) {
        this.sent = sent;
        this.masker = new SecretMasker(validator.secrets(), new SecretScrubber());
        this.maskedRequest = sent == null ? null : new MaskedRequest(sent, validator, masker);
    }

    public Optional<String> curlCommand(ProviderUrl address) {
        return Optional.ofNullable(maskedRequest).map(request -> request.curlCommand(address.origin()));
    }

    public String redactText(String text) {
        return masker.knownSecrets().scrub(text);
    }

    public RuleViolation redactViolation(RuleViolation violation) {
        return new RuleViolation(
                violation.code(),
                redactText(violation.place()),
                redactValue(violation.expected()),
                redactValue(violation.actual()),
                violation.sourceSupplier(),
                violation.isWarning());
    }

    /** Returns the start of an error response's body, on one line. */
    public Optional<String> bodyExcerpt(Response response) {
        Optional<MediaType> type = MediaType.of(response.headers());
        if (sent == null
                || !response.hasBody()
                || type.filter(known -> !known.isJson() && !known.isText()).isPresent()) {
            return Optional.empty();
        }
        try {
            String body = response.bodyText();
            if (type.filter(MediaType::isJson).isPresent()) {
                Optional<DeclaredContent> content = sent.endpoint()
                        .declaredResponse(response.status())
                        .flatMap(
                                declaredResponse -> DeclaredContent.bestMatch(declaredResponse.contents(), type.get()));
                body = Json.compact(masker.mask(
                        Json.parse(body),
                        "",
                        content.map(found -> found.schema().shape()).orElse(null)));
            }
            return Optional.of(Text.shorten(redactText(body).strip().replaceAll("\\s+", " "), MAX_EXCERPT_LENGTH));
        } catch (MalformedTextException | LimitExceededException | InvalidSpecException unreadable) {
            return Optional.empty();
        }
    }

    /** Long values in a violation are truncated, so a value may contain only part of a secret. */
    private String redactValue(String text) {
        String scrubbed = redactText(text);
        int ellipsis = scrubbed.lastIndexOf("...");
        String tail = ellipsis < 0 ? "" : scrubbed.substring(Math.max(0, ellipsis - 12), ellipsis);
        return sent != null && !tail.isEmpty() && sent.wasAddedBySetup(tail)
                ? "a value with a credential in it"
                : scrubbed;
    }
}
