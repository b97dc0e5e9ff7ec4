package dev.parley.internal.spec;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.Lazy;
import dev.parley.internal.document.Node;
import dev.parley.internal.text.Text;
import dev.parley.spec.Operation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An operation, alike for every OpenAPI version. Its parts are read on first use, and may throw {@link SpecFlaw}. */
public final class Endpoint implements Operation {
    /** An operation as it stands in the spec, with the fields of its path item. */
    record Declaration(String method, String path, Node node, Map<String, Node> pathItem) {
        /** A field of the path item. */
        Node shared(String name) {
            return pathItem.getOrDefault(name, node.standIn(MissingNode.getInstance()));
        }
    }

    private final OpenApi spec;
    private final String id;
    private final Declaration declared;
    private final Lazy<Parts> parts;

    Endpoint(OpenApi spec, String id, Declaration declared) {
        this.spec = spec;
        this.id = id;
        this.declared = declared;
        this.parts = new Lazy<>(() -> new Parts(spec, declared));
    }

    /** The inside of an operation that a user holds. */
    public static Endpoint of(Operation operation) {
        return (Endpoint) operation;
    }

    public OpenApi spec() {
        return spec;
    }

    public Node node() {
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

    /** The path without the {@code #} or {@code ?} part by which some specs tell operations of one path apart. */
    public String wirePath() {
        return Text.before(Text.before(path(), '#'), '?');
    }

    @Override
    public String summary() {
        return node().text("summary");
    }

    @Override
    public boolean isDeprecated() {
        return node().flag("deprecated");
    }

    /** The paths of its servers, without a last slash. {@code {}} stands for a variable that may be anything. */
    public List<String> basePaths() {
        return BasePaths.of(servers());
    }

    /** The nearest {@code servers} list, or Swagger's {@code basePath}. */
    public Node servers() {
        Node root = spec.documents().root();
        if (spec.isSwagger()) {
            return root.get("basePath");
        }
        Node own = node().get("servers").value().isEmpty() ? declared.shared("servers") : node().get("servers");
        return own.value().isEmpty() ? root.get("servers") : own;
    }

    /** Its own and its path's parameters. A path variable that the spec fails to declare is among them, as text. */
    public List<Parameter> parameters() {
        return parts.get().parameters();
    }

    public Optional<RequestBody> requestBody() {
        return parts.get().requestBody();
    }

    /** The ways to authenticate, each a set of schemes that must all be present. An empty way, or none, needs nothing. */
    public List<List<SecurityScheme>> security() {
        return parts.get().security();
    }

    /** Whether it lists {@code Authorization} as a parameter too, so that its authors may have a form of their own in mind. */
    public boolean describesAuthorization() {
        return parts.get().describesAuthorization();
    }

    /** The declared responses, in the spec's order. */
    public List<Answer> answers() {
        return parts.get().answers();
    }

    /** The response that describes a status: its own, else its range's, else the default. */
    public Optional<Answer> answer(int status) {
        Answer best = null;
        for (Answer answer : answers()) {
            if (answer.fit(status) > (best == null ? 0 : best.fit(status))) {
                best = answer;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The status of its usual answer: the lowest declared 2xx or 3xx, else 200. */
    public int usualStatus() {
        Answer usual = null;
        for (Answer answer : answers()) {
            usual = usual == null || answer.oddness() < usual.oddness() ? answer : usual;
        }
        return usual == null || declaresOnlyErrors() ? 200 : usual.status();
    }

    /** Whether it may answer with this status. Many specs list only errors, or nothing, and leave the success unsaid. */
    public boolean mayAnswer(int status) {
        return answer(status).isPresent() || answers().isEmpty() || (status / 100 == 2 && declaresOnlyErrors());
    }

    private boolean declaresOnlyErrors() {
        for (Answer answer : answers()) {
            if (answer.status() < 400) {
                return false;
            }
        }
        return true;
    }

    /** Such as {@code GET /castles/{id}}. */
    @Override
    public String toString() {
        return method() + " " + path();
    }
}
