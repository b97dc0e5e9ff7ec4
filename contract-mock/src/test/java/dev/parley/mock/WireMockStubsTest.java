package dev.parley.mock;

import static com.github.tomakehurst.wiremock.client.WireMock.aMultipart;
import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.equalTo;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathEqualTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.VerificationException;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.junit.Stubbing;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireMockStubsTest extends CastleMockTest {
    private static final Request TOKEN = Request.of("POST", "/oauth/token?tenant=a%20b")
            .withHeader("Cookie", "site=loire")
            .withBody("application/x-www-form-urlencoded", "grant_type=client_credentials&scope=read+write");

    @Test
    void wireMockAnswersWhatTheSpecDoesNotCoverAndNothingOfItIsRecorded() {
        castles.wireMock()
                .stubFor(post(urlPathEqualTo("/oauth/token"))
                        .withQueryParam("tenant", equalTo("a b"))
                        .withFormParam("scope", equalTo("read write"))
                        .withCookie("site", equalTo("loire"))
                        .willReturn(okJson("{\"access_token\": \"t\"}")));

        Response token = send(TOKEN);
        assertThat(json(token).path("access_token").asText()).isEqualTo("t");
        assertThat(token.headers().first("Content-Type")).contains("application/json");
        castles.wireMock()
                .verify(
                        1,
                        postRequestedFor(urlPathEqualTo("/oauth/token"))
                                .withFormParam("grant_type", equalTo("client_credentials")));
        castles.finish("signs in");
        assertThat(recorded()).isEmpty();
    }

    @Test
    void itsStubsEndWithTheTestEvenForOneWhoKeepsTheHandle() {
        Stubbing kept = castles.wireMock();
        kept.stubFor(post(anyUrl()).willReturn(ok()));
        send(TOKEN);
        castles.finish("first");

        assertThat(kept.getAllServeEvents()).isEmpty();
        assertThat(send(TOKEN).status()).isEqualTo(404);
        assertThatThrownBy(() -> castles.finish("second")).hasMessageContaining("/oauth/token");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/__admin", "/__admin/mappings", "/__admin/requests"})
    void itsAdminApiStaysClosed(String path) {
        castles.wireMock().stubFor(post("/oauth/token").willReturn(ok()));

        assertThat(get(path).status()).isEqualTo(404);
        assertThat(get(path).bodyText()).contains("breaks the spec");
    }

    @Test
    void theSpecHasTheFirstSay() {
        castles.wireMock().stubFor(any(anyUrl()).willReturn(ok("unchecked")));

        assertThat(get("/featured").bodyText()).contains("Chambord");
        assertThat(get("/castles?limit=many").status()).isEqualTo(400);
        assertThat(get("/elsewhere").bodyText()).isEqualTo("unchecked");
    }

    @Test
    void itsDelaysAndFaultsAreKept() {
        castles.wireMock()
                .stubFor(
                        post(anyUrl()).willReturn(aResponse().withFixedDelay(50).withFault(Fault.EMPTY_RESPONSE)));
        long start = System.nanoTime();

        assertThat(send(TOKEN).status()).isZero();
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(50));
    }

    @Test
    void verifySeesEachRequestOnceAndInOrderWhoeverAnsweredItAndWhenever() {
        get("/castles/7");
        send(TOKEN);
        Stubbing wireMock = castles.wireMock();
        StubMapping token = wireMock.stubFor(post(anyUrl()).willReturn(ok()));
        send(TOKEN);
        wireMock.verify(1, getRequestedFor(urlPathEqualTo("/castles/7")));
        get("/castles/7", "Prefer", "code=404");
        create("{\"name\": \"Eltz\"}");
        get("/castles?limit=many");

        assertThatThrownBy(() -> wireMock.verify(0, getRequestedFor(urlPathEqualTo("/castles/7"))))
                .isInstanceOf(VerificationException.class);
        wireMock.verify(1, postRequestedFor(urlPathEqualTo("/castles")).withRequestBody(containing("Eltz")));
        assertThat(wireMock.getAllServeEvents())
                .extracting(event -> event.getResponse().getStatus())
                .containsExactly(400, 201, 404, 200, 404, 200);
        assertThat(wireMock.getAllServeEvents().get(3).getStubMapping()).isEqualTo(token);
        assertThat(wireMock.findAllUnmatchedRequests()).hasSize(1);
        castles.reset();
        wireMock.verify(0, getRequestedFor(anyUrl()));
    }

    @Test
    void whatVerifyCannotSeeIsAnErrorAndNoCountOfZero() {
        assertThatThrownBy(() -> castles.wireMock()
                        .verify(0, postRequestedFor(anyUrl()).withAnyRequestBodyPart(aMultipart("plan"))))
                .hasMessageContaining("cannot match the parts");
        get("/castles?region=a|b");

        assertThatThrownBy(() -> castles.wireMock().verify(0, getRequestedFor(anyUrl())))
                .isInstanceOfAny(VerificationException.class, ParleyException.class);
    }

    @Test
    void theStaticDslIsPointedToTheMocksOwn() {
        send(Request.of("POST", "/__admin/mappings"));

        assertThatThrownBy(() -> castles.finish("stubs")).hasMessageContaining("on the mock's wireMock()");
    }
}
