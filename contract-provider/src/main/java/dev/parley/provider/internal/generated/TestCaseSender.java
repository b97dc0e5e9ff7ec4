package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.http.NoResponseException;
import dev.parley.provider.internal.http.ProviderHttpClient;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.http.SentRequest;
import dev.parley.provider.internal.replay.BasePathResolver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Serializes a test case, confirms with the validator that the request is valid or invalid as intended, and sends it.
 */
final class TestCaseSender {
    /** Servers and proxies reject a longer line before the application sees it. */
    private static final int MAX_LINE_LENGTH = 4_000;

    /** The HTTP client sets these headers itself, so the provider would not receive the value under test. */
    private static final Set<String> TRANSPORT_HEADERS =
            Set.of("content-length", "transfer-encoding", "host", "connection", "user-agent");

    private final OpenApiValidator validator;
    private final ProviderHttpClient sender;
    private final ProviderUrl address;
    private final GeneratedRequestOptions requestOptions;
    private final @Nullable String basePath;
    private int requestCount;

    /** A serialized case that the validator has confirmed. */
    record PreparedCase(
            GeneratedTestCase testCase,
            SentRequest sent,
            @Nullable RuleViolation intendedViolation) {}

    TestCaseSender(
            OpenApiValidator validator,
            ProviderHttpClient sender,
            ProviderUrl address,
            GeneratedRequestOptions requestOptions,
            GeneratedTestSettings config) {
        this.validator = validator;
        this.sender = sender;
        this.address = address;
        this.requestOptions = requestOptions;
        this.basePath = requestOptions.setup().basePath() == null
                ? config.basePath()
                : requestOptions.setup().basePath();
    }

    int requestCount() {
        return requestCount;
    }

    /**
     * Empty unless a valid case is still valid after serialization, or an invalid case has only its intended violation.
     */
    Optional<PreparedCase> prepare(GeneratedTestCase given) {
        Endpoint endpoint = given.decodedRequest().endpoint();
        String base = BasePathResolver.resolve(address, endpoint, basePath);
        return serialize(given).flatMap(serialized -> {
            Request original = serialized.withTarget(base + serialized.target());
            if (!given.violationCode().equals(ViolationCodes.CREDENTIALS)) {
                Request added = withCredentials(
                        requestOptions.setup().applyOverrides(original, true, validator.secrets()), endpoint);
                return confirm(given, new SentRequest(endpoint, base, original, requestOptions.applyChanges(added)));
            }
            Request anonymous = requestOptions.setup().applyOverrides(original, false, validator.secrets());
            return confirm(
                            given,
                            new SentRequest(
                                    endpoint,
                                    base,
                                    original,
                                    withoutCredentials(requestOptions.applyChanges(anonymous))))
                    .or(() -> confirm(given, new SentRequest(endpoint, base, original, withoutCredentials(anonymous))));
        });
    }

    TestCaseExchange send(PreparedCase prepared) {
        requestCount++;
        try {
            return new TestCaseExchange(
                    prepared.testCase(),
                    prepared.sent(),
                    prepared.intendedViolation(),
                    sender.send(address, prepared.sent().request()),
                    "");
        } catch (NoResponseException e) {
            return new TestCaseExchange(
                    prepared.testCase(),
                    prepared.sent(),
                    prepared.intendedViolation(),
                    null,
                    String.valueOf(e.getMessage()));
        }
    }

