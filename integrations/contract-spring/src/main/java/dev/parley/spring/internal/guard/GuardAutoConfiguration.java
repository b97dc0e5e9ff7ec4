package dev.parley.spring.internal.guard;

import dev.parley.internal.project.Setting;
import dev.parley.provider.guard.ServletGuard;
import jakarta.servlet.DispatcherType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Registers the servlet guard in a service that has set {@code parley.guard.*}. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Conditional(GuardEnabledCondition.class)
@EnableConfigurationProperties(GuardProperties.class)
public final class GuardAutoConfiguration {
    /** After Boot's encoding and metrics filters, and before filters that read a form, which consumes the body. */
    private static final int ORDER = Ordered.HIGHEST_PRECEDENCE + 10;

    /** Settings that the guard shares with the rest of Parley, by their Spring Boot property names. */
    private static final Map<String, Setting> SHARED_SETTINGS = Map.of(
            "parley.redact", Setting.REDACT,
            "parley.warn", Setting.WARN,
            "parley.fail", Setting.FAIL,
            "parley.base-path", Setting.BASE_PATH);

    private static final String ACTUATOR = "org.springframework.boot.actuate.endpoint.annotation.Endpoint";

    @Bean
    @ConditionalOnMissingBean
    ServletGuard parleyGuard(GuardProperties properties, ApplicationContext application) {
        ServletGuard.Builder guard =
                properties.builder(actuatorPaths(application)).onFinding(application::publishEvent);
        Binder binder = Binder.get(application.getEnvironment());
        SHARED_SETTINGS.forEach((property, setting) -> binder.bind(property, Bindable.listOf(String.class))
                .ifBound(values -> guard.setting(setting.key(), String.join(",", values))));
        return guard.build();
    }

    @Bean
    FilterRegistrationBean<ServletGuard> parleyGuardRegistration(ServletGuard guard, GuardProperties properties) {
        FilterRegistrationBean<ServletGuard> registration = new FilterRegistrationBean<>(guard);
        registration.setName("parleyGuard");
        registration.setDispatcherTypes(DispatcherType.REQUEST);
        registration.setAsyncSupported(true);
        registration.setOrder(Objects.requireNonNullElse(properties.order(), ORDER));
        return registration;
    }

    /** Health checks are not in the spec, and must not be rejected. */
    private static List<String> actuatorPaths(ApplicationContext application) {
        if (!ClassUtils.isPresent(ACTUATOR, application.getClassLoader())) {
            return List.of();
        }
        Environment environment = application.getEnvironment();
        String servlet = environment.getProperty("spring.mvc.servlet.path", "").replaceFirst("/+$", "");
        String base = environment
                .getProperty("management.endpoints.web.base-path", "/actuator")
                .replaceFirst("/+$", "");
        String endpoints = servlet + (base.isEmpty() ? "/health" : base);
        return List.of(endpoints, endpoints + "/**", "/livez", "/readyz");
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "io.micrometer.core.instrument.MeterRegistry")
    static final class MicrometerConfiguration {
        @Bean
        GuardMeterBinder parleyGuardMeters(ServletGuard guard) {
            return new GuardMeterBinder(guard);
        }
    }
}
