package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Call;
import dev.parley.provider.internal.state.Handler;
import dev.parley.provider.internal.state.Handlers;
import dev.parley.provider.internal.state.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a fixture's handlers, and puts the values that they return into its request. */
final class Preparation {
    private final Handlers handlers;
    private final Stage stage;
    private final Endpoint endpoint;
    private final Checker checker;
    private final Evidence evidence;
    private final List<Handler> ran = new ArrayList<>();

    Preparation(Handlers handlers, Stage stage, Endpoint endpoint, Checker checker, Evidence evidence) {
        this.handlers = handlers;
        this.stage = stage;
        this.endpoint = endpoint;
        this.checker = checker;
        this.evidence = evidence;
    }

    /** Empty if a handler is missing, in which case none has run, or if one failed. */
    Optional<Rerun> of(Rerun recorded, Advice advice) {
        List<Fixture.State> states = recorded.states();
        List<Fixture.State> unhandled = states.stream()
                .filter(state -> handlers.ofState(state.name()).isEmpty())
                .toList();
        unhandled.forEach(state -> evidence.obstacles.add(advice.onUnhandled(state, handlers.stateNames())));
        Optional<Rerun> rerun = unhandled.isEmpty() ? Optional.of(recorded) : Optional.empty();
        for (Fixture.State state : states) {
            rerun = rerun.flatMap(
                    soFar -> run(handlers.ofState(state.name()).orElseThrow(), state.name(), state.params())
                            .map(values -> soFar.with(state.params(), values)));
        }
        Optional<Handler> ofOperation = handlers.ofOperation(endpoint.id());
        return ofOperation.isEmpty()
                ? rerun
                : rerun.flatMap(soFar -> run(ofOperation.get(), endpoint.id(), arguments(soFar))
                        .map(values -> soFar.with(Map.of(), values)));
    }

    /** What to do about a 404 where the fixture has a success. */
    String onNotFound(Advice advice) {
        if (!ran.isEmpty()) {
            return "Check that "
                    + ran.stream().map(Handler::toString).distinct().collect(Collectors.joining(" or "))
                    + " makes what the request asks for, or returns its real id under the name of the state's parameter.";
        }
        List<String> strays = handlers.operationIds().stream()
                .filter(id -> checker.spec().find(id).isEmpty())
                .toList();
        List<String> pathParams = endpoint.parameters().stream()
                .filter(parameter -> parameter.place() == Place.PATH)
                .map(Parameter::name)
                .toList();
        return advice.onNotFound(endpoint.id(), pathParams, strays);
    }

    private Optional<Map<String, @Nullable Object>> run(
            Handler handler, String name, Map<String, @Nullable Object> params) {
        ran.add(handler);
        Optional<Map<String, @Nullable Object>> values = stage.run(handler, name, params);
        for (String key : values.orElse(Map.of()).keySet()) {
            if (!params.containsKey(key)
                    && endpoint.parameters().stream()
                            .noneMatch(parameter -> parameter.name().equals(key))) {
                evidence.hints.add(
                        handler + " returned \"" + key + "\", which is no parameter of the state or the operation."
                                + Nearest.hint(key, params.keySet()));
            }
        }
        return values;
    }

    private Map<String, @Nullable Object> arguments(Rerun rerun) {
        ObjectNode arguments = Json.object();
        for (Call.Argument argument : checker.request(endpoint, rerun.request())
                .call()
                .map(Call::arguments)
                .orElse(List.of())) {
            if (argument.parameter().place() == Place.PATH
                    || argument.parameter().place() == Place.QUERY) {
                arguments.putIfAbsent(argument.parameter().name(), argument.value());
            }
        }
        return JavaValues.toMap(arguments);
    }
}
