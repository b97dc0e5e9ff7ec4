package dev.parley.mock.internal;

import dev.parley.internal.fixture.http.serving.MockFixtureMatcher;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.mock.internal.recording.MockRecorder;
import dev.parley.mock.internal.recording.MockStorage;
import dev.parley.mock.internal.response.CorsPolicy;
import dev.parley.mock.internal.response.MockRequestHandler;
import dev.parley.mock.internal.response.ResponseComposer;
import dev.parley.mock.internal.stateful.StatefulMockContext;
import dev.parley.mock.internal.stateful.StatefulMockState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of a mock that do not depend on a socket or a test: the request handler and the recorder. */
public record MockComponents(
        String provider,
        MockRequestHandler handler,
        MockRecorder recorder,
        GenerationMode mode,
        ProjectContext project,
        @Nullable StatefulMockContext stateful) {

    public static MockComponents of(MockOptions options, boolean hasTests) {
        ProjectContext project = options.project();
        MockStorage storage = MockStorage.of(options.provider, project);
        Store store = storage.store();
        OpenApiValidator validator = OpenApiValidator.of(options.loadSpec(storage), project);
        GenerationMode mode = new GenerationMode(options.seed, options.minimal, true);
        // A test that sets a seed or minimal mode must get that data, not another test's approved fixture.
        boolean hasCustomData = !mode.equals(GenerationMode.DEFAULT);
        Optional<MockFixtureMatcher> fixtures = options.useFixtures && !hasCustomData
                ? Optional.of(
                        new MockFixtureMatcher(store, options.provider, validator, project.get(Setting.ENVIRONMENT)))
                : Optional.empty();
        MockRecorder recorder = new MockRecorder(options.provider, validator, storage);
        storage.prefetch(fixtures.isPresent(), hasTests && !recorder.isOff());
        ResponseComposer composer = new ResponseComposer(validator, mode);
        CorsPolicy cors = new CorsPolicy(project);
        MockRequestHandler handler = new MockRequestHandler(
                validator,
                composer,
                fixtures,
                cors,
                options.validateRequests,
                options.validateResponses,
                hasCustomData);
        StatefulMockContext stateful = options.stateful ? new StatefulMockContext(validator, mode) : null;
        return new MockComponents(options.provider, handler, recorder, mode, project, stateful);
    }

    public OpenApiSpec spec() {
        return handler.validator().spec();
    }

    public Optional<StatefulMockState> newState() {
        return stateful == null ? Optional.empty() : Optional.of(stateful.newState());
    }
}
