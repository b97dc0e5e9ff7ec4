package dev.parley.provider.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.spec.Spec;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ServletGuardModesTest extends AbstractTomcatTest {

    @Test
    void strictRefusesABadRequestBeforeTheApplicationSeesIt() throws Exception {
        AtomicInteger served = new AtomicInteger();
        application = (request, response) -> served.incrementAndGet();
        ServletGuard guard = ServletGuard.builder("notes.yaml")
                .mode(GuardMode.STRICT)
                .exclude("/health/**")
                .build();
        AbstractTomcatTest.guard = guard;

        HttpResponse<String> refusal = post("/app/notes?copies=4", JSON, "{}");

        assertThat(refusal.statusCode()).isEqualTo(400);
        assertThat(refusal.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(refusal.body()).contains("query parameter copies", "$.text").doesNotContain("notes.yaml");
        assertThat(get("/app/private").headers().firstValue("WWW-Authenticate")).contains("Bearer realm=\"api\"");
        assertThat(get("/app/notes").headers().firstValue("Allow")).contains("POST");
        assertThat(post("/app/notes", "text/plain", "Milk").statusCode()).isEqualTo(415);
        assertThat(get("/app/health/../elsewhere").statusCode()).isEqualTo(404);
        assertThat(served).hasValue(0);
        assertThat(guard.count(GuardCounter.REFUSED)).isEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource
    void aBadResponseGoesOutAsItIsAndOnlyShadowLogsNothing(GuardMode mode) throws Exception {
        guard = in(mode).build();
        application = (request, response) -> respond(response, "{\"text\": 5}");

        assertThat(get("/app/notes/7").body()).isEqualTo("{\"text\": 5}");

        await(GuardCounter.INVALID_RESPONSES, 1);
        assertThat(found()).containsExactly("response $.text type");
        assertThat(log.toString(UTF_8).contains("A response of getNote breaks the spec: $.text expected a string"))
                .isEqualTo(mode != GuardMode.SHADOW);
    }

    @ParameterizedTest
    @EnumSource(names = {"WARN", "SHADOW"})
    void aBadRequestIsServedAndCounted(GuardMode mode) throws Exception {
        guard = in(mode).build();

        assertThat(get("/app/notes/seven").body()).isEqualTo(NOTE);

        await(GuardCounter.INVALID_REQUESTS, 1);
        assertThat(findings.get(0).operation()).isEqualTo("getNote");
    }

    @Test
    void whatIsLeftOutOrIsAPreflightIsNotChecked() throws Exception {
        guard = in(GuardMode.STRICT)
                .include("/notes/*", "/private")
                .exclude("/notes/x*")
                .build();

        assertThat(get("/app/elsewhere").statusCode()).isEqualTo(200);
        assertThat(get("/app/notes/xy").statusCode()).isEqualTo(200);
        assertThat(send(to("/app/private")
                                .method("OPTIONS", BodyPublishers.noBody())
                                .header("Access-Control-Request-Method", "GET"))
                        .statusCode())
                .isEqualTo(200);
        assertThat(get("/app/notes/7;jsessionid=A1").statusCode()).isEqualTo(200);
        assertThat(get("/app/notes/y").statusCode()).isEqualTo(400);
        assertThat(guard.count(GuardCounter.CHECKED)).isEqualTo(2);
    }

    @Test
    void samplingChecksAShareButStrictStillRefusesEveryBadRequest() throws Exception {
        guard = in(GuardMode.WARN).sampleRate(0.5).build();
        for (int i = 0; i < 60; i++) {
            get("/app/notes/7");
        }
        assertThat(guard.count(GuardCounter.CHECKED))
                .isBetween(1L, 59L)
                .isEqualTo(60 - guard.count(GuardCounter.NOT_SAMPLED));

        guard = in(GuardMode.STRICT).sampleRate(0).build();
        assertThat(get("/app/notes/seven").statusCode()).isEqualTo(400);
    }

    @Test
    void shadowChecksOffTheRequestsThreadAndDropsWhatItsQueueCannotHold() throws Exception {
        CountDownLatch isStuck = new CountDownLatch(1);
        CountDownLatch mayGoOn = new CountDownLatch(1);
        AtomicReference<Thread> worker = new AtomicReference<>();
        guard = in(GuardMode.SHADOW)
                .queueSize(2)
                .onFinding(finding -> {
                    worker.set(Thread.currentThread());
                    isStuck.countDown();
                    try {
                        mayGoOn.await();
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                })
                .build();

        get("/app/notes/seven");
        assertThat(isStuck.await(30, TimeUnit.SECONDS)).isTrue();
        for (int i = 0; i < 5; i++) {
            assertThat(get("/app/notes/7").statusCode()).isEqualTo(200);
        }
        await(GuardCounter.DROPPED, 3);
        mayGoOn.countDown();
        await(GuardCounter.CHECKED, 3);

        guard.destroy();
        worker.get().join(30_000);
        assertThat(worker.get().isAlive()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void anErrorInTheGuardOrItsSpecFailsNoRequest(GuardMode mode) throws Exception {
        guard = in(mode).onFinding(finding -> {
                    throw new IllegalStateException("a-private-message");
                })
                .build();
        application = (request, response) -> respond(response, "{}");

        assertThat(get("/app/notes/7").body()).isEqualTo("{}");
        assertThat(post("/app/flawed", JSON, "{}").statusCode()).isEqualTo(200);

        await(GuardCounter.ERRORS, 2);
        assertThat(log.toString(UTF_8)).contains("IllegalStateException").doesNotContain("a-private-message");
    }

    @Test
    void theLogHoldsNoValueAndCannotBeFlooded() throws Exception {
        guard = in(GuardMode.WARN).build();
        application = (request, response) -> respond(response, "{\"text\": \"ok\", \"pages\": \"s3cret\"}");

        post("/app/notes?copies=s3cret", JSON, "{\"text\": s3cret}");
        get("/app/reset/s3cret?token=s3cret");
        for (int i = 0; i < 30; i++) {
            get("/app/notes/s3cret");
        }

        await(GuardCounter.INVALID_RESPONSES, 31);
        assertThat(log.toString(UTF_8))
                .contains("/reset/*", "query parameter copies")
                .doesNotContain("s3cret");
        assertThat(log.toString(UTF_8).lines().filter(line -> line.contains("A request of getNote")))
                .hasSizeBetween(10, 20);
    }

    @ParameterizedTest
    @CsvSource({"/notes/{id}, 1", "/{kind}/{other}, 1", "/notes/{*rest}, 3", "/notes/**, 3"})
    void aVariableInAPatternIsOneSegment(String pattern, int checked) throws Exception {
        guard = in(GuardMode.WARN).include(pattern).build();

        get("/app/notes/7");
        get("/app/notes/");
        get("/app/notes/7/8");

        assertThat(guard.count(GuardCounter.CHECKED)).isEqualTo(checked);
        assertThat(log.toString(UTF_8)).doesNotContain("matches no operation");
    }

    @ParameterizedTest
    @CsvSource({
        "/note/*, true",
        "/app/notes/**, true",
        "/notes/{id}/pages, true",
        "/private/, true",
        "/v2/notes, true",
        "/v1/notes/7, false",
        "/api/v1/**, false",
        "**/private, false",
        "/pri*, false"
    })
    void anIncludeThatCanMatchNoOperationIsWarnedOfAtTheStart(String pattern, boolean isWarnedOf) {
        Spec spec = Spec.parse("""
                openapi: 3.1.0
                servers: [{url: /api/v1}]
                paths: {/notes: {get: {}}, '/notes/{id}': {get: {}}, /private: {get: {}}}
                """);

        ServletGuard.builder(spec).include("/notes", pattern).build().destroy();

        assertThat(log.toString(UTF_8).contains(pattern + "\", which matches no operation"))
                .isEqualTo(isWarnedOf);
    }

    @Test
    void aGuardCanBeDeclaredWithInitParameters() throws Exception {
        assertThat(get("/declared/notes/7").statusCode()).isEqualTo(200);
        assertThat(get("/declared/notes/seven").statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "mode, loud",
        "sampleRate, 1.5",
        "sampleRate, NaN",
        "queueSize, 0",
        "maxBodyBytes, 1MB",
        "include, notes"
    })
    void aWrongSettingStopsTheStart(String name, String value) {
        assertThatThrownBy(() -> in(GuardMode.WARN)
                        .setting("parley.guard." + name, value)
                        .build())
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(value);
    }
}
