package dev.parley.provider.internal.guard;

import dev.parley.http.Request;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.http.redaction.SecretScrubber;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.internal.validation.ViolationCodes;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Removes possible secrets from the violations of an exchange. */
public final class ViolationRedactor {
    private static final Pattern PLAIN_SEGMENT = Pattern.compile("[a-z._-]{0,20}|v\\d{1,2}");
    private static final Set<String> CODES_WITH_SAFE_VALUES =
            Set.of(ViolationCodes.STATUS, ViolationCodes.METHOD, ViolationCodes.PATH);
    private static final int MAX_LOCATION_LENGTH = 120;

    private final Request request;
    private final Lazy<SecretScrubber> credentials;

    public ViolationRedactor(OpenApiValidator validator, Request request) {
        this.request = request;
        this.credentials = new Lazy<>(() -> collectCredentials(validator.secrets(), request));
    }

    /** Redacts a path that is not in the spec: each segment that is not a simple word becomes {@code *}. */
    static String redactPath(String path) {
        return Text.shorten(
                Text.split(path, "/").stream()
                        .map(segment -> PLAIN_SEGMENT.matcher(segment).matches() ? segment : "*")
                        .collect(Collectors.joining("/")),
                MAX_LOCATION_LENGTH);
    }

    /** For a test failure: keeps values, unless they contain one of the request's credentials. */
    RuleViolation withoutCredentials(RuleViolation violation) {
        String actual = credentials.get().scrub(violation.actual());
        // Long values are truncated, so a value may contain only part of a credential.
        int ellipsis = actual.lastIndexOf("...");
        boolean isTruncatedCredential = ellipsis > 12
                && request.headers()
                        .all("Authorization")
                        .toString()
                        .contains(actual.substring(ellipsis - 12, ellipsis));
        return copyWith(
                violation, violation.place(), isTruncatedCredential ? "a value with a credential in it" : actual);
    }

    /**
     * For a log: removes all values, because live traffic contains personal data even if the spec does not mark it as
     * secret.
     */
    public RuleViolation withoutValues(RuleViolation violation) {
        String actual = violation.code().equals(ViolationCodes.PATH)
                ? redactPath(request.path())
                : CODES_WITH_SAFE_VALUES.contains(violation.code())
                                || violation.actual().equals(RuleViolation.MISSING)
                        ? violation.actual()
                        : "something else";
        // A key that is not a simple name may itself be data.
        return copyWith(violation, violation.place().replaceAll("(?s)\\['.*'\\]", "[*]"), actual);
    }

    private RuleViolation copyWith(RuleViolation violation, String location, String actual) {
        return new RuleViolation(
                violation.code(),
                Text.shorten(credentials.get().scrub(location), MAX_LOCATION_LENGTH),
                violation.expected(),
                actual,
                violation.sourceSupplier(),
                violation.isWarning());
    }

    private static SecretScrubber collectCredentials(SecretDetector secrets, Request request) {
        SecretScrubber scrubber = new SecretScrubber();
        request.headers().forEach((name, value) -> {
            if (secrets.isCredential(ParameterLocation.HEADER, name) || secrets.isConfiguredSecret(name)) {
                scrubber.addHeader(name, value);
            }
        });
        for (String key : NameValuePairs.ofQuery(request.query()).names()) {
            if (secrets.isCredential(ParameterLocation.QUERY, key) || secrets.isConfiguredSecret(key)) {
                request.query(key).forEach(scrubber::add);
            }
        }
        return scrubber;
    }
}
