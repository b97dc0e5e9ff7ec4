package dev.parley.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("unused") // Handlers are called by reflection.
class StateHandlersTest extends AbstractReplayTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void returnedValuesGoIntoThePathTheQueryAndTheBody() {
        Fixture.State owner = Fixture.State.of("owner exists", Map.of("owner", "o-1"));
        contracts.castle("42", TestContractStore.EXISTS);
        contracts.approved(Request.of("GET", "/castles?owner=o-1"), RawServer.json(200, "[]"), "{}", owner);
        contracts.approved(
                Request.of("POST", "/castles")
                        .withHeader("Authorization", "Bearer t")
                        .withBody("application/json", "{\"owner\": \"o-1\"}"),
                Response.of(201),
                "{}",
                owner);

        contracts
                .verifier()
                .states(new Object() {
                    @State({"castle exists", "owner exists"})
                    Map<String, ?> exists(ProviderState state) {
                        return state.params().containsKey("id") ? Map.of("id", "a/b c") : Map.of("owner", "o&9");
                    }
                })
                .build()
                .run(server.url());

        assertThat(server.requests)
                .extracting(request -> request.target() + request.bodyText())
                .containsExactlyInAnyOrder("/castles/a%2Fb%20c", "/castles?owner=o%269", "/castles{\"owner\":\"o&9\"}");
    }

    @Test
    void anOperationsHandlerRunsAfterTheStatesAndCleanUpRunsInReverseAfterAFailure() {
        Fixture fixture = contracts.castle("42", TestContractStore.EXISTS);
        server.responds(request -> {
            log.add("request " + request.path());
            return Response.of(500);
        });

        failure(contracts.verifier().states(new Object() {
            @State(operation = "getCastle")
            Map<String, ?> before(ProviderState state) {
                log.add(state.name() + " " + state.params());
                state.cleanUp(() -> log.add("undo operation"));
                return Map.of("id", 8);
            }

            @State("castle exists")
            Map<String, ?> exists(ProviderState state) {
                log.add(state.param("id") + " " + state.fixture().id());
                state.cleanUp(() -> log.add("undo state"));
                return Map.of("id", 7);
            }
        }));

        assertThat(log)
                .containsExactly(
                        "42 " + fixture.id(), "getCastle {id=7}", "request /castles/8", "undo operation", "undo state");
    }

    @Test
    void aHandlerThatThrowsIsNamedIsCleanedUpAfterAndNothingIsSent() {
        contracts.castle("42", TestContractStore.EXISTS);
        ProviderVerifier verifier = contracts
                .verifier()
                .states(new Object() {
                    @State("castle exists")
                    void seed(ProviderState state) {
                        state.cleanUp(() -> log.add("undone"));
                        state.param("idd");
                    }
                })
                .build();

        assertThatThrownBy(() -> verifier.verify(server.url()))
                .hasMessageContainingAll(
                        "was not verified",
                        "set-up of \"castle exists\" failed",
                        ".seed threw",
                        "The nearest is \"id\"")
                .satisfies(failure -> assertThat(failure.getSuppressed()).hasSize(1));
        assertThat(log).containsExactly("undone");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void aCleanUpThatThrowsFailsTheFixtureAndTheOthersStillRun() {
        Fixture fixture = contracts.castle("42", TestContractStore.EXISTS);

        String message = failure(contracts.verifier().version("1").states(new Object() {
            @State("castle exists")
            void seed(ProviderState state) {
                state.cleanUp(() -> log.add("undone"));
                state.cleanUp(() -> {
                    throw new AssertionError("locked");
                });
            }
        }));

        assertThat(message).contains("clean-up of \"castle exists\" failed", "locked");
        assertThat(log).containsExactly("undone");
        assertThat(contracts.result("1", fixture)).contains(false);
    }

    @Test
    void cleanUpRunsWhenTheProviderIsDown() throws IOException {
        contracts.castle("42", TestContractStore.EXISTS);
        server.close();

        assertThatThrownBy(() -> replay(contracts.verifier().states(new Object() {
                    @State("castle exists")
                    void seed(ProviderState state) {
                        state.cleanUp(() -> log.add("undone"));
                    }
                })))
                .hasMessageContaining("Cannot reach");
        assertThat(log).containsExactly("undone");
    }

    @Test
    void aStateWithoutAHandlerPrintsOneToPasteAndTheNearestName() {
        contracts.castle("42", TestContractStore.EXISTS);

        assertThat(failure(contracts.verifier().states(new Object() {
                    @State({"castle exist", "moat is dry"})
                    void other() {}
                })))
                .endsWith("""
                  The state "castle exists" has no handler. The nearest is "castle exist". Add:

                    @State("castle exists")
                    Map<String, ?> castleExists(ProviderState state) {
                        // Set up the data. Where your service picks a value itself, such as an id, return that one.
                        return Map.of("id", state.param("id"));
                    }\
                """);
        assertThat(server.requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "default|void givenDefault()",
                "2 castles|void given2Castles()",
                "a \"b\" \\u|@State(\"a \\\"b\\\" \\\\u\")",
                "\u57ce|void given()"
            })
    void theHandlerToPasteIsJavaWhateverTheStatesName(String name, String line) {
        contracts.castle("42", Fixture.State.of(name));

        assertThat(failure(contracts.verifier())).contains(line);
    }

    @Test
    void aNotFoundSuggestsTheHandlerToWriteAndNoticesAMistypedOne() {
        contracts.castle("42");
        server.responds(request -> Response.of(404));

        assertThat(failure(contracts.verifier().states(new Object() {
                    @State(operation = "getCastel")
                    void seed() {}
                })))
                .contains("@State(operation = \"getCastle\")", "state.param(\"id\")", "A handler names \"getCastel\"");
    }

    @Test
    void aHandlerOfAnUnknownOperationIsWarnedOfThoughAllPasses() {
        contracts.castle("42");
        PrintStream before = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            contracts
                    .verifier()
                    .states(new Object() {
                        @State(operation = "gotCastle")
                        void seed() {}
                    })
                    .build()
                    .run(server.url());
        } finally {
            System.setErr(before);
        }
        assertThat(printed.toString(UTF_8)).contains("\"gotCastle\"", "The nearest is \"getCastle\"");
    }

    @Test
    void aRecordedNotFoundThatIsFoundSaysThatFixturesAreReplayedAlone() {
        contracts.approved(Request.of("GET", "/castles/42"), Response.of(404), "{}");
        server.responds(request -> RawServer.json(200, "{}"));

        assertThat(failure(contracts.verifier())).contains("replayed alone");
    }

    @Test
    void aNotFoundAfterAHandlerPointsToItAndToAValueThatWentNowhere() {
        contracts.castle("42", TestContractStore.EXISTS);
        server.responds(request -> Response.of(404));

        assertThat(failure(contracts.verifier().states(new Object() {
                    @State("castle exists")
                    Map<String, ?> seed() {
                        return Map.of("key", 7);
                    }
                })))
                .contains(".seed makes what the request asks for", "returned \"key\", which is no parameter");
    }

    interface Shared {
        @State("a")
        default void fromInterface(ProviderState state) {
            log().add("interface");
        }

        List<String> log();
    }

    abstract class Base implements Shared {
        @State("b")
        private void fromBase() {
            log.add("base");
        }

        @State("c")
        void overridden() {
            log.add("overridden");
        }

        @State("d")
        void outranked() {
            log.add("outranked");
        }

        @Override
        public List<String> log() {
            return log;
        }
    }

    @Test
    void handlersAreInheritedAndTheNearestOneAloneRuns() {
        contracts.castle(
                "42", Stream.of("a", "b", "c", "d").map(Fixture.State::of).toArray(Fixture.State[]::new));

        replay(contracts.verifier().states(new Base() {
            @Override
            void overridden() {
                log.add("override");
            }

            @State("d")
            void nearer() {
                log.add("nearer");
            }
        }));

        assertThat(log).containsExactly("interface", "base", "override", "nearer");
    }

    @Test
    void aMethodThatCannotBeAHandlerIsRefused() {
        Map<String, Object> byComplaint = Map.of(
                "has no @State method", new Object(),
                "name either a state or an operation",
                        new Object() {
                            @State
                            void a() {}
                        },
                "take one ProviderState",
                        new Object() {
                            @State("a")
                            void a(String id) {}
                        },
                "return a Map",
                        new Object() {
                            @State("a")
                            String a() {
                                return "7";
                            }
                        },
                "both handle \"a\"",
                        new Object() {
                            @State("a")
                            void a() {}

                            @State("a")
                            void b() {}
                        });

        byComplaint.forEach((complaint, handlers) -> assertThatThrownBy(
                        () -> contracts.verifier().states(handlers))
                .isInstanceOf(ParleyException.class)
                .hasMessageContaining(complaint));
    }
}
