package dev.parley.interop.internal.infer.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.wire.MediaType;
import dev.parley.interop.internal.infer.paths.Observed;
import dev.parley.interop.internal.infer.schema.Role;
import dev.parley.interop.internal.infer.traffic.Nouns;
import dev.parley.interop.internal.infer.traffic.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Derives names for an operation and its body schemas from its method and path. */
public final class Naming {
    private static final Map<Integer, String> REASONS = Map.ofEntries(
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

    private final Observed operation;
    private final List<String> nouns = new ArrayList<>();
    private final String action;
    private final String lastVariable;
    private final boolean isCurrent;

    public Naming(Observed operation) {
        this.operation = operation;
        String path = operation.path();
        Stream.of(Percent.decode(path)
                        .replaceAll("\\{[^}]*}(\\.\\w+)?|\\.(json|xml)$", "")
                        .split("[/:]"))
                .filter(piece -> !Nouns.words(piece).isEmpty() && !piece.matches("(?i)api|rest|v\\d.{0,8}"))
                .forEach(nouns::add);
        lastVariable = path.matches(".*\\{[^}]*}(\\.\\w+)?/?")
                ? Text.before(path.substring(path.lastIndexOf('{') + 1), '}')
                : "";
        isCurrent = nouns.size() > 1 && nouns.remove("me");
        action = !nouns.isEmpty() && Nouns.isAction(last()) ? nouns.remove(nouns.size() - 1) : "";
    }

    static String reason(int status) {
        return REASONS.getOrDefault(
                status,
                status < 300 ? "Success" : status < 400 ? "Redirect" : status < 500 ? "Client error" : "Server error");
    }

    /** Returns the first noun of the path, or an empty string. */
    String tag() {
        return nouns.isEmpty() ? "" : nouns.get(0);
    }

    /** Returns an id such as {@code listCastleRooms}, and adds it to {@code taken}. */
    String id(Set<String> taken) {
        String known = operation.samples().stream()
                .map(sample -> sample.hints().operationId())
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
        String usual = Nouns.camel(phrase());
        return Nouns.unique(
                taken,
                known,
                usual,
                usual
                        + (lastVariable.isEmpty()
                                ? Nouns.pascal(operation.method())
                                : "By" + Nouns.pascal(lastVariable)));
    }

    /** Returns a summary such as "List castle rooms". */
    String summary() {
        String words = String.join(" ", Nouns.words(phrase()));
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private String phrase() {
        String owners = (isCurrent ? " current " : " ")
                + nouns.stream()
                        .limit(Math.max(0, nouns.size() - 1))
                        .map(Nouns::singular)
                        .collect(Collectors.joining(" "));
        if (!action.isEmpty()) {
            List<String> words = Nouns.words(action);
            String object = lastVariable.isEmpty() && !operation.path().contains("{") ? last() : Nouns.singular(last());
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
        boolean isOne = verb.equals("create") || isCurrent || !lastVariable.isEmpty();
        return verb + owners + " " + (nouns.isEmpty() ? "root" : isOne && !isList() ? Nouns.singular(last()) : last());
    }

    private boolean isList() {
        return operation.method().equals("GET")
                && lastVariable.isEmpty()
                && operation.samples().stream()
                        .map(Sample::result)
                        .anyMatch(result -> result.isArray()
                                || (Nouns.isPlural(last())
                                        && !result.has("id")
                                        && Json.values(result).anyMatch(JsonNode::isArray)));
    }

    private String last() {
        return nouns.isEmpty() ? "" : nouns.get(nouns.size() - 1);
    }

    private String resource() {
        return nouns.isEmpty()
                ? (action.isEmpty() ? "Resource" : Nouns.pascal(action))
                : Nouns.pascal(Nouns.singular(last()));
    }

    Role request() {
        String own = Nouns.pascal(phrase()) + "Request";
        String name = !action.isEmpty()
                ? own
                : switch (operation.method()) {
                    case "POST" -> "New" + resource();
                    case "PUT" -> resource() + "Update";
                    case "PATCH" -> resource() + "Patch";
                    default -> own;
                };
        return new Role(Role.Kind.REQUEST, resource(), name, own, operation + " request");
    }

    Role response(int status, MediaType type) {
        String where = operation + " " + status;
        if (status >= 400) {
            String name = type.subtype().startsWith("problem") ? "Problem" : "Error";
            return new Role(
                    Role.Kind.RESULT, name, name, Nouns.pascal(reason(status).replace(" error", "")) + name, where);
        }
        String own = Nouns.pascal(phrase()) + "Response";
        if (!action.isEmpty() || operation.method().equals("DELETE")) {
            return new Role(Role.Kind.RESULT, resource(), own, own, where);
        }
        if (operation.method().equals("GET") && lastVariable.isEmpty() && !isCurrent && !nouns.isEmpty()) {
            return new Role(
                    Role.Kind.LIST, resource(), isList() ? resource() + "List" : Nouns.pascal(last()), own, where);
        }
        return new Role(
                operation.method().equals("GET") ? Role.Kind.ITEM : Role.Kind.LIST, resource(), resource(), own, where);
    }
}
