package dev.parley.interop.internal.infer.openapi;

import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.ITEM;
import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.LIST;
import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.REQUEST;
import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.RESULT;
import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toPascalCase;
import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.toSingular;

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
    private static final Map<String, String> REASON_PHRASES = Text.pairs("""
            200=OK, 201=Created, 202=Accepted, 204=No content, 304=Not modified, 400=Bad request, 401=Unauthorized,
            403=Forbidden, 404=Not found, 405=Method not allowed, 409=Conflict, 410=Gone, 412=Precondition failed,
            415=Unsupported media type, 422=Unprocessable content, 429=Too many requests, 503=Unavailable""");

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
                Integer.toString(status),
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
                                ? toPascalCase(operation.method())
                                : "By" + toPascalCase(lastVariable)));
    }

    /** Returns a summary such as "List castle rooms". */
    String summary() {
        return Text.capitalize(EnglishWordForms.toPhrase(phrase()));
    }

    private String phrase() {
        String owners = (isCurrentUser ? " current " : " ")
                + nouns.stream()
                        .limit(Math.max(0, nouns.size() - 1))
                        .map(EnglishWordForms::toSingular)
                        .collect(Collectors.joining(" "));
        if (!action.isEmpty()) {
            List<String> words = EnglishWordForms.splitWords(action);
            String object =
                    lastVariable.isEmpty() && !operation.path().contains("{") ? lastNoun() : toSingular(lastNoun());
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
                + (nouns.isEmpty() ? "root" : isSingle && !isList() ? toSingular(lastNoun()) : lastNoun());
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
                ? (action.isEmpty() ? "Resource" : toPascalCase(action))
                : toPascalCase(toSingular(lastNoun()));
    }

    SchemaNamingContext requestNaming() {
        String specificName = toPascalCase(phrase()) + "Request";
        String name = !action.isEmpty()
                ? specificName
                : switch (operation.method()) {
                    case "POST" -> "New" + resourceName();
                    case "PUT" -> resourceName() + "Update";
                    case "PATCH" -> resourceName() + "Patch";
                    default -> specificName;
                };
        return new SchemaNamingContext(REQUEST, resourceName(), name, specificName, operation + " request");
    }

    SchemaNamingContext responseNaming(int status, MediaType type) {
        String location = operation + " " + status;
        if (status >= 400) {
            String name = type.subtype().startsWith("problem") ? "Problem" : "Error";
            return new SchemaNamingContext(
                    RESULT, name, name, toPascalCase(reasonPhrase(status).replace(" error", "")) + name, location);
        }
        String specificName = toPascalCase(phrase()) + "Response";
        if (!action.isEmpty() || operation.method().equals("DELETE")) {
            return new SchemaNamingContext(RESULT, resourceName(), specificName, specificName, location);
        }
        if (operation.method().equals("GET") && lastVariable.isEmpty() && !isCurrentUser && !nouns.isEmpty()) {
            return new SchemaNamingContext(
                    LIST,
                    resourceName(),
                    isList() ? resourceName() + "List" : toPascalCase(lastNoun()),
                    specificName,
                    location);
        }
        return new SchemaNamingContext(
                operation.method().equals("GET") ? ITEM : LIST, resourceName(), resourceName(), specificName, location);
    }
}
