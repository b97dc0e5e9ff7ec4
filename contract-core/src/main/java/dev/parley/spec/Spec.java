package dev.parley.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import java.nio.file.Path;
import java.util.List;

/**
 * A Swagger 2.0 or OpenAPI 3.0 to 3.2 description or a CTR file, in JSON or YAML, in one file or many. It is thread-safe. Only
 * Parley implements this interface, which may gain methods.
 *
 * <pre>{@code
 * Spec spec = Spec.load("castle-service.yaml");
 * }</pre>
 */
public interface Spec {
    /**
     * Loads a class-path resource, a file or a URL. The result is cached for this JVM, but a local file is read again
     * when it has changed.
     *
     * @throws dev.parley.ParleyException if it is missing or not a spec
     */
    static Spec load(String location) {
        return OpenApiSpec.load(location, ProjectContext.ofProcess());
    }

    /** Loads a file, as {@link #load(String)} does. */
    static Spec load(Path file) {
        return OpenApiSpec.load(SpecFileLocation.of(file), ProjectContext.ofProcess());
    }

    /** Parses JSON or YAML text. References to other files are relative to the working directory. */
    static Spec parse(String text) {
        SpecFileLocation source = SpecFileLocation.of(Path.of("spec"));
        return new OpenApiSpec(new SpecDocuments(source, Json.parseFile(text.getBytes(UTF_8), source.name()))
                .in(ProjectContext.ofProcess()));
    }

    /** The spec's {@code info.title}, or an empty string. */
    String title();

    /** The spec's {@code info.version}, or an empty string. */
    String version();

    /** Every operation, in the spec's order. */
    List<? extends Operation> operations();

    /**
     * Returns the operation with this {@linkplain Operation#id() id}, or with this method and path, such as {@code GET
     * /castles/{id}}.
     *
     * @throws dev.parley.ParleyException if there is none; the message suggests the most similar one
     */
    Operation operation(String name);

    /** The problems found so far, each with its file and line. The list can grow, as parts are read on first use. */
    List<String> warnings();
}
