package dev.parley.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.asyncDispatch;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.parley.provider.guard.ContractGuard;
import jakarta.servlet.http.Cookie;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockPart;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class MockMvcGuardTest {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final byte[] DRAWING = {0, -1, 13, 10};
    private static final MockMvc MVC = guardedBy(MockMvcGuard.of("bells.yaml"));

    private static MockMvc guardedBy(MockMvcGuard guard) {
        return MockMvcBuilders.standaloneSetup(new BellController())
                .alwaysExpect(guard)
                .build();
    }

    /** Each way to send a value with MockMvc, with a valid and an invalid value. */
    static Stream<Arguments> ways() {
        return Stream.of(
                way("Big Ben", name -> get("/bells?name={name}", name)),
                way("Big Ben", name -> get("/bells").queryParam("name", name)),
                way("A+B", name -> get("/bells").param("name", name)),
                way("Big Ben", name -> get("/app/bells").contextPath("/app").param("name", name)),
                way("7", id -> get("/bells").param("name", "Big Ben").cookie(new Cookie("session", id))),
                way(
                        "Marie",
                        name -> post("/bells").contentType("application/json").content("{\"name\": \"" + name + "\"}")),
                way(
                        "Zoë & Co",
                        name -> post("/bells")
                                .contentType(FORM)
                                .param("name", name)
                                .param("_csrf", "token")),
                way("Big Ben", name -> post("/bells").formField("name", name)),
                way("Big+Ben", name -> post("/bells").contentType(FORM).content("name=" + name)),
                way(
                        "Marie",
                        name -> multipart("/bells").file("drawing", DRAWING).param("name", name)),
                way(
                        "Marie",
                        name -> multipart("/bells")
                                .part(
                                        new MockPart("drawing", "a\".png", DRAWING),
                                        new MockPart("name", name.getBytes(UTF_8)))));
    }

    private static Arguments way(String fitting, Function<String, RequestBuilder> request) {
        return arguments(request.apply(fitting), request.apply("MuchTooLong"));
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aValueIsCheckedHoweverItIsSent(RequestBuilder fitting, RequestBuilder broken) throws Exception {
        MVC.perform(fitting).andExpect(status().isOk());

        assertThatThrownBy(() -> MVC.perform(broken))
                .isInstanceOf(AssertionError.class)
                .hasMessageMatching("(?s).*(name|session).*");
    }

    @Test
    void anAnswerThatBreaksTheSpecFails() {
        assertThatThrownBy(() -> MVC.perform(get("/bells/13")))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("$.name");
    }

    @Test
    void anAsynchronousAnswerIsCheckedAtItsDispatch() throws Exception {
        MVC.perform(asyncDispatch(
                        MVC.perform(get("/bells?name=Big Ben&later=true")).andReturn()))
                .andExpect(status().isOk());

        MvcResult started = MVC.perform(get("/bells?name=Big Ben&later=false")).andReturn();
        assertThatThrownBy(() -> MVC.perform(asyncDispatch(started))).hasMessageContaining("$.name");
    }

    @Test
    void theErrorPageThatMockMvcLeavesOutIsNotMissed() throws Exception {
        MVC.perform(get("/bells/zero")).andExpect(status().isBadRequest());
        MVC.perform(get("/bells/" + BellController.GONE)).andExpect(status().isNotFound());
    }

    @Test
    void anErrorThatReallyHasNoBodyFails() {
        assertThatThrownBy(() -> MVC.perform(get("/bells/99")))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("body");
    }

    @Test
    void aGuardOfYourOwnKeepsItsSettings() throws Exception {
        guardedBy(MockMvcGuard.of(ContractGuard.of("bells.yaml").exclude("/bells/*")))
                .perform(get("/bells/13"))
                .andExpect(status().isOk());
    }
}
