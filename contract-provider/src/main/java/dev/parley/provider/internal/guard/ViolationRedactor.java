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
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Removes possible secrets from the violations of an exchange. */
public final class ViolationRedactor {
    private static final Pattern PLAIN_SEGMENT = Pattern.compile("[a-z._-]{0,20}|v\\d{1,2}");
    private static final Set<String> CODES_WITH_SAFE_VALUES = Set.of(ViolationCodes.STATUS, ViolationCodes.METHOD);
    private static final int MAX_LOCATION_LENGTH = 120;

    private final Request request;
    private final Lazy<SecretScrubber> credentials;

    public ViolationRedactor(OpenApiValidator validator, Request request) {
        this.request = request;
        this.credentials = new Lazy<>(() -> collectCredentials(validator.secrets(), request));
    }

    /** Redacts a path that is not in the spec: each segment that is not a simple word becomes {@code *}. */
    static String redactPath(String path) {
        List<String> segments = new ArrayList<>(Text.split(path, "/"));
        segments.replaceAll(segment -> PLAIN_SEGMENT.matcher(segment).matches() ? segment : "*");
        return Text.shorten(String.join("/", segments), MAX_LOCATION_LENGTH);
    }

    /** For a test failure: keeps values, unless they contain one of the request's credentials. */
    RuleViolation withoutCredentials(RuleViolation violation) {
        String actual = credentials.get().scrub(violation.actual());
        // Long values are truncated, so a value may contain only part of a credential.
        int ellipsis = actual.lastIndexOf("...");
        String authorization = request.headers().all("Authorization").toString();
        boolean isTruncated = ellipsis > 12 && authorization.contains(actual.substring(ellipsis - 12, ellipsis));
        return copyWith(violation, violation.place(), isTruncated ? "a value with a credential in it" : actual);
    }

    /** For a log: removes all values, because live traffic has personal data that the spec may not mark as secret. */
    public RuleViolation withoutValues(RuleViolation violation) {
        boolean isSafe = CODES_WITH_SAFE_VALUES.contains(violation.code())
                || violation.actual().equals(RuleViolation.MISSING);
        String value = isSafe ? violation.actual() : "something else";
        String actual = violation.code().equals(ViolationCodes.PATH) ? redactPath(request.path()) : value;
        // A key that is not a simple name may itself be data.
        return copyWith(violation, violation.place().replaceAll("(?s)\\['.*'\\]", "[*]"), actual);
    }

    private RuleViolation copyWith(RuleViolation violation, String location, String actual) {
        String place = Text.shorten(credentials.get().scrub(location), MAX_LOCATION_LENGTH);
        return violation.withPlace(place).withValues(violation.expected(), actual);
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
