package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.SecretDetector;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.validation.ViolationCodes;
import dev.parley.provider.internal.generated.cases.GeneratedTestCase;
import dev.parley.provider.internal.http.NoResponseException;
import dev.parley.provider.internal.http.SentRequest;
import dev.parley.provider.internal.replay.ReplayOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serializes a test case, lets the validator confirm that it is valid or invalid as intended, and sends it. */
final class TestCaseSender {
    /** Servers and proxies reject a longer line before the application sees it. */
    private static final int MAX_LINE_LENGTH = 4_000;

    /** The HTTP client sets these headers itself, so the provider would not receive the value under test. */
    private static final Set<String> TRANSPORT_HEADERS =
            Set.of("content-length", "transfer-encoding", "host", "connection", "user-agent");

    private final GeneratedTestContext context;
    private final GeneratedRequestOptions options;
    private final SecretDetector secrets;
    private int requestCount;

    /** A serialized case that the validator has confirmed. */
    record PreparedCase(SentRequest sent, @Nullable RuleViolation intendedViolation) {}

    TestCaseSender(GeneratedTestContext context) {
        this.context = context;
        this.options = context.options();
        this.secrets = context.validator().secrets();
    }

    int requestCount() {
        return requestCount;
    }

    /** Empty unless a valid case stays valid when serialized, or an invalid case has only its intended violation. */
    Optional<PreparedCase> prepare(GeneratedTestCase given) {
        Endpoint endpoint = given.request().endpoint();
        ReplayOptions common =
                options.common().withDefaultBasePath(context.validator().project());
        String base = context.address().basePathFor(endpoint, common.basePath());
        return serialize(given).flatMap(serialized -> {
            Request original = serialized.withTarget(base + serialized.target());
            Function<Request, Optional<PreparedCase>> confirmed =
                    request -> confirm(given, new SentRequest(endpoint, base, original, request));
            if (!given.violationCode().equals(ViolationCodes.CREDENTIALS)) {
                Request authorized = withCredentials(common.applyOverrides(original, true, secrets), endpoint);
                return confirmed.apply(options.applyChanges(authorized));
            }
            Request anonymous = common.applyOverrides(original, false, secrets);
            Request changed = withoutCredentials(options.applyChanges(anonymous));
            return confirmed.apply(changed).or(() -> confirmed.apply(withoutCredentials(anonymous)));
        });
    }

    TestCaseExchange send(GeneratedTestCase testCase, PreparedCase prepared) {
        requestCount++;
        SentRequest sent = prepared.sent();
        RuleViolation intended = prepared.intendedViolation();
        try {
            Response response = context.client().send(context.address(), sent.request());
            return new TestCaseExchange(testCase, sent, intended, response, "");
        } catch (NoResponseException e) {
            return new TestCaseExchange(testCase, sent, intended, null, String.valueOf(e.getMessage()));
        }
    }

    private static Optional<Request> serialize(GeneratedTestCase given) {
        Parameter tested = given.location() == null ? null : given.location().parameter();
        String header = tested != null && tested.location() == ParameterLocation.HEADER ? tested.name() : "";
        if (TRANSPORT_HEADERS.contains(header.toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        try {
            Request request = given.request().toRequest();
            if (given.violationCode().equals(ViolationCodes.SYNTAX)) {
                byte[] truncated = Arrays.copyOf(request.body(), Math.max(0, request.body().length - 1));
                request = Request.of(request.method(), request.target(), request.headers(), truncated);
            }
            return Optional.of(request).filter(TestCaseSender::canBeSentUnchanged);
        } catch (ParleyException | IllegalArgumentException cannotBeSerialized) {
            return Optional.empty();
        }
    }

    private static boolean canBeSentUnchanged(Request request) {
        Headers headers = request.headers();
        Stream<String> segments = Text.split(request.path(), "/").stream().map(PercentEncoding::decode);
        return request.target().length() <= MAX_LINE_LENGTH
                && !(request.hasBody() && request.method().matches("GET|HEAD"))
                && segments.noneMatch(segment -> segment.equals(".") || segment.equals(".."))
                && headers.names().stream()
                        .allMatch(name -> name.matches("[!-~]+")
                                && headers.all(name).stream().allMatch(TestCaseSender::isValidHeaderValue));
    }

    private static boolean isValidHeaderValue(String value) {
        return value.length() <= MAX_LINE_LENGTH && value.equals(value.strip()) && value.matches("[ -~]*");
    }

    private Optional<PreparedCase> confirm(GeneratedTestCase given, SentRequest sent) {
        ValidatedRequest checked = context.validator().validateRequest(sent.withoutBasePath());
        if (!checked.endpoint().equals(Optional.of(sent.endpoint()))) {
            return Optional.empty();
        }
        if (given.isValid()) {
            // A violation that the user lowered to a warning still makes the request invalid.
            Set<String> harmless = Set.of(ViolationCodes.UNKNOWN_PARAMETER, "read-only");
            boolean isClean = checked.violations().stream()
                    .allMatch(violation -> violation.isWarning() && harmless.contains(violation.code()));
            return isClean ? Optional.of(new PreparedCase(sent, null)) : Optional.empty();
        }
        List<RuleViolation> errors = new ArrayList<>(checked.violations());
        errors.removeIf(RuleViolation::isWarning);
        return errors.stream()
                .filter(intended -> intended.code().equals(given.violationCode()))
                .findFirst()
                .filter(intended ->
                        errors.stream().allMatch(other -> other.equals(intended) || followsFrom(intended, other)))
                .map(intended -> new PreparedCase(sent, intended));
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
        Request changed = options.applyChanges(request);
        List<List<SecurityScheme>> alternatives = endpoint.security();
        Predicate<SecurityScheme> isPresent = scheme -> scheme.isPresentIn(changed);
        if (alternatives.isEmpty()
                || alternatives.stream().anyMatch(schemes -> schemes.stream().allMatch(isPresent))) {
            return request;
        }
        Request filled = request;
        for (SecurityScheme scheme : alternatives.get(0)) {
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
            if (!name.equalsIgnoreCase("Cookie") && secrets.isCredential(ParameterLocation.HEADER, name)) {
                headers = headers.without(name);
            }
        }
        return request.withHeaders(headers);
    }
}
