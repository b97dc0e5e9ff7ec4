package dev.parley.provider.internal.replay;

import static java.util.Objects.requireNonNull;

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
import dev.parley.internal.wire.DecodedRequest;
import dev.parley.provider.Entity;
import dev.parley.provider.State;
import dev.parley.provider.internal.entity.FixtureEntityExtractor;
import dev.parley.provider.internal.state.ProviderStateHandler;
import dev.parley.provider.internal.state.ProviderStateScope;
import dev.parley.provider.internal.state.StateHandlerRegistry;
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
final class ProviderStateSetup {
    private final StoredFixture fixture;
    private final Endpoint endpoint;
    private final ReplayContext context;
    private final ProviderStateScope stateScope;
    private final ReplayResultBuilder resultBuilder;
    private final List<ProviderStateHandler> executedHandlers = new ArrayList<>();

    ProviderStateSetup(
            StoredFixture fixture,
            Endpoint endpoint,
            ReplayContext context,
            ProviderStateScope stateScope,
            ReplayResultBuilder resultBuilder) {
        this.fixture = fixture;
        this.endpoint = endpoint;
        this.context = context;
        this.stateScope = stateScope;
        this.resultBuilder = resultBuilder;
    }

    /** Empty if a handler failed or is missing. If one is missing, no handler runs. */
    Optional<ReplayableFixture> runHandlers(ReplayableFixture recorded) {
        StateHandlerRegistry handlers = context.handlers;
        if (handlers.isEmpty() && fixture.document().path("states").isEmpty()) {
            return Optional.of(recorded);
        }
        Map<Boolean, List<Fixture.State>> byHandled = recorded.states().stream()
                .filter(state -> !stateScope.isSetUp(state))
                .collect(Collectors.partitioningBy(
                        state -> handlers.forState(state.name()).isPresent()));
        List<Fixture.State> unhandled = requireNonNull(byHandled.get(false));
        Optional<ProviderStateHandler> defaultHandler = handlers.defaultHandler();
        if (!unhandled.isEmpty() && defaultHandler.isEmpty()) {
            unhandled.forEach(state ->
                    resultBuilder.errors.add(context.advice.missingStateHandler(state, handlers.stateNames())));
            return Optional.empty();
        }
        Optional<ReplayableFixture> replayable = Optional.of(stateScope.withEarlierValues(recorded));
        for (Fixture.State state : requireNonNull(byHandled.get(true))) {
            replayable = replayable.flatMap(current ->
                    runHandler(handlers.forState(state.name()).orElseThrow(), state.name(), List.of(state), current));
        }
        Optional<ProviderStateHandler> operationHandler =
                handlers.forOperation(endpoint.id()).filter(handler -> !isLaterStep());
        if (defaultHandler.isPresent()
                && (!unhandled.isEmpty()
                        || (recorded.states().isEmpty() && operationHandler.isEmpty() && !isLaterStep()))) {
            replayable = replayable.flatMap(current -> runHandler(
                    defaultHandler.get(),
                    unhandled.isEmpty() ? State.ANY : unhandled.get(0).name(),
                    unhandled,
                    current));
        }
        return operationHandler.isEmpty()
                ? replayable
                : replayable.flatMap(current -> runHandler(operationHandler.get(), endpoint.id(), List.of(), current));
    }

    /** Returns the hint for a 404 when the fixture expects a success. */
    String notFoundHint() {
        if (!executedHandlers.isEmpty()) {
            return "Check that "
                    + executedHandlers.stream()
                            .map(ProviderStateHandler::toString)
                            .distinct()
                            .collect(Collectors.joining(" or "))
                    + " makes what the request asks for, or returns its real id under the name of the state's parameter.";
        }

        List<String> pathParams = endpoint.parameters().stream()
                .filter(parameter -> parameter.location() == ParameterLocation.PATH)
                .map(Parameter::name)
                .toList();
        return context.advice.missingData(endpoint.id(), pathParams, context.unknownHandlerOperations());
    }

    /**
     * A later step uses the data that earlier steps left. Creating data for it would break an expected 404 after a
     * delete.
     */
    private boolean isLaterStep() {
        return fixture.stepNumber() > 1;
    }

    /**
     * @param states the states that the handler must set up; if there are none, it receives the request's parameters
     */
    private Optional<ReplayableFixture> runHandler(
            ProviderStateHandler handler, String name, List<Fixture.State> states, ReplayableFixture current) {
        executedHandlers.add(handler);
        Map<String, @Nullable Object> params = new LinkedHashMap<>();
        states.forEach(state -> state.params().forEach(params::putIfAbsent));
        Supplier<List<Entity>> entities =
                () -> isLaterStep() ? List.of() : FixtureEntityExtractor.extract(fixture, endpoint);
        return stateScope
                .run(handler, name, states.isEmpty() ? arguments(current) : params, fixture, entities)
                .map(values -> {
                    hintAtUnknownKeys(handler, values.keySet(), params.keySet());
                    if (fixture.isStep()) {
                        Map<String, @Nullable Object> replaced = new LinkedHashMap<>(arguments(current));
                        replaced.keySet().retainAll(values.keySet());
                        replaced.putAll(params);
                        stateScope.rememberForLaterSteps(states, replaced, values);
                    }
                    return current.withStateValues(params, values);
                });
    }

    private void hintAtUnknownKeys(ProviderStateHandler handler, Set<String> returned, Set<String> params) {
        for (String key : returned) {
            if (!params.contains(key)
                    && endpoint.parameters().stream()
                            .noneMatch(parameter -> parameter.name().equals(key))) {
                resultBuilder.hints.add(
                        handler + " returned \"" + key + "\", which is no parameter of the state or the operation."
                                + NameSuggestions.hint(key, params));
            }
        }
    }

    private Map<String, @Nullable Object> arguments(ReplayableFixture replayable) {
        ObjectNode arguments = Json.object();
        for (DecodedRequest.Argument argument : context.validator
                .validateRequest(endpoint, replayable.request())
                .decodedRequest()
                .map(DecodedRequest::arguments)
                .orElse(List.of())) {
            if (argument.parameter().location() == ParameterLocation.PATH
                    || argument.parameter().location() == ParameterLocation.QUERY) {
                arguments.putIfAbsent(argument.parameter().name(), argument.value());
            }
        }
        return JavaJsonConverter.toMap(arguments);
    }
}
