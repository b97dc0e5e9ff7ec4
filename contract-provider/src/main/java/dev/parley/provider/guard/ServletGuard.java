package dev.parley.provider.guard;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.guard.Gate;
import dev.parley.spec.Spec;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A servlet filter that checks live traffic against a spec. Register it with async support.
 *
 * <pre>{@code
 * ServletGuard guard = ServletGuard.builder("openapi.yaml").mode(GuardMode.STRICT).exclude("/health").build();
 * }</pre>
 */
public final class ServletGuard implements Filter {
    private volatile @Nullable Gate gate;

    /** For {@code web.xml}: a guard that takes the {@code parley.guard.*} settings from its init parameters. */
    public ServletGuard() {}

    private ServletGuard(Gate gate) {
        this.gate = gate;
    }

    /** Starts with the spec: a class-path resource, a file or a URL. */
    public static Builder builder(String spec) {
        return builder(Spec.load(spec));
    }

    public static Builder builder(Spec spec) {
        return new Builder(spec);
    }

    /** A count since the guard was made. */
    public long count(GuardCounter counter) {
        Gate current = gate;
        return current == null ? 0 : current.count(counter);
    }

    @Override
    public void init(FilterConfig config) {
        if (gate == null) {
            ProjectContext settings =
                    ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(config.getInitParameter(key)));
            String spec = settings.get(Setting.GUARD_SPEC)
                    .orElseThrow(() ->
                            new ParleyException("The guard needs a spec. Name the OpenAPI file in the init parameter "
                                    + Setting.GUARD_SPEC + "."));
            gate = new Gate(Spec.load(spec), settings, List.of());
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Gate current = gate;
        if (current != null
                && request instanceof HttpServletRequest in
                && response instanceof HttpServletResponse out) {
            current.pass(in, out, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Stops the thread of {@link GuardMode#SHADOW}. What is still queued counts as dropped. */
    @Override
    public void destroy() {
        Gate current = gate;
        if (current != null) {
            current.close();
        }
    }

    /** Sets up a guard. What is left unset comes from the {@code parley.guard.*} settings. */
    public static final class Builder {
        private final Spec spec;
        private final Map<String, String> settings = new HashMap<>();
        private final List<Consumer<GuardFinding>> listeners = new ArrayList<>();

        private Builder(Spec spec) {
            this.spec = spec;
        }

        /** By default {@link GuardMode#WARN}. */
        public Builder mode(GuardMode mode) {
            return setting(Setting.GUARD_MODE.key(), mode.name());
        }

        /** Guards only these paths, given without the context path. {@code *} and <code>{name}</code> stay within a segment; {@code **} does not. A pattern that matches no operation gets a warning. */
        public Builder include(String... patterns) {
            return adding(Setting.GUARD_INCLUDE.key(), patterns);
        }

        /** Leaves these paths alone, even if they are included. */
        public Builder exclude(String... patterns) {
            return adding(Setting.GUARD_EXCLUDE.key(), patterns);
        }

        /** The share of exchanges to check, from 0 to 1 (the default). {@link GuardMode#STRICT} checks every request. */
        public Builder sampleRate(double rate) {
            return setting(Setting.GUARD_SAMPLE_RATE.key(), Double.toString(rate));
        }

        /** How many exchanges may wait under {@link GuardMode#SHADOW}. By default 10,000. */
        public Builder queueSize(int exchanges) {
            return setting(Setting.GUARD_QUEUE_SIZE.key(), Integer.toString(exchanges));
        }

        /** The share of the machine's processors that {@link GuardMode#SHADOW}'s thread may use. By default 0.02. */
        public Builder cpuShare(double share) {
            return setting(Setting.GUARD_CPU_SHARE.key(), Double.toString(share));
        }

        /** The largest body that is checked; a larger one passes whole. By default 1 MB. */
        public Builder maxBodyBytes(int bytes) {
            return setting(Setting.GUARD_MAX_BODY_BYTES.key(), Integer.toString(bytes));
        }

        /** Gives this guard its own value of a setting, such as {@code parley.warn}. */
        public Builder setting(String key, String value) {
            settings.put(key, value);
            return this;
        }

        /** Tells a listener of each finding, in any mode, on the thread that checked. It must be quick and thread-safe. */
        public Builder onFinding(Consumer<GuardFinding> listener) {
            listeners.add(listener);
            return this;
        }

        /** Makes the guard, or throws a {@link ParleyException} if a setting is wrong. */
        public ServletGuard build() {
            Map<String, String> own = Map.copyOf(settings);
            ProjectContext all = ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(own.get(key)));
            return new ServletGuard(new Gate(spec, all, List.copyOf(listeners)));
        }

        private Builder adding(String key, String... patterns) {
            return setting(
                    key,
                    settings.getOrDefault(key, "") + (patterns.length == 0 ? "" : ",") + String.join(",", patterns));
        }
    }
}
