package dev.parley.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.provider.guard.ServletGuard;
import dev.parley.spring.internal.guard.GuardAutoConfiguration;
import io.micrometer.core.instrument.MeterRegistry;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Import;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class GuardPropertiesTest {
    private final WebApplicationContextRunner boot =
            new WebApplicationContextRunner().withConfiguration(AutoConfigurations.of(GuardAutoConfiguration.class));

    @EnableAutoConfiguration
    @Import(BellController.class)
    static class Application {}

    @Test
    void twoPropertiesGuardARealServiceAndCountInMicrometer() {
        try (ConfigurableApplicationContext service = SpringApplication.run(
                Application.class,
                "--server.port=0",
                "--server.servlet.context-path=/tower",
                "--parley.guard.spec=classpath:bells.yaml",
                "--parley.guard.mode=strict")) {
            LenientHttpClient client = new LenientHttpClient(
                    "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port") + "/tower");

            assertThat(client.get("/bells/13").body()).isEqualTo("{\"name\":13}");
            assertThat(client.postForm("/bells", "name=Marie").body()).contains("Marie");
            assertThat(client.postForm("/bells", "name=MuchTooLong").statusCode())
                    .isEqualTo(400);
            assertThat(client.get("/bells?name=Big%20Ben&later=true").body()).contains("Emmanuel");
            assertThat(client.get("/actuator/health").body()).contains("UP");

            MeterRegistry meters = service.getBean(MeterRegistry.class);
            Awaitility.await().untilAsserted(() -> {
                assertThat(meters.get("parley.guard.refused").functionCounter().count())
                        .isEqualTo(1);
                assertThat(meters.get("parley.guard.invalid.responses")
                                .functionCounter()
                                .count())
                        .isEqualTo(1);
                assertThat(meters.get("parley.guard.findings")
                                .tags("operation", "getBell", "side", "response")
                                .counter()
                                .count())
                        .isEqualTo(1);
                assertThat(meters.get("parley.guard.findings")
                                .tags("operation", "castBell", "side", "request")
                                .counter()
                                .count())
                        .isEqualTo(1);
            });
        }
    }

    @Test
    void theGuardIsOffUnlessItIsAskedFor() {
        boot.run(context -> assertThat(context).doesNotHaveBean(ServletGuard.class));
        boot.withPropertyValues("parley.guard.spec=bells.yaml", "parley.guard.enabled=false")
                .run(context -> assertThat(context).doesNotHaveBean(ServletGuard.class));
    }

    @Test
    void theGuardNeedsNoMicrometer() {
        boot.withClassLoader(new FilteredClassLoader("io.micrometer.core"))
                .withPropertyValues("parley.guard.spec=bells.yaml")
                .run(context ->
                        assertThat(context).hasSingleBean(ServletGuard.class).doesNotHaveBean("parleyGuardMeters"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/bells/0 | parley.guard.queue-size=5 | 400",
                "/bells/0 | parley.guard.mode=warn | 200",
                "/bells/0 | parley.guard.exclude=/other,/bells/* | 200",
                "/bells/0 | parley.guard.exclude[0]=/bells/* | 200",
                "/bells/0 | parley.guard.include=/other/** | 200",
                "/bells/0 | parley.warn=minimum | 200",
                "/actuator/health | parley.guard.exclude=/other | 200",
                "/manage/info | management.endpoints.web.base-path=/manage | 200",
                "/health | management.endpoints.web.base-path=/ | 200",
                "/bells/0 | management.endpoints.web.base-path=/ | 400"
            })
    void propertiesReachTheGuard(String path, String property, int status) {
        boot.withPropertyValues("parley.guard.spec=bells.yaml", "parley.guard.mode=strict", property)
                .run(context -> {
                    MockHttpServletRequest request = new MockHttpServletRequest("GET", path);
                    request.setServletPath(path);
                    MockHttpServletResponse response = new MockHttpServletResponse();
                    context.getBean(ServletGuard.class).doFilter(request, response, new MockFilterChain());
                    assertThat(response.getStatus()).isEqualTo(status);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "parley.guard.spec=, Set parley.guard.spec",
        "parley.guard.spec=nowhere.yaml, nowhere.yaml",
        "parley.guard.mode=strikt, parley.guard.mode",
        "parley.guard.mod=strict, parley.guard.mod",
        "parley.guard.sample-rate=7, sampleRate",
        "parley.guard.cpu-share=7, cpuShare",
        "parley.guard.queue-size=-1, queueSize",
        "parley.guard.max-body-bytes=-1, maxBodyBytes"
    })
    void aWrongPropertyStopsTheStart(String property, String named) {
        boot.withPropertyValues("parley.guard.spec=bells.yaml", property)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(named));
    }

    @Test
    void aModeWithoutASpecIsNotSilentlyOff() {
        boot.withPropertyValues("parley.guard.mode=strict")
                .run(context -> assertThat(context).getFailure().hasMessageContaining("Set parley.guard.spec"));
    }
}
