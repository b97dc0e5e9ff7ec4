package dev.parley.provider.internal.guard;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.Lazy;
import dev.parley.internal.Warnings;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.internal.wire.MediaType;
import dev.parley.provider.internal.report.Journal;
import dev.parley.provider.internal.report.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Validates the requests and responses of a provider's own tests against the spec, and records their coverage. */
public final class TestGuard {
    private final Checker checker;
    private final PathFilter paths;
    private final String basePath;
    private final Lazy<Journal> journal;

    public TestGuard(OpenApi spec, ProjectContext settings, List<String> excluded) {
        this.checker = Checker.of(spec, settings);
        this.paths = new PathFilter(List.of(), excluded);
        this.basePath = ("/" + settings.get(Setting.BASE_PATH).orElse(""))
                .replaceAll("/+", "/")
                .replaceFirst("/$", "");
        this.journal = new Lazy<>(() -> Journal.ofGuards(spec, settings));
    }

    public boolean covers(String target) {
        return paths.covers(Text.before(withoutBase(target), '?'));
    }

    public void check(Seen<Request> seen, Seen<Response> answer) {
        Request request = seen.message().withTarget(withoutBase(seen.message().target()));
        if (!paths.covers(request.path()) || isPreflight(request)) {
            return;
        }
        CheckedRequest checked = checker.request(request);
        List<Fault> ofRequest = seen.certain(checked.faults());
        int status = answer.message().status();
        boolean wasRefused = status / 100 == 4 && Fault.anyFails(ofRequest);
        List<Fault> ofResponse = checked.endpoint()
                .map(endpoint -> answer.certain(checker.response(endpoint, request.method(), answer.message())))
                .orElse(List.of());
        List<Fault> faults = new ArrayList<>(wasRefused ? List.of() : ofRequest);
        ofResponse.forEach(
                fault -> faults.add(wasRefused && fault.code().equals(Codes.STATUS) ? fault.asWarning() : fault));
        String name =
                checked.endpoint().map(Endpoint::toString).orElse(request.method() + " " + Hush.path(request.path()));
        String headline = !wasRefused && Fault.anyFails(ofRequest)
                ? name + " returned " + status + " to a request that breaks "
                        + checker.spec().name() + ", but should return a 4xx"
                : headline(name, status);
        Hush hush = new Hush(checker, request);
        conclude(headline, faults.stream().map(hush::withoutCredentials).toList(), checked.endpoint(), status);
    }

    public void check(String operation, Response response) {
        Endpoint endpoint = checker.spec().operation(operation);
        conclude(endpoint, response.status(), checker.response(endpoint, endpoint.method(), response));
    }

    public void check(String operation, int status, @Nullable Object body) {
        Endpoint endpoint = checker.spec().operation(operation);
        Optional<Content> content = endpoint.answer(status).stream()
                .flatMap(answer -> answer.contents().stream())
                .filter(declared ->
                        declared.mediaType().isJson() && !declared.mediaType().isRange())
                .findFirst();
        String type = content.map(Content::mediaType).orElse(MediaType.JSON).toString();
        Response response =
                body == null ? Response.of(status) : Response.of(status).withBody(type, json(body, content));
        conclude(
                endpoint,
                status,
                checker.response(endpoint, endpoint.method(), response).stream()
                        .filter(fault -> !fault.code().equals(Codes.MISSING_HEADER))
                        .toList());
    }

    /** A string is treated as JSON text, unless the schema allows a string. */
    private static String json(Object body, Optional<Content> content) {
        boolean isJsonText = body instanceof CharSequence
                && content.map(declared -> declared.schema().shape())
                        .filter(shape -> !shape.types().isEmpty() && !shape.mayBe("string"))
                        .isPresent();
        return isJsonText ? body.toString() : Json.compact(JavaValues.toJson(body));
    }

    private void conclude(Endpoint endpoint, int status, List<Fault> faults) {
        conclude(headline(endpoint.toString(), status), faults, Optional.of(endpoint), status);
    }

    private void conclude(String headline, List<Fault> faults, Optional<Endpoint> endpoint, int status) {
        if (Fault.anyFails(faults)) {
            throw new AssertionError(Text.printable(headline) + "\n" + FaultTable.of(faults, "  "));
        }
        endpoint.ifPresent(reached -> {
            faults.forEach(warning -> Warnings.once(reached.id() + ": " + warning.place() + " " + Fault.message(warning)
                    + " (" + warning.code() + ")"));
            journal.get().reached(Result.Kind.GUARD, reached.id(), status);
        });
    }

    private String headline(String operation, int status) {
        return "The " + status + " response of " + operation + " breaks "
                + checker.spec().name();
    }

    private String withoutBase(String target) {
        return target.startsWith(basePath + "/") ? target.substring(basePath.length()) : target;
    }

    private static boolean isPreflight(Request request) {
        return request.method().equals("OPTIONS")
                && request.headers().first("Access-Control-Request-Method").isPresent();
    }
}
