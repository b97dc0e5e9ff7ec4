package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.ReplayableFixture;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.internal.wire.DecodedRequest.Argument;
import dev.parley.provider.Entity;
import dev.parley.provider.State;
import dev.parley.provider.internal.entity.FixtureEntityExtractor;
import dev.parley.provider.internal.state.ProviderStateHandler;
import dev.parley.provider.internal.state.ProviderStateScope;
import dev.parley.provider.internal.state.StateHandlerRegistry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a fixture's state handlers, and puts the values that they return into its request. */
record ProviderStateSetup(
        StoredFixture fixture,
        Endpoint endpoint,
        ReplayContext context,
        ProviderStateScope scope,
        ReplayResultBuilder result) {

    /** Empty if a handler failed or is missing. If one is missing, no handler runs. */
    Optional<ReplayableFixture> runHandlers(ReplayableFixture recorded) {
        StateHandlerRegistry handlers = context.handlers;
        if (handlers.isEmpty() && fixture.document().path("states").isEmpty()) {
            return Optional.of(recorded);
        }
        List<Fixture.State> handled = new ArrayList<>();
        List<Fixture.State> unhandled = new ArrayList<>();
        recorded.states().stream()
                .filter(state -> !scope.isSetUp(state))
                .forEach(state -> (handlers.forState(state.name()).isPresent() ? handled : unhandled).add(state));
        Optional<ProviderStateHandler> defaultHandler = handlers.defaultHandler();
        if (!unhandled.isEmpty() && defaultHandler.isEmpty()) {
            Set<String> known = handlers.byState().keySet();
            unhandled.forEach(state -> result.errors.add(context.hints.missingStateHandler(state, known)));
            return Optional.empty();
        }
        Optional<ReplayableFixture> replayable = Optional.of(scope.withEarlierValues(recorded));
        for (Fixture.State state : handled) {
            ProviderStateHandler handler = handlers.forState(state.name()).orElseThrow();
            replayable = replayable.flatMap(current -> runHandler(handler, state.name(), List.of(state), current));
        }
        Optional<ProviderStateHandler> operationHandler =
                handlers.forOperation(endpoint.id()).filter(handler -> !isLaterStep());
        boolean hasNoOtherSetUp = recorded.states().isEmpty() && operationHandler.isEmpty() && !isLaterStep();
        if (defaultHandler.isPresent() && (!unhandled.isEmpty() || hasNoOtherSetUp)) {
            String name = unhandled.isEmpty() ? State.ANY : unhandled.get(0).name();
            replayable = replayable.flatMap(current -> runHandler(defaultHandler.get(), name, unhandled, current));
        }
        return operationHandler.isEmpty()
                ? replayable
                : replayable.flatMap(current -> runHandler(operationHandler.get(), endpoint.id(), List.of(), current));
    }

    /** Returns the hint for a 404 when the fixture expects a success. */
    String notFoundHint() {
        if (!result.executedHandlers.isEmpty()) {
            Stream<String> names = result.executedHandlers.stream().map(Object::toString);
            return "Check that " + names.distinct().collect(Collectors.joining(" or "))
                    + " makes what the request asks for, or returns its real id under the name of the state's parameter.";
        }

        List<String> pathParams = endpoint.parameters().stream()
                .filter(parameter -> parameter.location() == ParameterLocation.PATH)
                .map(Parameter::name)
                .toList();
        return context.hints.missingData(endpoint.id(), pathParams, context.unknownHandlerOperations());
    }

    /** A later step uses the earlier steps' data. Creating data for it would break an expected 404 after a delete. */
    private boolean isLaterStep() {
        return fixture.stepNumber() > 1;
    }

    /** A handler that sets up no named state receives the request's parameters. */
    private Optional<ReplayableFixture> runHandler(
            ProviderStateHandler handler, String name, List<Fixture.State> states, ReplayableFixture current) {
        result.executedHandlers.add(handler);
        Map<String, @Nullable Object> params = new LinkedHashMap<>();
        states.forEach(state -> state.params().forEach(params::putIfAbsent));
        Supplier<List<Entity>> entities =
                () -> isLaterStep() ? List.of() : FixtureEntityExtractor.extract(fixture, endpoint);
        Map<String, @Nullable Object> given = states.isEmpty() ? arguments(current) : params;
        return scope.run(handler, name, given, fixture, entities).map(values -> {
            hintAtUnknownKeys(handler, values.keySet(), params.keySet());
            if (fixture.isStep()) {
                Map<String, @Nullable Object> replaced = new LinkedHashMap<>(arguments(current));
                replaced.keySet().retainAll(values.keySet());
                replaced.putAll(params);
                scope.rememberForLaterSteps(states, replaced, values);
            }
            return current.withStateValues(params, values);
        });
    }

    private void hintAtUnknownKeys(ProviderStateHandler handler, Set<String> returned, Set<String> params) {
        Set<String> unknown = new LinkedHashSet<>(returned);
        unknown.removeAll(params);
        endpoint.parameters().forEach(parameter -> unknown.remove(parameter.name()));
        for (String key : unknown) {
            String problem =
                    handler + " returned \"" + key + "\", which is no parameter of the state or the operation.";
            result.hints.add(problem + NameSuggestions.hint(key, params));
        }
    }

    private Map<String, @Nullable Object> arguments(ReplayableFixture replayable) {
        ObjectNode arguments = Json.object();
        ValidatedRequest checked = context.validator.validateRequest(endpoint, replayable.request());
        for (Argument argument :
                checked.decodedRequest().map(DecodedRequest::arguments).orElse(List.of())) {
            Parameter parameter = argument.parameter();
            if (parameter.location() == ParameterLocation.PATH || parameter.location() == ParameterLocation.QUERY) {
                arguments.putIfAbsent(parameter.name(), argument.value());
            }
        }
        return JavaJsonConverter.toMap(arguments);
    }
}
