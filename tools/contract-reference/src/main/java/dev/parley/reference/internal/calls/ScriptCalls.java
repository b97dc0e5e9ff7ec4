package dev.parley.reference.internal.calls;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;

/**
 * Formats a request as code for JavaScript's {@code fetch} and Python's {@code requests}. A JSON string is a valid
 * string literal in both languages.
 */
final class ScriptCalls {
    private ScriptCalls() {}

    static String javaScript(Sent sent) {
        StringBuilder code = new StringBuilder("const response = await fetch(" + literal(sent.url()) + ", {\n  method: "
                + literal(sent.method()) + ",\n");
        if (!sent.headers().isEmpty()) {
            code.append("  headers: ").append(headers(sent, "  ")).append(",\n");
        }
        if (sent.hasBody()) {
            code.append("  body: ")
                    .append(sent.text()
                            .map(text -> sent.isBlock()
                                    ? "`" + text.replaceAll("[\\\\`]|\\$(?=\\{)", "\\\\$0") + "`"
                                    : literal(text))
                            .orElseGet(
                                    () -> "Uint8Array.from(atob(\"" + sent.base64() + "\"), (c) => c.charCodeAt(0))"))
                    .append(",\n");
        }
        return code + "});\nconsole.log(await response.text());";
    }

    static String python(Sent sent) {
        StringBuilder code = new StringBuilder(sent.text().isEmpty() ? "import base64\n" : "");
        code.append("import requests\n\nresponse = requests.request(\n    ")
                .append(literal(sent.method()))
                .append(",\n    ")
                .append(literal(sent.url()))
                .append(",\n");
        if (!sent.headers().isEmpty()) {
            code.append("    headers=").append(headers(sent, "    ")).append(",\n");
        }
        if (sent.hasBody()) {
            code.append("    data=")
                    .append(sent.text()
                            .map(text -> (sent.isBlock()
                                            ? "'''" + text.replaceAll("[\\\\']", "\\\\$0") + "'''"
                                            : literal(text))
                                    + ".encode()")
                            .orElseGet(() -> "base64.b64decode(\"" + sent.base64() + "\")"))
                    .append(",\n");
        }
        return code + ")\nprint(response.text)";
    }

    private static String headers(Sent sent, String indent) {
        StringBuilder map = new StringBuilder("{\n");
        sent.headers()
                .forEach((name, value) -> map.append(indent.repeat(2))
                        .append(literal(name))
                        .append(": ")
                        .append(literal(value))
                        .append(",\n"));
        return map + indent + "}";
    }

    private static String literal(String text) {
        return Json.compact(TextNode.valueOf(text));
    }
}
