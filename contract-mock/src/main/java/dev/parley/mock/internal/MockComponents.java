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

/** The parts of a mock that do not depend on a socket or a test: the request handler and the recorder. */
public record MockComponents(
        String provider,
        MockRequestHandler handler,
        MockRecorder recorder,
        GenerationMode mode,
        ProjectContext project,
        Optional<StatefulMockContext> statefulContext) {

    public static MockComponents of(MockOptions options, boolean hasTests) {
        ProjectContext project = options.project();
        MockStorage storage = MockStorage.of(options.provider, project);
        Store store = storage.store();
        OpenApiValidator validator = OpenApiValidator.of(options.loadSpec(storage), project);
        GenerationMode mode = new GenerationMode(options.seed, options.minimal, true);
        // A test that sets a seed or minimal mode must get that data, not another test's approved fixture.
        boolean hasCustomData = !mode.equals(GenerationMode.DEFAULT);
        Optional<MockFixtureMatcher> fixtures = options.useFixtures && !hasCustomData
                ? Optional.of(new MockFixtureMatcher(store, options.provider, validator)
                        .forEnvironment(project.get(Setting.ENVIRONMENT)))
                : Optional.empty();
        MockRecorder recorder = new MockRecorder(options.provider, validator, storage, project);
        storage.prefetch(fixtures.isPresent(), hasTests && !recorder.isOff());
        return new MockComponents(
                options.provider,
                new MockRequestHandler(
                        validator,
                        new ResponseComposer(validator, mode),
                        fixtures,
                        new CorsPolicy(project),
                        options.validateRequests,
                        options.validateResponses,
                        hasCustomData),
                recorder,
                mode,
                project,
                options.stateful ? Optional.of(new StatefulMockContext(validator, mode, "http")) : Optional.empty());
    }

    public OpenApiSpec spec() {
        return handler.validator().spec();
    }

    public Optional<StatefulMockState> newState() {
        return statefulContext.isEmpty()
                ? Optional.empty()
                : Optional.of(statefulContext.get().newState());
    }
}
