package dev.parley.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.boot.test.context.SpringBootTest.WebEnvironment.RANDOM_PORT;

import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.provider.Replay;
import dev.parley.provider.State;
import dev.parley.provider.VerifyContracts;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.ServletWebServerFactoryAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@SuppressWarnings("ClassCanBeStatic")
class ReplayInSpringTest {
    static final List<String> CALLS = new CopyOnWriteArrayList<>();

    @TempDir
    Path store;

    @BeforeEach
    void approveAFixture() {
        CALLS.clear();
        approveIn(store);
    }

    static void approveIn(Path store) {
        Fixtures fixtures = Fixtures.open(store);
        ManualFixture bell = ManualFixture.of(
                "bell-service",
                Request.of("GET", "/bells/42"),
                Response.of(200).withBody("application/json", "{\"name\": \"Marie\"}"));
        fixtures.approve(
                List.of(fixtures.add(bell.given("bell exists", Map.of("id", 42)), Spec.load("bells.yaml"))), "test");
    }

    static class BellStates {
        private final BellController bells;

        BellStates(BellController bells) {
            this.bells = bells;
        }

        @State("bell exists")
        Map<String, ?> exists() {
            CALLS.add("bean");
            bells.names.put(7, "Marie");
            return Map.of("id", 7);
        }
    }

    static Object proxy(Object target, Class<?>... interfaces) {
        ProxyFactory proxy = new ProxyFactory();
        proxy.setTarget(target);
        proxy.setInterfaces(interfaces);
        proxy.addAdvice((MethodInterceptor) call -> {
            CALLS.add("advice");
            return call.proceed();
        });
        return proxy.getProxy();
    }

    @Configuration(proxyBeanMethods = false)
    @ImportAutoConfiguration({
        ServletWebServerFactoryAutoConfiguration.class,
        DispatcherServletAutoConfiguration.class,
        WebMvcAutoConfiguration.class
    })
    @Import(BellController.class)
    static class Application {
        @Bean
        BellStates states(BellController bells) {
            return (BellStates) proxy(new BellStates(bells));
        }

        @Bean
        @Lazy
        LenientHttpClient neverNeeded() {
            throw new IllegalStateException("A lazy bean was made.");
        }
    }

    abstract static class Verifying {
        @VerifyContracts(provider = "bell-service", spec = "bells.yaml")
        void honours(Replay replay) {
            replay.verify();
        }
    }

    @SpringBootTest(
            classes = Application.class,
            webEnvironment = RANDOM_PORT,
            properties = {"server.servlet.context-path=/tower", "spring.mvc.servlet.path=/api/"})
    abstract static class WithAServer {}

    static class Provider extends WithAServer {
        @Nested
        class Contracts extends Verifying {}
    }

    @Test
    void replayFindsThePortThePathAndABeansHandlerThroughItsProxy() {
        LauncherRun.of(store, Provider.class).passed(1);

        assertThat(CALLS).containsExactly("advice", "bean");
    }

    static class WithItsOwnHandler extends WithAServer {
        @State("bell exists")
        Map<String, ?> cracked() {
            return Map.of("id", BellController.CRACKED);
        }

        @VerifyContracts(provider = "bell-service", spec = "bells.yaml")
        void honours(Replay replay) {
            replay.verify();
        }
    }

    @Test
    void theTestsOwnHandlerWinsAndAWrongAnswerFails() {
        assertThat(LauncherRun.of(store, WithItsOwnHandler.class).failure()).contains("$.name", "/tower/api/bells/13");
        assertThat(CALLS).isEmpty();
    }

    @SpringJUnitConfig(Object.class)
    static class WithoutAServer extends Verifying {}

    static class NotSpring extends Verifying {}

    @ParameterizedTest
    @ValueSource(classes = {WithoutAServer.class, NotSpring.class})
    void withoutAServerOfItsOwnATestIsToldHowToGetOne(Class<?> test) {
        assertThat(LauncherRun.of(store, test).failure()).contains("RANDOM_PORT");
    }

    static class Hidden implements Runnable {
        private final String name = UUID.randomUUID().toString();

        @State("bell exists")
        @SuppressWarnings("UnusedMethod")
        private void exists() {
            throw new IllegalStateException("reached the target, whose name has " + name.length() + " letters");
        }

        @Override
        public void run() {}
    }

    static class ClassProxy {
        @Bean
        Hidden hidden() {
            return (Hidden) proxy(new Hidden());
        }
    }

    static class InterfaceProxy {
        @Bean
        Runnable hidden() {
            return (Runnable) proxy(new Hidden(), Runnable.class);
        }
    }

    @SpringJUnitConfig(ClassProxy.class)
    @TestPropertySource(properties = "local.server.port=${own.port}")
    static class BehindAClassProxy extends Verifying {}

    @SpringJUnitConfig(InterfaceProxy.class)
    @TestPropertySource(properties = "local.server.port=${own.port}")
    static class BehindAnInterfaceProxy extends Verifying {}

    @SpringJUnitConfig({BellController.class, BellStates.class, Hidden.class})
    static class TwoBeans extends Verifying {}

    @ParameterizedTest
    @ValueSource(classes = {BehindAClassProxy.class, BehindAnInterfaceProxy.class})
    void aHandlerThatAProxyCannotPassOnIsCalledOnItsTarget(Class<?> test) throws IOException {
        try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            System.setProperty("own.port", String.valueOf(own.getLocalPort()));
            assertThat(LauncherRun.of(store, test).failure()).contains("reached the target, whose name has 36 letters");
        } finally {
            System.clearProperty("own.port");
        }
    }

    @Test
    void twoBeansMayNotHandleOneState() {
        assertThat(LauncherRun.of(store, TwoBeans.class).failure()).contains("both handle the state \"bell exists\"");
    }
}
