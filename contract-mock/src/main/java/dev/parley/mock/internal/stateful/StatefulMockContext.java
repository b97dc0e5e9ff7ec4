package dev.parley.mock.internal.stateful;

import dev.parley.http.Headers;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.http.sequence.SequenceRecorder;
import dev.parley.internal.generation.GeneratedResponse;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.generation.value.SchemaValueGenerator;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.mock.internal.stateful.collection.RestCollectionCatalog;
import dev.parley.mock.internal.stateful.resource.CrudRequest;
import dev.parley.mock.internal.stateful.resource.InMemoryResourceStore;
import java.util.Optional;

/** The data that a stateful mock derives from a spec. It contains no resources, so any number of tests can share it. */
public final class StatefulMockContext {
    /** Shared by all mocks, so that later tests reuse the generated responses. */
    private static final ResponseGenerator DEFAULT_RESPONSES = new ResponseGenerator(GenerationMode.DEFAULT);

    final OpenApiValidator validator;
    final ResponseSchemaAdapter adapter;
    final GenerationMode mode;

    private final ResponseGenerator responses;
    private final Lazy<RestCollectionCatalog> catalog;

    public StatefulMockContext(OpenApiValidator validator, GenerationMode mode) {
        this.validator = validator;
        this.mode = mode;

        this.responses = mode.equals(GenerationMode.DEFAULT) ? DEFAULT_RESPONSES : new ResponseGenerator(mode);
        this.adapter = new ResponseSchemaAdapter(SchemaValueGenerator.of(mode.minimal()));
        this.catalog = new Lazy<>(() -> new RestCollectionCatalog(validator.spec()));
    }

    /** Returns an empty state for one test. */
    public StatefulMockState newState() {
        return new StatefulMockState(this, new InMemoryResourceStore(), new SequenceRecorder(validator.secrets()));
    }

    /** Synchronized because all tests must see one instance, and racing threads could each compute the lazy value. */
    synchronized RestCollectionCatalog catalog() {
        return catalog.get();
    }

    GeneratedResponse defaultResponse(CrudRequest request, int status) {
        AcceptHeader accept = AcceptHeader.of(request.http().headers());
        return responses.generate(request.endpoint(), Optional.of(request.decoded()), status, accept, Optional.empty());
    }

    GeneratedResponse defaultResponse(Endpoint endpoint, int status) {
        return responses.generate(endpoint, Optional.empty(), status, AcceptHeader.of(Headers.of()), Optional.empty());
    }
}
