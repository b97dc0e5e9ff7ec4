package dev.parley.tasks.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.fixture.review.FixtureReviewer;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A project folder with a spec and a store. */
public final class CastleProject {
    public static final String SPEC = """
            openapi: 3.0.3
            info: {title: Castles, version: 1.0.0}
            paths:
              /castles/{id}:
                get:
                  operationId: getCastle
                  parameters: [{name: id, in: path, required: true, schema: {type: string}}]
                  responses:
                    '404': {description: None.}
                    '200':
                      description: A castle.
                      content:
                        application/json:
                          schema: {type: object, required: [name], properties: {name: {type: string}}}
            """;

    public final Path folder;
    public final Store store;
    public final ProjectContext context;

    public CastleProject(Path folder) {
        this.folder = folder;
        this.context = ProjectContext.of(
                folder, Map.of(Setting.STORE.key(), folder.resolve("contracts").toString()), warning -> {});
        this.store = StoreFactory.open(context);
    }

    /** Returns the file's absolute path. */
    public String write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A call of the consumer "web", which reads the name. */
    public static NewFixture call(int castle) {
        Exchange exchange = new Exchange(
                Request.of("GET", "/castles/" + castle),
                Response.of(200).withBody("application/json", "{\"name\": \"Chambord\"}"));
        return new NewFixture("castles", "web", exchange, List.of(), 3, "")
                .expecting((ObjectNode) Json.parse("{\"$.name\": {\"type\": \"string\"}}"));
    }

    public StoredFixture draft(int castle) {
        return call(castle).addTo(store, OpenApiValidator.of(OpenApiSpec.of(Spec.parse(SPEC)), context));
    }

    public StoredFixture approved(int castle) {
        return new FixtureReviewer(store)
                .approve(List.of(draft(castle)), "ann", ProjectContext.ofProcess())
                .get(0);
    }

    public StoredFixture reload(StoredFixture fixture) {
        return new FixtureRepository(store).getByIdPrefix(fixture.id());
    }
}
