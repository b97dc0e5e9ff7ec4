package dev.parley.interop.internal.infer.openapi;

import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.ITEM;
import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.LIST;
import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.REQUEST;
import static dev.parley.interop.internal.infer.schema.SchemaNamingContext.Kind.RESULT;
import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.isPlural;
import static dev.parley.interop.internal.infer.traffic.EnglishWordForms.splitWords;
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
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Derives names for an operation and its body schemas from its method and path. */
final class OperationNameGenerator {
    private static final Map<String, String> REASON_PHRASES = Text.pairs("""
            200=OK, 201=Created, 202=Accepted, 204=No content, 304=Not modified, 400=Bad request, 401=Unauthorized,
            403=Forbidden, 404=Not found, 405=Method not allowed, 409=Conflict, 410=Gone, 412=Precondition failed,
            415=Unsupported media type, 422=Unprocessable content, 429=Too many requests, 503=Unavailable""");

    private final ObservedOperation operation;
    private final List<String> nouns = new ArrayList<>();
    private final String action;
    private final String lastVariable;
    private final boolean isCurrentUser;

    OperationNameGenerator(ObservedOperation operation) {
        this.operation = operation;
        String path = operation.path();
        String literals = PercentEncoding.decode(path).replaceAll("\\{[^}]*}(\\.\\w+)?|\\.(json|xml)$", "");
        Collections.addAll(nouns, literals.split("[/:]"));
        nouns.removeIf(segment -> splitWords(segment).isEmpty() || segment.matches("(?i)api|rest|v\\d.{0,8}"));
        boolean endsWithVariable = path.matches(".*\\{[^}]*}(\\.\\w+)?/?");
        lastVariable = endsWithVariable ? Text.before(path.substring(path.lastIndexOf('{') + 1), '}') : "";
        isCurrentUser = nouns.size() > 1 && nouns.remove("me");
        action = !nouns.isEmpty() && EnglishWordForms.isAction(lastNoun()) ? nouns.remove(nouns.size() - 1) : "";
    }

    static String reasonPhrase(int status) {
        String general =
                status < 300 ? "Success" : status < 400 ? "Redirect" : status < 500 ? "Client error" : "Server error";
        return REASON_PHRASES.getOrDefault(Integer.toString(status), general);
    }

    /** Returns the first noun of the path, or an empty string. */
    String tag() {
        return nouns.isEmpty() ? "" : nouns.get(0);
    }

    /** Returns an id such as {@code listCastleRooms}, and adds it to {@code taken}. */
    String uniqueOperationId(Set<String> taken) {
        Stream<String> given =
                operation.samples().stream().map(call -> call.hints().operationId());
        String known = given.filter(id -> !id.isEmpty()).findFirst().orElse("");
        String defaultId = EnglishWordForms.toCamelCase(phrase());
        String suffix = lastVariable.isEmpty() ? toPascalCase(operation.method()) : "By" + toPascalCase(lastVariable);
        return EnglishWordForms.reserveUniqueName(taken, known, defaultId, defaultId + suffix);
    }

    /** Returns a summary such as "List castle rooms". */
    String summary() {
        return Text.capitalize(EnglishWordForms.toPhrase(phrase()));
    }

    private String phrase() {
        Stream<String> outer =
                nouns.stream().limit(Math.max(0, nouns.size() - 1)).map(EnglishWordForms::toSingular);
        String owners = (isCurrentUser ? " current " : " ") + outer.collect(Collectors.joining(" "));
        if (!action.isEmpty()) {
            List<String> words = splitWords(action);
            String object = operation.path().contains("{") ? toSingular(lastNoun()) : lastNoun();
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
        Stream<JsonNode> results = operation.samples().stream().map(TrafficSample::successJson);
        Predicate<JsonNode> wrapsList =
                result -> !result.has("id") && Json.values(result).anyMatch(JsonNode::isArray);
        return operation.method().equals("GET")
                && lastVariable.isEmpty()
                && results.anyMatch(result -> result.isArray() || (isPlural(lastNoun()) && wrapsList.test(result)));
    }

    private String lastNoun() {
        return nouns.isEmpty() ? "" : nouns.get(nouns.size() - 1);
    }

    private String resourceName() {
        return toPascalCase(!nouns.isEmpty() ? toSingular(lastNoun()) : action.isEmpty() ? "resource" : action);
    }

    SchemaNamingContext requestNaming() {
        String location = operation + " request";
        String specific = toPascalCase(phrase()) + "Request";
        String name = switch (operation.method()) {
            case "POST" -> "New" + resourceName();
            case "PUT" -> resourceName() + "Update";
            case "PATCH" -> resourceName() + "Patch";
            default -> specific;
        };
        return new SchemaNamingContext(REQUEST, resourceName(), action.isEmpty() ? name : specific, specific, location);
    }

    SchemaNamingContext responseNaming(int status, String type) {
        String location = operation + " " + status;
        if (status >= 400) {
            String name = MediaType.parse(type).subtype().startsWith("problem") ? "Problem" : "Error";
            return new SchemaNamingContext(
                    RESULT, name, name, toPascalCase(reasonPhrase(status).replace(" error", "")) + name, location);
        }
        String specific = toPascalCase(phrase()) + "Response";
        if (!action.isEmpty() || operation.method().equals("DELETE")) {
            return new SchemaNamingContext(RESULT, resourceName(), specific, specific, location);
        }
        boolean isGet = operation.method().equals("GET");
        if (isGet && lastVariable.isEmpty() && !isCurrentUser && !nouns.isEmpty()) {
            String name = isList() ? resourceName() + "List" : toPascalCase(lastNoun());
            return new SchemaNamingContext(LIST, resourceName(), name, specific, location);
        }
        return new SchemaNamingContext(isGet ? ITEM : LIST, resourceName(), resourceName(), specific, location);
    }
}