    private static Optional<Request> serialize(GeneratedTestCase given) {
        Parameter testedParameter =
                given.location() == null ? null : given.location().parameter();
        if (testedParameter != null
                && testedParameter.location() == ParameterLocation.HEADER
                && TRANSPORT_HEADERS.contains(testedParameter.name().toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        try {
            Request request = given.decodedRequest().toRequest();
            if (given.violationCode().equals(ViolationCodes.SYNTAX)) {
                byte[] body = request.body();
                request = Request.of(
                        request.method(),
                        request.target(),
                        request.headers(),
                        Arrays.copyOf(body, Math.max(0, body.length - 1)));
            }
            return Optional.of(request).filter(TestCaseSender::canBeSentUnchanged);
        } catch (ParleyException | IllegalArgumentException cannotBeSerialized) {
            return Optional.empty();
        }
    }

    private static boolean canBeSentUnchanged(Request request) {
        List<String> segments = Text.split(request.path(), "/");
        return request.target().length() <= MAX_LINE_LENGTH
                && !(request.hasBody()
                        && (request.method().equals("GET") || request.method().equals("HEAD")))
                && segments.stream()
                        .map(PercentEncoding::decode)
                        .noneMatch(segment -> segment.equals(".") || segment.equals(".."))
                && request.headers().names().stream()
                        .allMatch(name -> name.matches("[!-~]+")
                                && request.headers().all(name).stream().allMatch(TestCaseSender::isValidHeaderValue));
    }

    private static boolean isValidHeaderValue(String value) {
        return value.length() <= MAX_LINE_LENGTH
                && value.equals(value.strip())
                && value.chars().allMatch(c -> c >= ' ' && c <= '~');
    }

    private Optional<PreparedCase> confirm(GeneratedTestCase given, SentRequest sent) {
        ValidatedRequest checked = validator.validateRequest(sent.withoutBasePath());
        if (!checked.endpoint().equals(Optional.of(sent.endpoint()))) {
            return Optional.empty();
        }
        List<RuleViolation> violations = checked.violations().stream()
                .filter(violation -> !violation.isWarning())
                .toList();
        if (given.isValid()) {
            // A violation that the user lowered to a warning still makes the request invalid.
            boolean isClean = checked.violations().stream()
                    .allMatch(violation -> violation.isWarning()
                            && (violation.code().equals(ViolationCodes.UNKNOWN_PARAMETER)
                                    || violation.code().equals("read-only")));
            return isClean ? Optional.of(new PreparedCase(given, sent, null)) : Optional.empty();
        }
        return violations.stream()
                .filter(intended -> intended.code().equals(given.violationCode()))
                .findFirst()
                .filter(intended -> violations.stream()
                        .allMatch(violation -> violation.equals(intended) || followsFrom(intended, violation)))
                .map(intended -> new PreparedCase(given, sent, intended));
    }

    /** A value of the wrong type also violates its enum, and some specs also declare a credential as a parameter. */
    private static boolean followsFrom(RuleViolation intended, RuleViolation other) {
        return intended.code().equals("type")
                ? other.place().equals(intended.place())
                : intended.code().equals(ViolationCodes.CREDENTIALS)
                        && other.code().equals(ViolationCodes.MISSING_PARAMETER);
    }

    /** Adds a placeholder if the user gave no credentials, because a test profile or a mock accepts any value. */
    private Request withCredentials(Request request, Endpoint endpoint) {
        Request changed = requestOptions.applyChanges(request);
        if (endpoint.security().isEmpty()
                || endpoint.security().stream()
                        .anyMatch(
                                requirement -> requirement.stream().allMatch(scheme -> scheme.isPresentIn(changed)))) {
            return request;
        }
        Request filled = request;
        for (SecurityScheme scheme : endpoint.security().get(0)) {
            if (!scheme.isPresentIn(changed)) {
                filled = scheme.addTo(
                        filled, scheme.prefix().equalsIgnoreCase("Basic") ? "dXNlcjpwbGFjZWhvbGRlcg==" : "placeholder");
            }
        }
        return filled;
    }

    private Request withoutCredentials(Request request) {
        Headers headers = request.headers();
        for (String name : request.headers().names()) {
            if (!name.equalsIgnoreCase("Cookie") && validator.secrets().isCredential(ParameterLocation.HEADER, name)) {
                headers = headers.without(name);
            }
        }
        return request.withHeaders(headers);
    }
}
