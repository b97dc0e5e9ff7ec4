package dev.parley.mock.internal.stateful;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.InputLimits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import dev.parley.mock.internal.stateful.resource.ResourceStateException;
import dev.parley.mock.internal.stateful.resource.ResourceStateException.Reason;
import java.util.List;

/** Applies a JSON Patch (RFC 6902) to a copy of a resource. */
final class JsonPatch {
    private JsonNode document;
    private int operationNumber;
    private long copiedValues;

    private JsonPatch(JsonNode document) {
        this.document = document;
    }

    static boolean isJsonPatch(JsonNode body) {
        return body.isArray() && (body.isEmpty() || body.path(0).has("op"));
    }

    static ObjectNode apply(ObjectNode resource, JsonNode operations) {
        JsonPatch patch = new JsonPatch(resource.deepCopy());
        operations.forEach(patch::apply);
        if (patch.document instanceof ObjectNode patched) {
            return patched;
        }
        throw new ResourceStateException(Reason.INVALID, "The patch would leave no object.");
    }

    private void apply(JsonNode operation) {
        operationNumber++;
        List<String> path = pointer(operation, "path");
        switch (operation.path("op").asText()) {
            case "add" -> add(path, value(operation));
            case "remove" -> remove(path);
            case "replace" -> replace(path, value(operation));
            case "move" -> move(pointer(operation, "from"), path);
            case "copy" -> add(path, get(pointer(operation, "from")));
            case "test" -> {
                if (!Json.equivalent(at(path), value(operation))) {
                    throw error(Reason.CONFLICT, "tests for a value that is not there");
                }
            }
            default -> throw error(Reason.INVALID, "is none of add, remove, replace, move, copy and test");
        }
    }

    private void add(List<String> path, JsonNode value) {
        checkSizeLimits(value, path.size());
        if (path.isEmpty()) {
            document = value.deepCopy();
            return;
        }
        JsonNode parent = get(path.subList(0, path.size() - 1));
        String last = path.get(path.size() - 1);
        int index = last.equals("-") ? parent.size() : index(last);
        if (parent instanceof ObjectNode object) {
            object.set(last, value.deepCopy());
        } else if (parent instanceof ArrayNode array && index >= 0 && index <= array.size()) {
            array.insert(index, value.<JsonNode>deepCopy());
        } else {
            throw error(Reason.CONFLICT, "adds at a place that cannot hold a value");
        }
    }

    private void remove(List<String> path) {
        get(path);
        JsonNode parent = path.isEmpty() ? MissingNode.getInstance() : get(path.subList(0, path.size() - 1));
        if (parent instanceof ObjectNode object) {
            object.remove(path.get(path.size() - 1));
        } else if (parent instanceof ArrayNode array) {
            array.remove(index(path.get(path.size() - 1)));
        } else {
            document = MissingNode.getInstance();
        }
    }

    private void replace(List<String> path, JsonNode value) {
        remove(path);
        add(path, value);
    }

    private void move(List<String> from, List<String> path) {
        if (path.size() > from.size() && path.subList(0, from.size()).equals(from)) {
            throw error(Reason.INVALID, "moves a value into itself");
        }
        JsonNode value = get(from);
        remove(from);
        add(path, value);
    }

    /** A few copy operations can make a value grow exponentially. */
    private void checkSizeLimits(JsonNode value, int depth) {
        copiedValues += 1 + (value.isTextual() ? value.asText().length() / 32 : 0);
        if (copiedValues > InputLimits.BODY_VALUES || depth > InputLimits.DEPTH) {
            throw error(Reason.INVALID, "makes the resource too large or too deep");
        }
        value.forEach(inner -> checkSizeLimits(inner, depth + 1));
    }

    private JsonNode get(List<String> path) {
        JsonNode value = at(path);
        if (value.isMissingNode()) {
            throw error(
                    Reason.CONFLICT,
                    "needs " + Text.shorten(JsonPath.of(path).toString(), 200) + ", which is not there");
        }
        return value;
    }

    private JsonNode at(List<String> path) {
        JsonNode value = document;
        for (String step : path) {
            value = value.isArray() ? value.path(index(step)) : value.path(step);
        }
        return value;
    }

    private JsonNode value(JsonNode operation) {
        if (!operation.has("value")) {
            throw error(Reason.INVALID, "has no value");
        }
        return operation.path("value");
    }

    /** Parses a JSON Pointer (RFC 6901). */
    private List<String> pointer(JsonNode operation, String key) {
        String text = operation.path(key).textValue();
        if (text == null || !(text.isEmpty() || text.startsWith("/"))) {
            throw error(Reason.INVALID, "needs a \"" + key + "\" such as /name");
        }
        return Text.split(text, "/").stream()
                .skip(1)
                .map(step -> step.replace("~1", "/").replace("~0", "~"))
                .toList();
    }

    private static int index(String step) {
        return step.matches("0|[1-9]\\d{0,8}") ? Integer.parseInt(step) : -1;
    }

    private ResourceStateException error(Reason reason, String problem) {
        return new ResourceStateException(reason, "Operation " + operationNumber + " of the patch " + problem + ".");
    }
}
