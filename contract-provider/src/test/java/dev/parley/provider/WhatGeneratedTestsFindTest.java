package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WhatGeneratedTestsFindTest extends AbstractGeneratedTestsTest {
    private static final Response MADE = RawServer.json(201, "{\"id\": 1}");

    @Test
    void aFailureNamesItsCaseTheRuleAndARequestToRepeat() {
        except(request -> request.query("stars").contains("6"), RawServer.json(200, "[]"));

        assertThat(run(only("listInns")).message().replaceAll("X-Trace: [^']*", "X-Trace: ID"))
                .isEqualTo("""
                listInns (GET /inns) failed 1 generated test
                  sent       query parameter stars above its maximum
                  status     expected a 4xx, got 200  (inns.yaml:10, accepted)
                  repeat it  curl 'URL/v1/inns?stars=6' -H 'X-Trace: ID' -H "X-Key: $X_KEY"\
                """.replace("URL", server.url()));
    }

    @Test
    void aFailureIsShrunkToWhatCausesIt() {
        except(
                request -> request.bodyText().contains("\"beds\"")
                        && request.bodyText().contains("\"age\""),
                Response.of(500));

        assertThat(run(only("createInn")).message())
                .contains("failed 1 generated test", "the full request", "server-error")
                .containsPattern(
                        "--data-raw '\\{\"name\":\"aa\",\"beds\":\\d,\"keeper\":\\{\"email\":\"[^\"]+\",\"age\":\\d+}}'");
    }

    @Test
    void noSecretIsInAFailure() {
        server.responds(request -> request.bodyText().contains("hunter2-secret")
                ? Response.of(500)
                        .withBody(
                                "text/plain",
                                request.bodyText() + request.headers().all("X-Key"))
                : inns.apply(request));

        assertThat(run(only("createInn").param("password", "hunter2-secret")).message())
                .contains("  response  ")
                .doesNotContain("hunter2", InnProviderStub.KEY);
    }

    @Test
    void aViolationInEveryResponseIsReportedOnce() {
        except(
                request -> InnProviderStub.VALIDATOR.validate(request).isValid(),
                RawServer.json(201, "{\"id\": \"one\"}"));

        assertThat(run(only("createInn")).message()).contains("failed 1 generated test", "$.id");
    }

    @Test
    void aListIsGivenSomethingToShow() {
        server.responds(request -> request.method().equals("GET")
                        && !inns.paths.isEmpty()
                        && InnProviderStub.VALIDATOR.validate(request).isValid()
                ? RawServer.json(200, "[{}]")
                : inns.apply(request));

        assertThat(run(only("listInns")).message()).contains("$[0].id");
    }

    @Test
    void aRedirectIsNoRefusal() {
        except(request -> request.headers().first("X-Key").isEmpty(), Response.of(302));

        assertThat(run(only("getInn")).message()).contains("no credentials", "expected a 4xx, got 302");
    }

    @Test
    void coercionWarnsUnlessItIsRaised() {
        except(request -> request.bodyText().contains("\"name\":12345"), MADE);

        OperationResult lenient = run(only("createInn"));

        assertThat(lenient.passed()).isTrue();
        assertThat(codes(lenient)).containsExactly("coerced");
        assertThat(run(only("createInn").setting("parley.generated.fail", "coerced"))
                        .failed())
                .isTrue();
    }

    @Test
    void aRefusedEnumValueFailsUnlessItIsLowered() {
        except(request -> request.bodyText().contains("tavern"), Response.of(400));

        assertThat(run(only("createInn")).message()).contains("$.kind as \"tavern\"", "refused");
        assertThat(run(only("createInn").setting("parley.generated.warn", "refused@createInn"))
                        .passed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"tavern, 422", "kind, 400", "keeper, 400"})
    void aRuleThatTheSpecCannotStateOnlyWarns(String text, int status) {
        except(request -> request.bodyText().contains(text), Response.of(status));

        OperationResult result = run(only("createInn"));

        assertThat(result.passed()).as(result::message).isTrue();
        assertThat(codes(result)).containsExactly("declined");
    }

    @Test
    void aMediaTypeThatIsNotReadFails() {
        except(request -> request.headers().all("Content-Type").toString().contains("multipart"), Response.of(415));

        assertThat(run(only("createReview")).message()).contains("a body as multipart/form-data", "got 415");
    }

    @ParameterizedTest
    @CsvSource({"400, refused", "401, unauthorized", "405, refused", "503, server-error"})
    void anOperationThatAlwaysReturnsThisFails(int status, String code) {
        except(request -> true, Response.of(status));

        OperationResult result = run(only("createInn"));

        assertThat(result.failed()).isTrue();
        assertThat(codes(result)).contains(code);
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 403, 404, 409, 422, 429})
    void anOperationWithAMadeUpIdThatAlwaysReturnsThisIsSkippedAndNeverPassed(int status) {
        except(request -> request.path().contains("rooms"), Response.of(status));

        OperationResult result = run(verifier().setting("parley.only.operation", "getRoom, getInn"));

        assertThat(result.passed() || result.failed()).isFalse();
        assertThat(result.message()).contains("was skipped", "got " + status, "repeat it");
        assertThatThrownBy(() -> run(only("getRoom")))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining("Nothing was tested");
        assertThat(run(only("getRoom").setting("parley.generated.fail", "unproven"))
                        .failed())
                .isTrue();
    }

    @Test
    void aConflictDoesNotHideAMissingCheck() {
        Set<String> names = ConcurrentHashMap.newKeySet();
        server.responds(request -> {
            boolean isTaken = request.bodyText().matches(".*\"price\":99.51.*")
                    || InnProviderStub.VALIDATOR.validate(request).isValid();
            return !isTaken
                    ? inns.apply(request)
                    : names.add(Json.parse(request.body()).path("name").asText()) ? MADE : Response.of(409);
        });

        assertThat(run(only("createInn")).message()).contains("failed 1 generated test", "$.price above its maximum");
    }

    @Test
    void aProviderThatHangsUpFailsAndIsNotAskedAgainAndAgain() {
        server.follows((request, out) -> out.close());

        assertThat(codes(run(only("createInn")))).containsExactly("no-answer");
        assertThat(server.requests).hasSize(2);
    }

    @Test
    void whatBroughtAProviderDownIsStillReported() {
        server.follows((request, out) -> {
            out.close();
            server.close();
        });

        SpecVerification result = verifier()
                .setting("parley.timeout", "2")
                .setting("parley.only.operation", "createInn, createReview")
                .build()
                .run(server.url());

        assertThat(result.failed()).isPositive();
        assertThat(result.passed()).isZero();
    }
}
