package dev.parley.provider.internal.guard.servlet;

import dev.parley.http.Response;
import dev.parley.internal.http.HeaderFields;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.guard.GuardFinding;
import dev.parley.provider.guard.GuardMode;
import dev.parley.provider.internal.guard.CapturedHttpMessage;
import dev.parley.provider.internal.guard.GuardPathFilter;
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

/** Processes the servlet guard's requests. It catches its own errors, so only the application can fail a request. */
public final class ServletGuardProcessor implements AutoCloseable {
    private final ServletGuardSettings settings;
    private final LiveTrafficValidator validator;
    private final BackgroundValidationQueue shadowQueue;

    public ServletGuardProcessor(Spec spec, ProjectContext project, List<Consumer<GuardFinding>> listeners) {
        this.settings = ServletGuardSettings.of(project);
        project.list(Setting.GUARD_INCLUDE).forEach(pattern -> warnIfUnmatched(pattern, OpenApiSpec.of(spec), project));
        this.validator = new LiveTrafficValidator(
                OpenApiValidator.of(OpenApiSpec.of(spec), project), settings.mode() != GuardMode.SHADOW, listeners);
        double share = settings.cpuShare() * Runtime.getRuntime().availableProcessors();
        CpuThrottle throttle = new CpuThrottle(share, System::nanoTime);
        this.shadowQueue = new BackgroundValidationQueue(settings.queueSize(), throttle, validator);
    }

    public long count(GuardCounter counter) {
        return validator.count(counter);
    }

    public void process(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        GuardedServletExchange exchange = validator.callSafely(() -> begin(request, response));
        if (exchange == null) {
            chain.doFilter(request, response);
            return;
        }
        Response rejection = validator.callSafely(() -> validateRequest(exchange));
        if (rejection != null) {
            validator.increment(GuardCounter.REFUSED);
            GuardRejectionResponse.send(rejection, response);
            return;
        }
        boolean hasCompleted = false;
        try {
            chain.doFilter(exchange.request(), exchange.response());
            hasCompleted = true;
        } finally {
            exchange.afterFilterChain(hasCompleted);
        }
    }

    @Override
    public void close() {
        shadowQueue.close();
    }

    private @Nullable GuardedServletExchange begin(HttpServletRequest request, HttpServletResponse response) {
        // Uses the path as the container normalized it, so that /health/../orders is not treated as a health check.
        String pathInfo = request.getPathInfo();
        String path = pathInfo == null ? request.getServletPath() : request.getServletPath() + pathInfo;
        if (request.getDispatcherType() != DispatcherType.REQUEST
                || !settings.paths().includes(path)
                || HeaderFields.isPreflight(request.getMethod(), name -> request.getHeader(name) != null)) {
            return null;
        }
        boolean isSampled = ThreadLocalRandom.current().nextDouble() < settings.sampleRate();
        if (!isSampled) {
            validator.increment(GuardCounter.NOT_SAMPLED);
            if (settings.mode() != GuardMode.STRICT) {
                return null;
            }
        }
        if (settings.mode() == GuardMode.SHADOW && shadowQueue.isFull()) {
            validator.increment(GuardCounter.DROPPED);
            return null;
        }
        return new GuardedServletExchange(request, response, settings.maxBodyBytes(), isSampled, this::finish);
    }

    /** Validates the request. Returns the response that rejects it, or null to let it through. */
    private @Nullable Response validateRequest(GuardedServletExchange exchange) {
        if (settings.mode() == GuardMode.SHADOW) {
            return null;
        }
        exchange.request().bodyCapture().readAhead();
        ValidatedRequest checked = validator.validateRequest(exchange.request().captured());
        exchange.checkedRequest = checked;
        return settings.mode() == GuardMode.STRICT && !checked.isValid()
                ? GuardRejectionResponse.of(checked, validator.spec())
                : null;
    }

    private void finish(GuardedServletExchange exchange) {
        validator.runSafely(() -> {
            CapturedHttpMessage<Response> capturedResponse = exchange.capturedResponse();
            if (settings.mode() == GuardMode.SHADOW) {
                shadowQueue.offer(exchange.request().captured(), capturedResponse, exchange.bufferedBytes());
            } else if (exchange.checkedRequest != null && capturedResponse != null) {
                validator.validateResponse(exchange.checkedRequest, capturedResponse);
            }
        });
    }

    private static void warnIfUnmatched(String pattern, OpenApiSpec spec, ProjectContext project) {
        if (!GuardPathFilter.canMatch(pattern, spec)) {
            project.warn("The guard includes \"" + pattern + "\", which matches no operation of " + spec.name()
                    + ", so it checks none there. Give a path of the spec, without the context path.");
        }
    }
}
