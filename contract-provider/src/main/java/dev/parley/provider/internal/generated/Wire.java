package dev.parley.provider.internal.generated;

import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.provider.internal.discretion.Sent;
import dev.parley.provider.internal.http.Address;
import dev.parley.provider.internal.http.NoAnswer;
import dev.parley.provider.internal.http.Sender;
import dev.parley.provider.internal.replay.BasePath;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Serializes a test case, confirms with the validator that the request is valid or invalid as intended, and sends it.
 */
final class Wire {
    /** Servers and proxies reject a longer line before the application sees it. */
    private static final int LONGEST_LINE = 4_000;

    /** The HTTP client sets these headers itself, so the provider would not receive the value under test. */
    private static final Set<String> TRANSPORT =
            Set.of("content-length", "transfer-encoding", "host", "connection", "user-agent");

    private final Checker checker;
    private final Sender sender;
    private final Address address;
    private final Supplies supplies;
    private final @Nullable String basePath;
    private int requests;

    /** A serialized case that the validator has confirmed. */
    record Ready(Case of, Sent sent, @Nullable Fault planted) {}

    Wire(Checker checker, Sender sender, Address address, Supplies supplies, Options options) {
        this.checker = checker;
        this.sender = sender;
        this.address = address;
        this.supplies = supplies;
        this.basePath = supplies.setup().basePath() == null
                ? options.basePath()
                : supplies.setup().basePath();
    }

    int requests() {
        return requests;
    }

    /**
     * Empty unless a valid case is still valid after serialization, or an invalid case has only its intended violation.
     */
    Optional<Ready> ready(Case given) {
        Endpoint endpoint = given.call().endpoint();
        String base = BasePath.of(address, endpoint, basePath);
        return spelled(given).flatMap(own -> {
            Request plain = own.withTarget(base + own.target());
            if (!given.code().equals(Codes.CREDENTIALS)) {
                Request added = withCredentials(supplies.setup().added(plain, true, checker.secrets()), endpoint);
                return confirmed(given, new Sent(endpoint, base, plain, supplies.changed(added)));
            }
            Request bare = supplies.setup().added(plain, false, checker.secrets());
            return confirmed(given, new Sent(endpoint, base, plain, withoutCredentials(supplies.changed(bare))))
                    .or(() -> confirmed(given, new Sent(endpoint, base, plain, withoutCredentials(bare))));
        });
    }

    Trial send(Ready ready) {
        requests++;
        try {
            return new Trial(
                    ready.of(),
                    ready.sent(),
                    ready.planted(),
                    sender.send(address, ready.sent().request()),
                    "");
        } catch (NoAnswer e) {
            return new Trial(ready.of(), ready.sent(), ready.planted(), null, String.valueOf(e.getMessage()));
        }
    }

    private static Optional<Request> spelled(Case given) {
        Parameter about = given.site() == null ? null : given.site().parameter();
        if (about != null
                && about.place() == Place.HEADER
                && TRANSPORT.contains(about.name().toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        try {
            Request request = given.call().toRequest();
            if (given.code().equals(Codes.SYNTAX)) {
                byte[] body = request.body();
                request = Request.of(
                        request.method(),
                        request.target(),
                        request.headers(),
                        Arrays.copyOf(body, Math.max(0, body.length - 1)));
            }
            return Optional.of(request).filter(Wire::arrivesUnchanged);
        } catch (ParleyException | IllegalArgumentException cannotBeSpelled) {
            return Optional.empty();
        }
    }

    private static boolean arrivesUnchanged(Request request) {
        List<String> segments = Text.split(request.path(), "/");
        return request.target().length() <= LONGEST_LINE
                && !(request.hasBody()
                        && (request.method().equals("GET") || request.method().equals("HEAD")))
                && segments.stream()
                        .map(Percent::decode)
                        .noneMatch(segment -> segment.equals(".") || segment.equals(".."))
                && request.headers().names().stream()
                        .allMatch(name -> name.matches("[!-~]+")
                                && request.headers().all(name).stream().allMatch(Wire::fitsAHeader));
    }

    private static boolean fitsAHeader(String value) {
        return value.length() <= LONGEST_LINE
                && value.equals(value.strip())
                && value.chars().allMatch(c -> c >= ' ' && c <= '~');
    }

    private Optional<Ready> confirmed(Case given, Sent sent) {
        CheckedRequest checked = checker.request(sent.withoutBasePath());
        if (!checked.endpoint().equals(Optional.of(sent.endpoint()))) {
            return Optional.empty();
        }
        List<Fault> faults =
                checked.faults().stream().filter(fault -> !fault.isWarning()).toList();
        if (given.isValid()) {
            // A violation that the user lowered to a warning still makes the request invalid.
            boolean isClean = checked.faults().stream()
                    .allMatch(fault -> fault.isWarning()
                            && (fault.code().equals(Codes.UNKNOWN_PARAMETER)
                                    || fault.code().equals("read-only")));
            return isClean ? Optional.of(new Ready(given, sent, null)) : Optional.empty();
        }
        return faults.stream()
                .filter(planted -> planted.code().equals(given.code()))
                .findFirst()
                .filter(planted ->
                        faults.stream().allMatch(fault -> fault.equals(planted) || followsFrom(planted, fault)))
                .map(planted -> new Ready(given, sent, planted));
    }

    /** A value of the wrong type also violates its enum, and some specs also declare a credential as a parameter. */
    private static boolean followsFrom(Fault planted, Fault other) {
        return planted.code().equals("type")
                ? other.place().equals(planted.place())
                : planted.code().equals(Codes.CREDENTIALS) && other.code().equals(Codes.MISSING_PARAMETER);
    }

    /** Adds a placeholder if the user gave no credentials, because a test profile or a mock accepts any value. */
    private Request withCredentials(Request request, Endpoint endpoint) {
        Request tried = supplies.changed(request);
        if (endpoint.security().isEmpty()
                || endpoint.security().stream()
                        .anyMatch(way -> way.stream().allMatch(scheme -> scheme.isPresentIn(tried)))) {
            return request;
        }
        Request filled = request;
        for (SecurityScheme scheme : endpoint.security().get(0)) {
            if (!scheme.isPresentIn(tried)) {
                filled = scheme.addTo(
                        filled, scheme.prefix().equalsIgnoreCase("Basic") ? "dXNlcjpwbGFjZWhvbGRlcg==" : "placeholder");
            }
        }
        return filled;
    }

    private Request withoutCredentials(Request request) {
        Headers headers = request.headers();
        for (String name : request.headers().names()) {
            if (!name.equalsIgnoreCase("Cookie") && checker.secrets().isCredential(Place.HEADER, name)) {
                headers = headers.without(name);
            }
        }
        return request.withHeaders(headers);
    }
}
