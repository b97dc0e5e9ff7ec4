package dev.parley.mock.internal;

import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.validation.Fault;
import dev.parley.mock.internal.answer.Outcome;
import dev.parley.mock.internal.answer.Script;
import dev.parley.mock.internal.server.Port;
import dev.parley.mock.internal.server.Responder;
import java.util.List;
import java.util.function.Consumer;

/** A mock outside any test. It keeps no exchange, so its memory stays flat: what it records, it records at once. */
public final class StandAloneMock implements Responder, AutoCloseable {
    private final Assembly assembly;
    private final boolean records;
    private final Consumer<String> log;
    private final Port port;

    private StandAloneMock(Assembly assembly, MockOptions options, boolean records, Consumer<String> log) {
        this.assembly = assembly;
        this.records = records;
        this.log = log;
        this.port = Port.open(options.host, options.port, this);
    }

    /** {@code log} is told of each refusal and each new draft. */
    public static StandAloneMock start(MockOptions options, boolean records, Consumer<String> log) {
        Port.warmUp();
        return new StandAloneMock(Assembly.of(options), options, records, log);
    }

    public Port port() {
        return port;
    }

    public OpenApi spec() {
        return assembly.spec();
    }

    @Override
    public Response answer(Request request) {
        Outcome outcome = assembly.answering().answer(request, Script.NONE);
        outcome.problem().ifPresent(problem -> log.accept(problem.toString()));
        if (records) {
            outcome.interaction().ifPresent(this::record);
        }
        return outcome.response();
    }

    @Override
    public Response refuse(Request head, int status, Fault fault) {
        Outcome outcome = assembly.answering().refuse(head, status, fault);
        outcome.problem().ifPresent(problem -> log.accept(problem.toString()));
        return outcome.response();
    }

    @Override
    public void close() {
        port.close();
    }

    private void record(Interaction interaction) {
        String operation = interaction.request().endpoint().orElseThrow().id();
        try {
            assembly.tape().objections("", List.of(interaction)).forEach(log);
            if (assembly.tape().record("", List.of(interaction)) > 0) {
                log.accept("A new draft of " + operation + ". Review it: "
                        + assembly.tape().reviewCommand());
            }
        } catch (RuntimeException e) {
            log.accept("An exchange with " + operation + " was not recorded: "
                    + (e instanceof ParleyException
                            ? e.getMessage()
                            : e.getClass().getName()));
        }
    }
}
