package dev.parley.provider.guard;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
import dev.parley.provider.internal.guard.TestTrafficValidator;
import dev.parley.spec.Spec;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the exchanges of a provider's own tests against its spec, with no server, and adds them to coverage. Immutable
 * and thread-safe.
 *
 * <pre>{@code
 * ContractGuard guard = ContractGuard.of("openapi.yaml");
 * guard.check("getCastle", 200, controller.get("42"));
 * guard.check(request, handler.handle(request));
 * }</pre>
 */
public final class ContractGuard {
    private final Spec spec;
    private final ProjectContext project;
    private final List<String> excluded;
    private final TestTrafficValidator validator;

    private ContractGuard(Spec spec, ProjectContext project, List<String> excluded) {
        this.spec = spec;
        this.project = project;
        this.excluded = excluded;
        this.validator = new TestTrafficValidator(OpenApiSpec.of(spec), project, excluded);
    }

    /** Creates a guard for this spec: a class-path resource, a file or a URL. */
    public static ContractGuard of(String spec) {
        return of(Spec.load(spec));
    }

    public static ContractGuard of(Spec spec) {
        return new ContractGuard(spec, ProjectContext.ofProcess(), List.of());
    }

    /** Returns a copy that overrides a setting, such as {@code parley.basePath}. */
    public ContractGuard setting(String key, String value) {
        return new ContractGuard(spec, project.with(key, value), excluded);
    }

    /** Returns a copy in which a rule only warns: {@code code} or {@code code@operation}, as in {@code parley.warn}. */
    public ContractGuard warnOn(String rule) {
        return setting(Setting.WARN.key(), project.get(Setting.WARN).orElse("") + "," + rule);
    }

    /**
     * Returns a copy that ignores these paths. {@code *} and <code>{name}</code> match within one segment; {@code **}
     * matches across segments.
     */
    public ContractGuard exclude(String... patterns) {
        Stream<String> all = Stream.concat(excluded.stream(), Stream.of(patterns));
        return new ContractGuard(spec, project, all.toList());
    }

    /**
     * Validates a request and its response. An invalid request is allowed if the provider rejected it with a 4xx, so
     * tests of bad input need no opt-out.
     *
     * @throws AssertionError if the response violates the spec, or an invalid request was not rejected
     */
    public void check(Request request, Response response) {
        validator.check(CapturedHttpMessage.complete(request), CapturedHttpMessage.complete(response));
    }

    /**
     * Validates only a response. The operation is given by its id, or by its method and path.
     *
     * @throws AssertionError if the response violates the spec
     */
    public void check(String operation, Response response) {
        validator.check(operation, response);
    }

    /**
     * Validates a handler's return value as the JSON body of a response with this status. Headers are not required.
     *
     * @param body a map, list, record or bean, serialized with Jackson's defaults (including nulls); or JSON text,
     *     unless the schema is a string; or null for no body
     * @throws AssertionError if the body violates the spec
     */
    public void check(String operation, int status, @Nullable Object body) {
        validator.check(operation, status, body);
    }

    TestTrafficValidator validator() {
        return validator;
    }
}
