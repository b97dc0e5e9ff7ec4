package dev.parley.provider.internal.guard;

import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.internal.validation.Checker;
import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.guard.GuardFinding;
import dev.parley.provider.guard.GuardMode;
import dev.parley.spec.Spec;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Processes each request for the servlet guard. Errors in the guard's own steps are caught, so only the application can
 * make a request fail.
 */
public final class Gate implements AutoCloseable {
    private final GuardSettings settings;
    private final Inspector inspector;
    private final ShadowQueue shadow;

    public Gate(Spec spec, ProjectContext given, List<Consumer<GuardFinding>> listeners) {
        this.settings = GuardSettings.of(given);
        given.list(Setting.GUARD_INCLUDE).forEach(pattern -> warnIfIdle(pattern, OpenApi.of(spec)));
        this.inspector =
                new Inspector(Checker.of(OpenApi.of(spec), given), settings.mode() != GuardMode.SHADOW, listeners);
        this.shadow = new ShadowQueue(
                settings.queueSize(),
                new Allowance(settings.cpuShare() * Runtime.getRuntime().availableProcessors(), System::nanoTime),
                inspector);
    }

    public long count(GuardCounter counter) {
        return inspector.count(counter);
    }

    public void pass(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Passage passage = inspector.fenced(() -> begin(request, response));
        if (passage == null) {
            chain.doFilter(request, response);
            return;
        }
        Response refusal = inspector.fenced(() -> admit(passage));
        if (refusal != null) {
            inspector.add(GuardCounter.REFUSED);
            Refusal.send(refusal, response);
            return;
        }
        boolean isAnswered = false;
        try {
            chain.doFilter(passage.request(), passage.response());
            isAnswered = true;
        } finally {
            passage.leave(isAnswered);
        }
    }

    @Override
    public void close() {
        shadow.close();
    }

    private @Nullable Passage begin(HttpServletRequest request, HttpServletResponse response) {
        // Uses the path as the container normalized it, so that /health/../orders is not treated as a health check.
        String path = request.getPathInfo() == null
                ? request.getServletPath()
                : request.getServletPath() + request.getPathInfo();
        if (request.getDispatcherType() != DispatcherType.REQUEST
                || !settings.paths().covers(path)
                || isPreflight(request)) {
            return null;
        }
        boolean isSampled = ThreadLocalRandom.current().nextDouble() < settings.sampleRate();
        if (!isSampled) {
            inspector.add(GuardCounter.NOT_SAMPLED);
            if (settings.mode() != GuardMode.STRICT) {
                return null;
            }
        }
        if (settings.mode() == GuardMode.SHADOW && shadow.isFull()) {
            inspector.add(GuardCounter.DROPPED);
            return null;
        }
        return new Passage(request, response, settings.maxBodyBytes(), isSampled, this::end);
    }

    /** Validates the request. Returns the response that rejects it, or null to let it through. */
    private @Nullable Response admit(Passage passage) {
        if (settings.mode() == GuardMode.SHADOW) {
            return null;
        }
        passage.request().readAhead();
        CheckedRequest checked = inspector.request(passage.request().seen());
        passage.checked = checked;
        return settings.mode() == GuardMode.STRICT && !checked.isValid() ? Refusal.of(checked, inspector.spec()) : null;
    }

    private void end(Passage passage) {
        inspector.fence(() -> {
            Seen<Response> answer = passage.answer();
            if (settings.mode() == GuardMode.SHADOW) {
                shadow.offer(passage.request().seen(), answer, passage.bytes());
            } else if (passage.checked != null && answer != null) {
                inspector.response(passage.checked, answer);
            }
        });
    }

    private static void warnIfIdle(String pattern, OpenApi spec) {
        if (!PathFilter.canMatch(pattern, spec)) {
            Warnings.once("The guard includes \"" + pattern + "\", which matches no operation of " + spec.name()
                    + ", so it checks none there. Give a path of the spec, without the context path.");
        }
    }

    /** Whether this is a CORS preflight request. Specs do not list those. */
    private static boolean isPreflight(HttpServletRequest request) {
        return request.getMethod().equals("OPTIONS") && request.getHeader("Access-Control-Request-Method") != null;
    }
}
