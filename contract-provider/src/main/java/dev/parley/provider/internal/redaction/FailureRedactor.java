package dev.parley.provider.internal.redaction;

import dev.parley.http.Response;
import dev.parley.internal.InputLimitException;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.fixture.http.redaction.SecretScrubber;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;
import dev.parley.internal.schema.SchemaShape;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.http.SentRequest;
import java.util.List;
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

    public List<RuleViolation> redactViolations(List<RuleViolation> violations) {
        return violations.stream()
                .map(violation -> violation
                        .withPlace(redactText(violation.place()))
                        .withValues(redactValue(violation.expected()), redactValue(violation.actual())))
                .toList();
    }

    /** Returns the start of an error response's body, on one line. */
    public Optional<String> bodyExcerpt(Response response) {
        MediaType type = MediaType.of(response.headers()).orElse(null);
        if (sent == null || !response.hasBody() || (type != null && !type.isJson() && !type.isText())) {
            return Optional.empty();
        }
        try {
            String body = response.bodyText();
            if (type != null && type.isJson()) {
                SchemaShape shape = sent.endpoint()
                        .declaredResponse(response.status())
                        .flatMap(declared -> DeclaredContent.bestMatch(declared.contents(), type))
                        .map(content -> content.schema().shape())
                        .orElse(null);
                body = Json.compact(masker.mask(Json.parse(body), "", shape));
            }
            return Optional.of(Text.shorten(redactText(body).strip().replaceAll("\\s+", " "), MAX_EXCERPT_LENGTH));
        } catch (MalformedTextException | InputLimitException | InvalidSpecException unreadable) {
            return Optional.empty();
        }
    }

    /** Long values in a violation are truncated, so a value may contain only part of a secret. */
    private String redactValue(String text) {
        String scrubbed = redactText(text);
        int ellipsis = scrubbed.lastIndexOf("...");
        String tail = ellipsis < 0 ? "" : scrubbed.substring(Math.max(0, ellipsis - 12), ellipsis);
        boolean isTruncatedSecret = sent != null && !tail.isEmpty() && sent.wasAddedBySetup(tail);
        return isTruncatedSecret ? "a value with a credential in it" : scrubbed;
    }
}
