package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.infer.paths.ObservedOperation;
import dev.parley.interop.internal.infer.schema.SchemaNamingContext;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Derives names for an operation and its body schemas from its method and path. */
public final class OperationNameGenerator {
    private static final Map<Integer, String> REASON_PHRASES = Map.ofEntries(
            Map.entry(200, "OK"),
            Map.entry(201, "Created"),
            Map.entry(202, "Accepted"),
            Map.entry(204, "No content"),
            Map.entry(304, "Not modified"),
            Map.entry(400, "Bad request"),
            Map.entry(401, "Unauthorized"),
            Map.entry(403, "Forbidden"),
            Map.entry(404, "Not found"),
            Map.entry(405, "Method not allowed"),
            Map.entry(409, "Conflict"),
            Map.entry(410, "Gone"),
            Map.entry(412, "Precondition failed"),
            Map.entry(415, "Unsupported media type"),
            Map.entry(422, "Unprocessable content"),
            Map.entry(429, "Too many requests"),
            Map.entry(503, "Unavailable"));

    private final ObservedOperation operation;
    private final List<String> nouns = new ArrayList<>();
    private final String action;
    private final String lastVariable;
    private final boolean isCurrentUser;

    public OperationNameGenerator(ObservedOperation operation) {
        this.operation = operation;
        String path = operation.path();
        Stream.of(PercentEncoding.decode(path)
                        .replaceAll("\\{[^}]*}(\\.\\w+)?|\\.(json|xml)$", "")
                        .split("[/:]"))
                .filter(segment ->
                        !EnglishWordForms.splitWords(segment).isEmpty() && !segment.matches("(?i)api|rest|v\\d.{0,8}"))
                .forEach(nouns::add);
        lastVariable = path.matches(".*\\{[^}]*}(\\.\\w+)?/?")
                ? Text.before(path.substring(path.lastIndexOf('{') + 1), '}')
                : "";
        isCurrentUser = nouns.size() > 1 && nouns.remove("me");
        action = !nouns.isEmpty() && EnglishWordForms.isAction(lastNoun()) ? nouns.remove(nouns.size() - 1) : "";
    }

    static String reasonPhrase(int status) {
        return REASON_PHRASES.getOrDefault(
                status,
                status < 300 ? "Success" : status < 400 ? "Redirect" : status < 500 ? "Client error" : "Server error");
    }

    /** Returns the first noun of the path, or an empty string. */
    String tag() {
        return nouns.isEmpty() ? "" : nouns.get(0);
    }

    /** Returns an id such as {@code listCastleRooms}, and adds it to {@code taken}. */
    String uniqueOperationId(Set<String> taken) {
        String known = operation.samples().stream()
                .map(sample -> sample.hints().operationId())
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
        String defaultId = EnglishWordForms.toCamelCase(phrase());
        return EnglishWordForms.reserveUniqueName(
                taken,
                known,
                defaultId,
                defaultId
                        + (lastVariable.isEmpty()
                                ? EnglishWordForms.toPascalCase(operation.method())
                                : "By" + EnglishWordForms.toPascalCase(lastVariable)));
    }

    /** Returns a summary such as "List castle rooms". */
    String summary() {
        String words = String.join(" ", EnglishWordForms.splitWords(phrase()));
        return Text.capitalize(words);
    }

    private String phrase() {
        String owners = (isCurrentUser ? " current " : " ")
                + nouns.stream()
                        .limit(Math.max(0, nouns.size() - 1))
                        .map(EnglishWordForms::toSingular)
                        .collect(Collectors.joining(" "));
        if (!action.isEmpty()) {
            List<String> words = EnglishWordForms.splitWords(action);
            String object = lastVariable.isEmpty() && !operation.path().contains("{")
                    ? lastNoun()
                    : EnglishWordForms.toSingular(lastNoun());
            return words.get(0) + owners + " " + (object.equals("auth") ? "" : object) + " "
                    + String.join(" ", words.subList(1, words.size()));
        }
        String verb = switch (operation.method()) {
            case "GET" -> isList() ? "list" : "get";
            case "POST" -> lastVariable.isEmpty() ? "create" : "post";
            case "PUT" -> "update";
            case "HEAD" -> "check";
            default -> operation.method().toLowerCase(Locale.ROOT);
        };
        boolean isSingle = verb.equals("create") || isCurrentUser || !lastVariable.isEmpty();
        return verb + owners + " "
                + (nouns.isEmpty()
                        ? "root"
                        : isSingle && !isList() ? EnglishWordForms.toSingular(lastNoun()) : lastNoun());
    }

    private boolean isList() {
        return operation.method().equals("GET")
                && lastVariable.isEmpty()
                && operation.samples().stream()
                        .map(TrafficSample::successJson)
                        .anyMatch(result -> result.isArray()
                                || (EnglishWordForms.isPlural(lastNoun())
                                        && !result.has("id")
                                        && Json.values(result).anyMatch(JsonNode::isArray)));
    }

    private String lastNoun() {
        return nouns.isEmpty() ? "" : nouns.get(nouns.size() - 1);
    }

    private String resourceName() {
        return nouns.isEmpty()
                ? (action.isEmpty() ? "Resource" : EnglishWordForms.toPascalCase(action))
                : EnglishWordForms.toPascalCase(EnglishWordForms.toSingular(lastNoun()));
    }

    SchemaNamingContext requestNaming() {
        String specificName = EnglishWordForms.toPascalCase(phrase()) + "Request";
        String name = !action.isEmpty()
                ? specificName
                : switch (operation.method()) {
                    case "POST" -> "New" + resourceName();
                    case "PUT" -> resourceName() + "Update";
                    case "PATCH" -> resourceName() + "Patch";
                    default -> specificName;
                };
        return new SchemaNamingContext(
                SchemaNamingContext.Kind.REQUEST, resourceName(), name, specificName, operation + " request");
    }

    SchemaNamingContext responseNaming(int status, MediaType type) {
        String location = operation + " " + status;
        if (status >= 400) {
            String name = type.subtype().startsWith("problem") ? "Problem" : "Error";
            return new SchemaNamingContext(
                    SchemaNamingContext.Kind.RESULT,
                    name,
                    name,
                    EnglishWordForms.toPascalCase(reasonPhrase(status).replace(" error", "")) + name,
                    location);
        }
        String specificName = EnglishWordForms.toPascalCase(phrase()) + "Response";
        if (!action.isEmpty() || operation.method().equals("DELETE")) {
            return new SchemaNamingContext(
                    SchemaNamingContext.Kind.RESULT, resourceName(), specificName, specificName, location);
        }
        if (operation.method().equals("GET") && lastVariable.isEmpty() && !isCurrentUser && !nouns.isEmpty()) {
            return new SchemaNamingContext(
                    SchemaNamingContext.Kind.LIST,
                    resourceName(),
                    isList() ? resourceName() + "List" : EnglishWordForms.toPascalCase(lastNoun()),
                    specificName,
                    location);
        }
        return new SchemaNamingContext(
                operation.method().equals("GET") ? SchemaNamingContext.Kind.ITEM : SchemaNamingContext.Kind.LIST,
                resourceName(),
                resourceName(),
                specificName,
                location);
    }
}
