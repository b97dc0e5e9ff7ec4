package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HexFormat;
import java.util.Map;

/** Serializes a JSON tree identically on every platform and Jackson version, as the output is hashed and committed. */
record JsonWriter(StringBuilder out, boolean pretty) {

    static String write(JsonNode value, boolean pretty) {
        JsonWriter writer = new JsonWriter(new StringBuilder(), pretty);
        writer.writeValue(value, 0);
        return writer.out.toString();
    }

    private void writeValue(JsonNode value, int depth) {
        if (value.isObject()) {
            writeObject(value, depth);
        } else if (value.isArray()) {
            writeArray(value, depth);
        } else if (value.isNumber() || value.isBoolean() || value.isNull()) {
            out.append(Json.text(value));
        } else if (value.isMissingNode()) {
            out.append("null");
        } else {
            writeString(value.asText());
        }
    }

    private void writeObject(JsonNode object, int depth) {
        char opening = '{';
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            out.append(opening);
            opening = ',';
            newLine(depth + 1);
            writeString(member.getKey());
            out.append(pretty ? ": " : ":");
            writeValue(member.getValue(), depth + 1);
        }
        close(object, "{}", depth);
    }

    private void writeArray(JsonNode array, int depth) {
        for (int i = 0; i < array.size(); i++) {
            out.append(i == 0 ? '[' : ',');
            newLine(depth + 1);
            writeValue(array.get(i), depth + 1);
        }
        close(array, "[]", depth);
    }

    private void close(JsonNode container, String brackets, int depth) {
        if (container.isEmpty()) {
            out.append(brackets);
        } else {
            newLine(depth);
            out.append(brackets.charAt(1));
        }
    }

    private void newLine(int depth) {
        if (pretty) {
            out.append('\n').append("  ".repeat(depth));
        }
    }

    private void writeString(String text) {
        out.append('"');
        int plainFrom = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\' || Character.isISOControl(c) || isLoneSurrogate(text, i)) {
                out.append(text, plainFrom, i).append(escaped(c));
                plainFrom = i + 1;
            }
        }
        out.append(text, plainFrom, text.length()).append('"');
    }

    private static boolean isLoneSurrogate(String text, int at) {
        char c = text.charAt(at);
        if (Character.isHighSurrogate(c)) {
            return at + 1 == text.length() || !Character.isLowSurrogate(text.charAt(at + 1));
        }
        return Character.isLowSurrogate(c) && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)));
    }

    private static String escaped(char c) {
        return switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }
}
