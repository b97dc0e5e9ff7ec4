package dev.parley.provider.guard;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.provider.internal.guard.Seen;
import dev.parley.provider.internal.guard.TestGuard;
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
    private final ProjectContext settings;
    private final List<String> excluded;
    private final TestGuard guard;

    private ContractGuard(Spec spec, ProjectContext settings, List<String> excluded) {
        this.spec = spec;
        this.settings = settings;
        this.excluded = excluded;
        this.guard = new TestGuard(OpenApi.of(spec), settings, excluded);
    }

    /** A guard for this spec: a class-path resource, a file or a URL. */
    public static ContractGuard of(String spec) {
        return of(Spec.load(spec));
    }

    public static ContractGuard of(Spec spec) {
        return new ContractGuard(spec, ProjectContext.ofProcess(), List.of());
    }

    /** A copy with its own value of a setting, such as {@code parley.basePath}. */
    public ContractGuard setting(String key, String value) {
        return new ContractGuard(spec, settings.with(key, value), excluded);
    }

    /** A copy in which a rule only warns: {@code code} or {@code code@operation}, as in {@code parley.warn}. */
    public ContractGuard warnOn(String rule) {
        return setting(Setting.WARN.key(), settings.get(Setting.WARN).orElse("") + "," + rule);
    }

    /** A copy that leaves these paths alone. {@code *} and <code>{name}</code> stay within a segment; {@code **} does not. */
    public ContractGuard exclude(String... patterns) {
        return new ContractGuard(
                spec,
                settings,
                Stream.concat(excluded.stream(), Stream.of(patterns)).toList());
    }

    /**
     * Checks an exchange. A request that breaks the spec is fine if it was refused with a 4xx, so tests of bad input need
     * no opt-out.
     *
     * @throws AssertionError if the response breaks the spec, or a request that does was not refused
     */
    public void check(Request request, Response response) {
        guard.check(Seen.whole(request), Seen.whole(response));
    }

    /**
     * Checks a response alone, as an answer of the operation with this id, or this method and path.
     *
     * @throws AssertionError if it breaks the spec
     */
    public void check(String operation, Response response) {
        guard.check(operation, response);
    }

    /**
     * Checks what a handler returned, as the JSON body of an answer with this status. Headers are not asked for.
     *
     * @param body a map, list, record or bean, as plain Jackson writes it, nulls included; JSON text, unless the schema is a string; null for no body
     * @throws AssertionError if it breaks the spec
     */
    public void check(String operation, int status, @Nullable Object body) {
        guard.check(operation, status, body);
    }

    TestGuard inside() {
        return guard;
    }
}
