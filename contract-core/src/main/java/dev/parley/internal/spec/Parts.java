package dev.parley.internal.spec;

import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The parameters, request body, security requirements and responses of an operation, read from either Swagger or
 * OpenAPI 3.
 */
final class Parts {
    /** OpenAPI 3's Parameter Object says that a header parameter with one of these names is ignored. */
    private static final Set<String> RESERVED_HEADERS = Set.of("accept", "content-type", "authorization");

    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]+)\\}");

    private final List<Parameter> parameters;
    private final Optional<RequestBody> requestBody;
    private final List<List<SecurityScheme>> security;
    private final boolean describesAuthorization;
    private final List<Answer> answers;

    Parts(OpenApi spec, Endpoint.Declaration declared) {
        List<Node> listed = listedParameters(declared);
        Contents contents = new Contents(spec, declared.node());
        this.parameters = readParameters(spec, declared, listed);
        this.requestBody = contents.requestBody(listed);
        this.security = readSecurity(spec, declared.node());
        this.describesAuthorization =
                listed.stream().anyMatch(parameter -> parameter.text("name").equalsIgnoreCase("Authorization"));
        this.answers = readAnswers(declared.node(), contents);
    }

    List<Parameter> parameters() {
        return parameters;
    }

    Optional<RequestBody> requestBody() {
        return requestBody;
    }

    List<List<SecurityScheme>> security() {
        return security;
    }

    boolean describesAuthorization() {
        return describesAuthorization;
    }

    List<Answer> answers() {
        return answers;
    }

    /** The path item's parameters, overridden by the operation's own. */
    private static List<Node> listedParameters(Endpoint.Declaration declared) {
        Map<String, Node> byPlace = new LinkedHashMap<>();
        for (Node list : List.of(declared.shared("parameters"), declared.node().get("parameters"))) {
            if (list.exists()
                    && !list.value().isNull()
                    && !list.resolved().value().isArray()) {
                throw list.flaw("\"parameters\" must be a list. Start each one with a dash.");
            }
            for (Node entry : list.resolved().items()) {
                Node parameter = entry.resolved();
                String name = parameter.text("name");
                byPlace.put(
                        parameter.text("in") + " "
                                + (parameter.text("in").equals("header") ? name.toLowerCase(Locale.ROOT) : name),
                        parameter);
            }
        }
        return List.copyOf(byPlace.values());
    }

    private static List<Parameter> readParameters(OpenApi spec, Endpoint.Declaration declared, List<Node> listed) {
        Set<String> unmatched = new LinkedHashSet<>();
        VARIABLE.matcher(Text.before(Text.before(declared.path(), '#'), '?'))
                .results()
                .forEach(variable -> unmatched.add(variable.group(1)));
        List<Parameter> parameters = new ArrayList<>();
        for (Node node : listed) {
            String in = node.text("in");
            String name = node.text("name");
            if (in.equals("path") && !unmatched.remove(name)) {
                node.warn("the path " + declared.path() + " has no {" + name + "}, so this parameter is not checked.");
            } else if (!isReadElsewhere(spec, in, name)) {
                parameters.add(Parameter.read(spec, node, name, Place.of(node), Direction.REQUEST));
            }
        }
        for (String name : unmatched) {
            Node plain = declared.node().standIn(Json.object());
            parameters.add(Parameter.read(spec, plain, name, Place.PATH, Direction.REQUEST));
        }
        return List.copyOf(parameters);
    }

    private static boolean isReadElsewhere(OpenApi spec, String in, String name) {
        if (spec.isSwagger()) {
            return in.equals("body") || in.equals("formData");
        }
        return in.equals("header") && RESERVED_HEADERS.contains(name.toLowerCase(Locale.ROOT));
    }

    private static List<List<SecurityScheme>> readSecurity(OpenApi spec, Node operation) {
        List<List<SecurityScheme>> ways = new ArrayList<>();
        for (Node way : (operation.has("security")
                        ? operation
                        : spec.documents().root())
                .get("security")
                .items()) {
            List<SecurityScheme> schemes = new ArrayList<>();
            for (Node required : way.members()) {
                SecurityScheme scheme = spec.securitySchemes().get(required.key());
                if (scheme == null) {
                    required.warn("no security scheme is named \"" + required.key() + "\", so it is not checked.");
                } else {
                    schemes.add(scheme);
                }
            }
            ways.add(List.copyOf(schemes));
        }
        return List.copyOf(ways);
    }

    private static List<Answer> readAnswers(Node operation, Contents contents) {
        List<Answer> answers = new ArrayList<>();
        for (Node response : operation.get("responses").resolved().members()) {
            if (response.key().matches("[1-5](\\d\\d|XX|xx)|default")) {
                answers.add(new Answer(response, contents));
            } else if (!response.key().startsWith("x-")) {
                response.warn("\"" + response.key()
                        + "\" is not a status, a range such as 4XX or default, so it is left out.");
            }
        }
        return List.copyOf(answers);
    }
}
