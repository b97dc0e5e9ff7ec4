package dev.parley.internal.generation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.http.Request;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.RequestBody;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.wire.Body;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Generates requests that the {@link Checker} accepts after they are serialized. Immutable and thread-safe. */
public final class Calls {
    private static final int TRIES = 8;
    private static final String CREDENTIAL = "placeholder";
    /** Headers that an HTTP client sets itself, and that would change how the message is parsed. */
    private static final Set<String> TRANSPORT = Set.of(
            "content-length",
            "content-encoding",
            "transfer-encoding",
            "host",
            "connection",
            "expect",
            "upgrade",
            "cookie");

    private final Checker checker;
    private final Mode mode;

    public Calls(Checker checker, Mode mode) {
        this.checker = checker;
        this.mode = mode;
    }

    /**
     * Generates a request with the body's preferred media type. Throws {@link Unsatisfiable} if no valid one is found.
     */
    public Call call(Endpoint endpoint) {
        return call(endpoint, Optional.empty());
    }

    /** Generates a request whose body has this media type, if one is given. */
    public Call call(Endpoint endpoint, Optional<MediaType> type) {
        List<Fault> faults = List.of();
        for (int i = 0; i < TRIES; i++) {
            // Later attempts drop the optional parameters, then everything optional, because these can conflict once
            // serialized.
            Mode next = i == 0
                    ? mode
                    : i < 3
                            ? mode.withoutExamples()
                            : mode.withoutExamples().minimal().withSeed(mode.seed() + i - 3);
            Call call = new Call(
                    endpoint, arguments(endpoint, next, i < 2 && !next.isMinimal()), body(endpoint, type, next));
            CheckedRequest checked = checker.request(endpoint, request(call));
            if (checked.isValid()) {
                return call;
            }
            faults = checked.faults();
        }
        throw new Unsatisfiable(
                endpoint.node().location(),
                "a request for " + endpoint,
                "every attempt was invalid (" + faults.get(0) + ")");
    }

    /**
     * Serializes a request without the base path. Adds a placeholder for each credential of the first security
     * requirement.
     */
    public Request request(Call call) {
        Request request = call.toRequest();
        if (request.headers().first("Content-Length").isPresent()) {
            request = request.withHeader("Content-Length", Integer.toString(request.body().length));
        }
        return withCredentials(call.endpoint(), request);
    }

    /** Adds a placeholder for each credential that the request is missing. */
    public Request withCredentials(Endpoint endpoint, Request given) {
        Request request = given;
        List<List<SecurityScheme>> ways = endpoint.security();
        if (mode.isMinimal() && ways.contains(List.<SecurityScheme>of())) {
            return request;
        }
        for (SecurityScheme scheme :
                ways.stream().filter(way -> !way.isEmpty()).findFirst().orElse(List.of())) {
            if (!scheme.isPresentIn(request)) {
                boolean isBasic = scheme.prefix().equalsIgnoreCase("Basic");
                request = scheme.addTo(
                        request,
                        isBasic
                                ? Base64.getEncoder().encodeToString(("user:" + CREDENTIAL).getBytes(UTF_8))
                                : CREDENTIAL);
            }
        }
        return request;
    }

    private static List<Call.Argument> arguments(Endpoint endpoint, Mode mode, boolean withOptional) {
        List<Call.Argument> arguments = new ArrayList<>();
        for (Parameter parameter : endpoint.parameters()) {
            boolean isUnwanted = parameter.node().flag("deprecated")
                    || (parameter.place() == Place.HEADER
                            && TRANSPORT.contains(parameter.name().toLowerCase(Locale.ROOT)));
            try {
                if (parameter.required() || (withOptional && !isUnwanted)) {
                    arguments.add(new Call.Argument(parameter, Arguments.of(parameter, mode)));
                }
            } catch (Unsatisfiable | SpecFlaw e) {
                if (parameter.required()) {
                    throw e;
                }
            }
        }
        return arguments;
    }

    private static Optional<Body> body(Endpoint endpoint, Optional<MediaType> type, Mode mode) {
        List<Content> declared =
                endpoint.requestBody().map(RequestBody::contents).orElse(List.of());
        List<Content> contents = type.isPresent()
                ? List.of(Offers.covering(declared, type.get(), "The request of " + endpoint))
                : Offers.ANY.rank(declared);
        boolean isNeeded = type.isPresent()
                || endpoint.requestBody().filter(RequestBody::required).isPresent();
        // Most clients refuse to send a body with these methods.
        boolean isUnusual = endpoint.method().equals("GET") || endpoint.method().equals("HEAD");
        if (contents.isEmpty() || (!isNeeded && (mode.isMinimal() || isUnusual))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Offers.firstThatWorks(contents, content -> {
                BodyValues values = new BodyValues(content, type.filter(given -> !given.isRange()), mode);
                return values.example(Optional.empty()).orElseGet(values::generated);
            }));
        } catch (Unsatisfiable e) {
            if (isNeeded) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
