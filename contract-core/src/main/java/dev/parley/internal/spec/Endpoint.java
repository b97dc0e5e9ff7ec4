package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.Text;
import dev.parley.spec.Operation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An operation of any OpenAPI version. Its details are read on first use, which throws if the spec is invalid. */
public final class Endpoint implements Operation {
    /** An operation as written in the spec, with the fields of its path item. */
    record Declaration(String method, String path, SpecNode node, Map<String, SpecNode> pathItem) {
        String requestPath() {
            return Text.before(Text.before(path, '#'), '?');
        }

        SpecNode security() {
            return (node.has("security") ? node : node.specRoot()).get("security");
        }

        SpecNode pathItemField(String name) {
            return pathItem.getOrDefault(name, node.withValue(MissingNode.getInstance()));
        }
    }

    private final OpenApiSpec spec;
    private final String id;
    private final Declaration declared;
    private final Lazy<OperationDetails> details;

    Endpoint(OpenApiSpec spec, String id, Declaration declared) {
        this.spec = spec;
        this.id = id;
        this.declared = declared;
        this.details = new Lazy<>(() -> OperationDetails.read(spec, declared));
    }

    public OpenApiSpec spec() {
        return spec;
    }

    public SpecNode node() {
        return declared.node();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String method() {
        return declared.method();
    }

    @Override
    public String path() {
        return declared.path();
    }

    /** The path without the {@code #} or {@code ?} suffix that some specs use to distinguish operations on one path. */
    public String requestPath() {
        return declared.requestPath();
    }

    @Override
    public String summary() {
        return node().text("summary");
    }

    @Override
    public boolean isDeprecated() {
        return node().flag("deprecated");
    }

    /** The base paths of its servers, without a trailing slash. {@code {}} is a variable that may have any value. */
    public List<String> basePaths() {
        return ServerBasePaths.of(servers());
    }

    /** The most specific {@code servers} list, or Swagger's {@code basePath}. */
    public SpecNode servers() {
        SpecNode root = spec.documents().root();
        if (spec.isSwagger()) {
            return root.get("basePath");
        }
        SpecNode own =
                node().get("servers").value().isEmpty() ? declared.pathItemField("servers") : node().get("servers");
        return own.value().isEmpty() ? root.get("servers") : own;
    }

    /** The parameters of the operation and its path item, and a string parameter for each undeclared path variable. */
    public List<Parameter> parameters() {
        return details.get().parameters();
    }

    public Optional<DeclaredRequestBody> requestBody() {
        return details.get().requestBody();
    }

    /** The media types of the request body. Empty if the spec declares none. */
    public List<DeclaredContent> requestContents() {
        return requestBody().map(DeclaredRequestBody::contents).orElse(List.of());
    }

    /**
     * The alternative security requirements. All the schemes of one requirement must be present. If a requirement or
     * the whole list is empty, no credential is needed.
     */
    public List<List<SecurityScheme>> security() {
        return details.get().security();
    }

    /** The operation's {@code security}, or else the spec's. */
    public SpecNode securityNode() {
        return declared.security();
    }

    /** Whether it also declares {@code Authorization} as a parameter, which suggests a custom format of the header. */
    public boolean hasAuthorizationParameter() {
        return details.get().hasAuthorizationParameter();
    }

    /** The declared responses, in the spec's order. */
    public List<DeclaredResponse> declaredResponses() {
        return details.get().responses();
    }

    /** The keys of the declared responses, such as {@code 200} and {@code 4XX}. */
    public List<String> responseKeys() {
        return declaredResponses().stream().map(DeclaredResponse::key).toList();
    }

    /** Returns the response declared for this exact status, or else for its range, or else the default. */
    public Optional<DeclaredResponse> declaredResponse(int status) {
        DeclaredResponse best = null;
        for (DeclaredResponse response : declaredResponses()) {
            if (response.matchScore(status) > (best == null ? 0 : best.matchScore(status))) {
                best = response;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The media types of the response for this status. Empty if the spec declares no such response. */
    public List<DeclaredContent> responseContents(int status) {
        return declaredResponse(status).map(DeclaredResponse::contents).orElse(List.of());
    }

    public List<Parameter> responseHeaders(int status) {
        return declaredResponse(status).map(DeclaredResponse::headers).orElse(List.of());
    }

    /** The lowest declared 2xx or 3xx status, or else 200. */
    public int successStatus() {
        DeclaredResponse success = preferredNonError();
        return success == null ? 200 : success.status();
    }

    private @Nullable DeclaredResponse preferredNonError() {
        DeclaredResponse best = null;
        for (DeclaredResponse response : declaredResponses()) {
            if (response.status() < 400 && (best == null || response.preferenceRank() < best.preferenceRank())) {
                best = response;
            }
        }
        return best;
    }

    /** Whether it may respond with this status. Many specs declare only errors, or nothing, and imply the success. */
    public boolean allowsStatus(int status) {
        return declaredResponse(status).isPresent()
                || declaredResponses().isEmpty()
                || (status / 100 == 2 && preferredNonError() == null);
    }

    /** Such as {@code GET /castles/{id}}. */
    @Override
    public String toString() {
        return method() + " " + path();
    }
}
