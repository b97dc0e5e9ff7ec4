package dev.parley.mock.internal.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.Limits;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.text.Text;
import java.util.List;

/** Applies a JSON Patch (RFC 6902) to a copy of a resource. */
final class JsonPatch {
    private JsonNode document;
    private int number;
    private long copied;

    private JsonPatch(JsonNode document) {
        this.document = document;
    }

    static boolean isOne(JsonNode body) {
        return body.isArray() && (body.isEmpty() || body.path(0).has("op"));
    }

    static ObjectNode apply(ObjectNode resource, JsonNode operations) {
        JsonPatch patch = new JsonPatch(resource.deepCopy());
        operations.forEach(patch::apply);
        if (patch.document instanceof ObjectNode patched) {
            return patched;
        }
        throw new Declined(Declined.Reason.INVALID, "The patch would leave no object.");
    }

    private void apply(JsonNode operation) {
        number++;
        List<String> path = pointer(operation, "path");
        switch (operation.path("op").asText()) {
            case "add" -> add(path, value(operation));
            case "remove" -> remove(path);
            case "replace" -> replace(path, value(operation));
            case "move" -> move(pointer(operation, "from"), path);
            case "copy" -> add(path, get(pointer(operation, "from")));
            case "test" -> {
                if (!Json.same(at(path), value(operation))) {
                    throw fault(Declined.Reason.CONFLICT, "tests for a value that is not there");
                }
            }
            default -> throw fault(Declined.Reason.INVALID, "is none of add, remove, replace, move, copy and test");
        }
    }

    private void add(List<String> path, JsonNode value) {
        count(value, path.size());
        if (path.isEmpty()) {
            document = value.deepCopy();
            return;
        }
        JsonNode owner = get(path.subList(0, path.size() - 1));
        String last = path.get(path.size() - 1);
        int index = last.equals("-") ? owner.size() : index(last);
        if (owner instanceof ObjectNode object) {
            object.set(last, value.deepCopy());
        } else if (owner instanceof ArrayNode array && index >= 0 && index <= array.size()) {
            array.insert(index, value.<JsonNode>deepCopy());
        } else {
            throw fault(Declined.Reason.CONFLICT, "adds at a place that cannot hold a value");
        }
    }

    private void remove(List<String> path) {
        get(path);
        JsonNode owner = path.isEmpty() ? MissingNode.getInstance() : get(path.subList(0, path.size() - 1));
        if (owner instanceof ObjectNode object) {
            object.remove(path.get(path.size() - 1));
        } else if (owner instanceof ArrayNode array) {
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
            throw fault(Declined.Reason.INVALID, "moves a value into itself");
        }
        JsonNode value = get(from);
        remove(from);
        add(path, value);
    }

    /** A few copy operations can make a value grow exponentially. */
    private void count(JsonNode value, int depth) {
        copied += 1 + (value.isTextual() ? value.asText().length() / 32 : 0);
        if (copied > Limits.BODY_VALUES || depth > Limits.DEPTH) {
            throw fault(Declined.Reason.INVALID, "makes the resource too large or too deep");
        }
        value.forEach(inner -> count(inner, depth + 1));
    }

    private JsonNode get(List<String> path) {
        JsonNode value = at(path);
        if (value.isMissingNode()) {
            throw fault(
                    Declined.Reason.CONFLICT,
                    "needs " + Text.shorten(JsonPath.of(JsonPath.ROOT, path), 200) + ", which is not there");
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
            throw fault(Declined.Reason.INVALID, "has no value");
        }
        return operation.path("value");
    }

    /** Parses a JSON Pointer (RFC 6901). */
    private List<String> pointer(JsonNode operation, String key) {
        String text = operation.path(key).textValue();
        if (text == null || !(text.isEmpty() || text.startsWith("/"))) {
            throw fault(Declined.Reason.INVALID, "needs a \"" + key + "\" such as /name");
        }
        return Text.split(text, "/").stream()
                .skip(1)
                .map(step -> step.replace("~1", "/").replace("~0", "~"))
                .toList();
    }

    private static int index(String step) {
        return step.matches("0|[1-9]\\d{0,8}") ? Integer.parseInt(step) : -1;
    }

    private Declined fault(Declined.Reason reason, String what) {
        return new Declined(reason, "Operation " + number + " of the patch " + what + ".");
    }
}
