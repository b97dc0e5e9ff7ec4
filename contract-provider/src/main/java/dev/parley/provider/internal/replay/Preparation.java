package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.Rerun;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.wire.Call;
import dev.parley.provider.Entity;
import dev.parley.provider.State;
import dev.parley.provider.internal.entity.Entities;
import dev.parley.provider.internal.state.Handler;
import dev.parley.provider.internal.state.Handlers;
import dev.parley.provider.internal.state.Stage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs a fixture's state handlers, and puts the values that they return into its request. */
final class Preparation {
    private final StoredFixture fixture;
    private final Endpoint endpoint;
    private final Rig rig;
    private final Stage stage;
    private final Evidence evidence;
    private final List<Handler> ran = new ArrayList<>();

    Preparation(StoredFixture fixture, Endpoint endpoint, Rig rig, Stage stage, Evidence evidence) {
        this.fixture = fixture;
        this.endpoint = endpoint;
        this.rig = rig;
        this.stage = stage;
        this.evidence = evidence;
    }

    /** Empty if a handler failed or is missing. If one is missing, no handler runs. */
    Optional<Rerun> of(Rerun recorded) {
        Handlers handlers = rig.handlers;
        if (handlers.isEmpty() && fixture.document().path("states").isEmpty()) {
            return Optional.of(recorded);
        }
        Map<Boolean, List<Fixture.State>> byHandled = recorded.states().stream()
                .filter(state -> !stage.has(state))
                .collect(Collectors.partitioningBy(
                        state -> handlers.ofState(state.name()).isPresent()));
        List<Fixture.State> others = requireNonNull(byHandled.get(false));
        Optional<Handler> generic = handlers.ofAny();
        if (!others.isEmpty() && generic.isEmpty()) {
            others.forEach(state -> evidence.obstacles.add(rig.advice.onUnhandled(state, handlers.stateNames())));
            return Optional.empty();
        }
        Optional<Rerun> rerun = Optional.of(stage.withEarlierValues(recorded));
        for (Fixture.State state : requireNonNull(byHandled.get(true))) {
            rerun = rerun.flatMap(
                    soFar -> run(handlers.ofState(state.name()).orElseThrow(), state.name(), List.of(state), soFar));
        }
        Optional<Handler> ofOperation = handlers.ofOperation(endpoint.id()).filter(handler -> !followsAStep());
        if (generic.isPresent()
                && (!others.isEmpty() || (recorded.states().isEmpty() && ofOperation.isEmpty() && !followsAStep()))) {
            rerun = rerun.flatMap(soFar -> run(
                    generic.get(), others.isEmpty() ? State.ANY : others.get(0).name(), others, soFar));
        }
        return ofOperation.isEmpty()
                ? rerun
                : rerun.flatMap(soFar -> run(ofOperation.get(), endpoint.id(), List.of(), soFar));
    }

    /** Returns the hint for a 404 when the fixture expects a success. */
    String onNotFound() {
        if (!ran.isEmpty()) {
            return "Check that "
                    + ran.stream().map(Handler::toString).distinct().collect(Collectors.joining(" or "))
                    + " makes what the request asks for, or returns its real id under the name of the state's parameter.";
        }

        List<String> pathParams = endpoint.parameters().stream()
                .filter(parameter -> parameter.place() == Place.PATH)
                .map(Parameter::name)
                .toList();
        return rig.advice.onNotFound(endpoint.id(), pathParams, rig.strayHandlers());
    }

    /**
     * A later step uses the data that earlier steps left. Creating data for it would break an expected 404 after a
     * delete.
     */
    private boolean followsAStep() {
        return fixture.stepNumber() > 1;
    }

    /**
     * @param states the states that the handler must set up; if there are none, it receives the request's parameters
     */
    private Optional<Rerun> run(Handler handler, String name, List<Fixture.State> states, Rerun soFar) {
        ran.add(handler);
        Map<String, @Nullable Object> params = new LinkedHashMap<>();
        states.forEach(state -> state.params().forEach(params::putIfAbsent));
        Supplier<List<Entity>> entities = () -> followsAStep() ? List.of() : Entities.of(fixture, endpoint);
        return stage.run(handler, name, states.isEmpty() ? arguments(soFar) : params, fixture, entities)
                .map(values -> {
                    noteStrays(handler, values.keySet(), params.keySet());
                    if (fixture.isStep()) {
                        Map<String, @Nullable Object> replaced = new LinkedHashMap<>(arguments(soFar));
                        replaced.keySet().retainAll(values.keySet());
                        replaced.putAll(params);
                        stage.remember(states, replaced, values);
                    }
                    return soFar.with(params, values);
                });
    }

    private void noteStrays(Handler handler, Set<String> returned, Set<String> params) {
        for (String key : returned) {
            if (!params.contains(key)
                    && endpoint.parameters().stream()
                            .noneMatch(parameter -> parameter.name().equals(key))) {
                evidence.hints.add(handler + " returned \"" + key
                        + "\", which is no parameter of the state or the operation." + Nearest.hint(key, params));
            }
        }
    }

    private Map<String, @Nullable Object> arguments(Rerun rerun) {
        ObjectNode arguments = Json.object();
        for (Call.Argument argument : rig.checker
                .request(endpoint, rerun.request())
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
