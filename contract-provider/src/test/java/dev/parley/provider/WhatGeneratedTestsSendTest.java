package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.internal.json.Json;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatGeneratedTestsSendTest extends AbstractGeneratedTestsTest {
    @Test
    void aCorrectProviderPassesEveryOperationWithNoWarning() {
        String url = server.url();
        String key = InnProviderStub.KEY;

        SpecVerification result = SpecVerifier.builder("inns.yaml")
                .header("X-Key", key)
                .seed(7)
                .build()
                .verify(url);

        assertThat(result.passed()).isEqualTo(7);
        assertThat(result.results())
                .allSatisfy(each -> assertThat(each.violations()).isEmpty());
        assertThat(result.results().stream().mapToInt(OperationResult::requests).sum())
                .isEqualTo(server.requests.size());
    }

    @Test
    void validRequestsHoldEachExampleEnumValueAndBoundary() {
        run(only("createInn"));

        List<JsonNode> bodies = server.requests.stream()
                .filter(request -> InnProviderStub.VALIDATOR.validate(request).isValid())
                .map(request -> Json.parse(request.body()))
                .toList();
        Function<String, List<String>> values =
                name -> bodies.stream().map(body -> body.path(name).asText()).toList();
        assertThat(values.apply("name"))
                .contains("The Cosy Boar")
                .extracting(String::length)
                .contains(2, 30);
        assertThat(values.apply("kind")).contains("hostel", "lodge", "tavern");
        assertThat(values.apply("price")).contains("0.01", "99.5");
        assertThat(values.apply("beds")).contains("2", "8");
        assertThat(values.apply("code")).extracting(String::length).contains(3, 6);
        assertThat(bodies).extracting(body -> body.path("tags").size()).contains(1, 4);
        assertThat(bodies).extracting(JsonNode::size).contains(1, 9);
    }

    @Test
    void eachInvalidRequestHasOneViolationAndEachRuleIsBroken() {
        verifier().build().verify(server.url());

        List<List<Violation>> faults = server.requests.stream()
                .map(request -> InnProviderStub.VALIDATOR.validate(request).violations())
                .toList();
        assertThat(faults)
                .allSatisfy(
                        found -> assertThat(found.stream().map(Violation::place).distinct())
                                .hasSizeLessThan(2));
        assertThat(faults.stream().flatMap(List::stream).map(fault -> fault.place() + " " + fault.code()))
                .contains(
                        "credentials credentials",
                        "body missing-body",
                        "body syntax",
                        "$ type",
                        "$.name required",
                        "$.name min-length",
                        "$.name max-length",
                        "$.name type",
                        "$.kind enum",
                        "$.price exclusive-minimum",
                        "$.price maximum",
                        "$.beds minimum",
                        "$.beds maximum",
                        "$.beds multiple-of",
                        "$.code pattern",
                        "$.code min-length",
                        "$.code max-length",
                        "$.opened format",
                        "$.tags min-items",
                        "$.tags max-items",
                        "$.tags unique-items",
                        "$.tags[0] type",
                        "$.keeper.email required",
                        "$.keeper.email format",
                        "$.keeper.age format",
                        "$.unknownProperty additional-properties",
                        "$.text max-length",
                        "$.inn_id required",
                        "query parameter stars minimum",
                        "query parameter stars maximum",
                        "query parameter stars type",
                        "header X-Trace missing-parameter",
                        "header X-Trace format",
                        "path parameter innId type");
    }

    @Test
    void oneSeedSendsTheSameRequestsAndAnotherDoesNot() {
        Function<Integer, List<Request>> sent = seed -> {
            server.requests.clear();
            run(only("createInn").seed(seed));
            return List.copyOf(server.requests);
        };

        assertThat(sent.apply(1)).isEqualTo(sent.apply(1)).isNotEqualTo(sent.apply(2));
    }

    @Test
    void aRunStaysWithinItsLimitAndStillTestsCredentials() {
        assertThat(run(only("createInn").maxRequests(10)).passed()).isTrue();

        assertThat(server.requests)
                .hasSize(10)
                .anyMatch(request -> request.headers().first("X-Key").isEmpty());
    }

    @Test
    void aDeleteGetsANewThingEachTimeAndLeavesOldOnesAlone() {
        Set<String> old = Set.of("/v1/inns/1", "/v1/inns/1/rooms/1", "/v1/inns/7000");
        inns.paths.addAll(old);

        assertThat(run(only("deleteRoom")).passed()).isTrue();

        assertThat(inns.paths).containsAll(old);
        List<Request> deletes = server.requests.stream()
                .filter(request -> !request.query("mode").isEmpty()
                        && InnProviderStub.VALIDATOR.validate(request).isValid())
                .toList();
        assertThat(deletes)
                .hasSizeGreaterThan(1)
                .extracting(Request::path)
                .doesNotHaveDuplicates()
                .allMatch(path -> path.matches("/v1/inns/7\\d+/rooms/7\\d+"));
    }

    @Test
    void aReadOnlyRunOnlyReadsAndTakesItsIdsFromLists() {
        inns.make("/v1/inns");

        SpecVerification result = verifier().readOnly().build().verify(server.url());

        assertThat(server.requests).extracting(Request::method).containsOnly("GET");
        assertThat(result.results().stream()
                        .filter(OperationResult::passed)
                        .map(each -> each.operation().id()))
                .containsExactly("listInns", "getInn");
        assertThat(result.skipped()).isEqualTo(5);
    }

    @Test
    void aSkippedOperationIsNotCalledEvenForAnIdAndAGivenValueIsUsedInstead() {
        inns.paths.add("/v1/inns/55");

        assertThat(run(only("createRoom").skip("POST /inns").param("innId", "55"))
                        .passed())
                .isTrue();

        assertThat(server.lines()).contains("POST /v1/inns/55/rooms").doesNotContain("POST /v1/inns");
    }

    @Test
    void credentialsThatAChangeAddsAreLeftOffTheRequestWithoutThem() {
        SpecVerifier.Builder signing = SpecVerifier.builder("inns.yaml")
                .setting("parley.only.operation", "listInns")
                .changeRequest(request ->
                        request.withHeader("X-Key", InnProviderStub.KEY).withHeader("Tenant", "t"));

        assertThat(run(signing).passed()).isTrue();

        assertThat(server.requests)
                .allMatch(request -> request.headers().first("Tenant").isPresent())
                .filteredOn(request -> request.headers().first("X-Key").isEmpty())
                .hasSize(1);
    }

    @Test
    void noCaseBreaksARuleThatOnlyWarns() {
        run(only("createInn").setting("parley.warn", "format"));

        assertThat(server.requests)
                .hasSizeGreaterThan(30)
                .flatExtracting(
                        request -> InnProviderStub.VALIDATOR.validate(request).violations())
                .noneMatch(fault -> fault.code().equals("format"));
    }

    @ParameterizedTest
    @CsvSource({
        "parley.generated.seed, soon, whole number",
        "parley.generated.maxRequests, 0, above 0",
        "parley.generated.readOnly, yes, true or false",
        "parley.generated.skip, deleteRom, deleteRoom",
        "parley.generated.warn, refuse, refused",
        "parley.generated.fail, coerced@nothing, has no operation"
    })
    void aWrongSettingIsRefusedBeforeAnythingIsSent(String key, String value, String clue) {
        assertThatThrownBy(() -> run(verifier().setting(key, value)))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(clue);
        assertThat(server.requests).isEmpty();
    }
}
