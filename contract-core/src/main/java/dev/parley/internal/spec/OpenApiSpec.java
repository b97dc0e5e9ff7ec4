package dev.parley.internal.spec;

import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecFileLocation;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.schema.SchemaCache;
import dev.parley.internal.spec.Endpoint.Declaration;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A loaded spec. Loading only lists the operations, and each operation reads its details on first use. */
public final class OpenApiSpec implements Spec {
    private static final Set<String> METHODS = Text.wordSet("get put post delete options head patch trace query");

    private final SpecDocuments documents;
    private final SchemaCache schemas = new SchemaCache();
    private final List<Endpoint> endpoints;
    private final Map<String, Endpoint> byId = new LinkedHashMap<>();
    private final Lazy<Map<String, SecurityScheme>> securitySchemes;
    private final Lazy<OperationRouter> router;

    public OpenApiSpec(SpecDocuments documents) {
        documents.reportCtrProblems();
        this.documents = documents;
        List<Declaration> declared = readDeclarations(documents.root().get("paths"));
        List<String> ids = OperationIdAssigner.assign(declared);
        for (int i = 0; i < declared.size(); i++) {
            byId.put(ids.get(i), new Endpoint(this, ids.get(i), declared.get(i)));
        }
        this.endpoints = List.copyOf(byId.values());
        this.securitySchemes = new Lazy<>(() -> SecurityScheme.readAll(documents.root()));
        this.router = new Lazy<>(() -> new OperationRouter(endpoints));
    }

    /** Reads a spec without using the cache. */
    public static OpenApiSpec read(SpecFileLocation source, ProjectContext project) {
        return new OpenApiSpec(SpecDocuments.read(source, project));
    }

    /** Returns the project's cached spec. A local file is read again when it has changed. */
    public static OpenApiSpec load(SpecFileLocation source, ProjectContext project) {
        return LoadedSpecCache.get(source, project);
    }

    /** Loads a URL, a class-path resource or a file of the project, through the cache. */
    public static OpenApiSpec load(String location, ProjectContext project) {
        return load(SpecFileLocation.find(location, project), project);
    }

    /** Reads a URL, a class-path resource or a file of the project, without using the cache. */
    public static OpenApiSpec read(String location, ProjectContext project) {
        return read(SpecFileLocation.find(location, project), project);
    }

    /** Sends this spec's earlier and later warnings to the project. */
    public OpenApiSpec in(ProjectContext project) {
        documents.in(project);
        return this;
    }

    /** Casts a public spec to its implementation. */
    public static OpenApiSpec of(Spec spec) {
        return (OpenApiSpec) spec;
    }

    public SpecDocuments documents() {
        return documents;
    }

    public SchemaCache schemas() {
        return schemas;
    }

    public OperationRouter router() {
        return router.get();
    }

    public Map<String, SecurityScheme> securitySchemes() {
        return securitySchemes.get();
    }

    /** The entry file's name in messages. */
    public String name() {
        return documents.root().document().name();
    }

    public boolean isSwagger() {
        return documents.version() == OpenApiVersion.SWAGGER_2;
    }

    @Override
    public String title() {
        return documents.root().get("info").text("title");
    }

    @Override
    public String version() {
        return documents.root().get("info").text("version");
    }

    @Override
    public List<Endpoint> operations() {
        return endpoints;
    }

    @Override
    public Endpoint operation(String name) {
        return find(name)
                .orElseThrow(() -> new ParleyException(name() + " has no operation \"" + name + "\"."
                        + NameSuggestions.hint(name, name.contains(" /") ? nearestByPath(name) : byId.keySet())
                        + " `parley generate SPEC --list` shows them all."));
    }

    private List<String> nearestByPath(String name) {
        return router().nearest(Text.before(name, ' '), Text.after(name, ' ')).map(Endpoint::toString).stream()
                .toList();
    }

    /** The operation with this id, or this method and path. */
    public Optional<Endpoint> find(String name) {
        return Optional.ofNullable(byId.get(name))
                .or(() -> endpoints.stream()
                        .filter(endpoint -> endpoint.toString().equals(name))
                        .findFirst());
    }

    @Override
    public List<String> warnings() {
        return documents.warnings();
    }

    @Override
    public String toString() {
        return name();
    }

    private static List<Declaration> readDeclarations(SpecNode paths) {
        List<Declaration> declared = new ArrayList<>();
        for (SpecNode item : paths.resolvedOrMissing().members()) {
            if (item.key().startsWith("/")) {
                addDeclarations(item.key(), pathItem(item), declared);
            } else if (!item.key().startsWith("x-")) {
                item.warn("the path \"" + item.key() + "\" is left out, since it does not start with a slash.");
            }
        }
        return declared;
    }

    /** Returns a path item's fields by name. Those next to its {@code $ref} override the referenced ones. */
    private static Map<String, SpecNode> pathItem(SpecNode item) {
        Map<String, SpecNode> fields = new LinkedHashMap<>();
        item.resolvedOrMissing().members().forEach(field -> fields.put(field.key(), field));
        item.members().forEach(field -> fields.put(field.key(), field));
        return fields;
    }

    private static void addDeclarations(String path, Map<String, SpecNode> item, List<Declaration> declared) {
        for (SpecNode field : item.values()) {
            boolean isList = field.key().equals("additionalOperations");
            for (SpecNode operation :
                    isList ? field.members() : METHODS.contains(field.key()) ? List.of(field) : List.<SpecNode>of()) {
                SpecNode resolved = operation.resolvedOrMissing();
                if (resolved.value().isObject()) {
                    declared.add(new Declaration(operation.key().toUpperCase(Locale.ROOT), path, resolved, item));
                } else if (resolved.exists()) {
                    operation.warn("this operation is left out, since it is not an object.");
                }
            }
        }
    }
}
