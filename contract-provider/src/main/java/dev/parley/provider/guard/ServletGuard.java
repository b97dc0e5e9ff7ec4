package dev.parley.provider.guard;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.provider.internal.guard.servlet.ServletGuardProcessor;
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
    private volatile @Nullable ServletGuardProcessor processor;

    /** Creates a guard for {@code web.xml}. It reads the {@code parley.guard.*} settings from init parameters. */
    public ServletGuard() {}

    private ServletGuard(ServletGuardProcessor processor) {
        this.processor = processor;
    }

    /** Creates a builder for this spec: a class-path resource, a file or a URL. */
    public static Builder builder(String spec) {
        return builder(Spec.load(spec));
    }

    public static Builder builder(Spec spec) {
        return new Builder(spec);
    }

    /** Returns the value of a counter since the guard was created. */
    public long count(GuardCounter counter) {
        ServletGuardProcessor current = processor;
        return current == null ? 0 : current.count(counter);
    }

    @Override
    public void init(FilterConfig config) {
        if (processor == null) {
            ProjectContext project =
                    ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(config.getInitParameter(key)));
            String advice = "The guard needs a spec. Name the OpenAPI file in the init parameter " + Setting.GUARD_SPEC;
            String spec = project.get(Setting.GUARD_SPEC).orElseThrow(() -> new ParleyException(advice + "."));
            processor = new ServletGuardProcessor(Spec.load(spec), project, List.of());
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletGuardProcessor current = processor;
        if (current != null
                && request instanceof HttpServletRequest in
                && response instanceof HttpServletResponse out) {
            current.process(in, out, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** Stops the background thread of {@link GuardMode#SHADOW}. Exchanges that are still queued count as dropped. */
    @Override
    public void destroy() {
        ServletGuardProcessor current = processor;
        if (current != null) {
            current.close();
        }
    }

    /** Configures a guard. Options that are not set come from the {@code parley.guard.*} settings. */
    public static final class Builder {
        private final Spec spec;
        private final Map<String, String> settings = new HashMap<>();
        private final List<Consumer<GuardFinding>> listeners = new ArrayList<>();

        private Builder(Spec spec) {
            this.spec = spec;
        }

        /** Sets the mode. The default is {@link GuardMode#WARN}. */
        public Builder mode(GuardMode mode) {
            return setting(Setting.GUARD_MODE.key(), mode.name());
        }

        /**
         * Guards only these paths, given without the context path. {@code *} and <code>{name}</code> match within one
         * segment; {@code **} matches across segments. A pattern that matches no operation causes a warning.
         */
        public Builder include(String... patterns) {
            return appendToSetting(Setting.GUARD_INCLUDE.key(), patterns);
        }

        /** Ignores these paths, even if they are included. */
        public Builder exclude(String... patterns) {
            return appendToSetting(Setting.GUARD_EXCLUDE.key(), patterns);
        }

        /** Sets the fraction of exchanges to check, from 0 to 1 (the default). Strict mode checks every request. */
        public Builder sampleRate(double rate) {
            return setting(Setting.GUARD_SAMPLE_RATE.key(), Double.toString(rate));
        }

        /** Sets how many exchanges can be queued under {@link GuardMode#SHADOW}. The default is 10,000. */
        public Builder queueSize(int exchanges) {
            return setting(Setting.GUARD_QUEUE_SIZE.key(), Integer.toString(exchanges));
        }

        /** Sets the fraction of the machine's CPU time that {@link GuardMode#SHADOW} may use. The default is 0.02. */
        public Builder cpuShare(double share) {
            return setting(Setting.GUARD_CPU_SHARE.key(), Double.toString(share));
        }

        /** Sets the size of the largest body to check, by default 1 MB. A larger body passes through unchanged. */
        public Builder maxBodyBytes(int bytes) {
            return setting(Setting.GUARD_MAX_BODY_BYTES.key(), Integer.toString(bytes));
        }

        /** Overrides a setting for this guard, such as {@code parley.warn}. */
        public Builder setting(String key, String value) {
            settings.put(key, value);
            return this;
        }

        /**
         * Adds a listener that receives each finding, in any mode, on the thread that ran the check. It must be fast
         * and thread-safe.
         */
        public Builder onFinding(Consumer<GuardFinding> listener) {
            listeners.add(listener);
            return this;
        }

        /** Creates the guard, or throws a {@link ParleyException} if a setting is invalid. */
        public ServletGuard build() {
            ProjectContext project = ProjectContext.ofProcess().withSettings(settings);
            return new ServletGuard(new ServletGuardProcessor(spec, project, List.copyOf(listeners)));
        }

        private Builder appendToSetting(String key, String... patterns) {
            String separator = patterns.length == 0 ? "" : ",";
            return setting(key, settings.getOrDefault(key, "") + separator + String.join(",", patterns));
        }
    }
}
