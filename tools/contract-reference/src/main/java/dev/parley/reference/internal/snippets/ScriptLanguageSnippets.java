package dev.parley.reference.internal.snippets;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.internal.json.Json;

/** Formats a request for JavaScript's {@code fetch} and Python's {@code requests}. JSON strings are valid in both. */
final class ScriptLanguageSnippets {
    private ScriptLanguageSnippets() {}

    static String javaScript(CodeSnippetRequest request) {
        String body = request.text()
                .map(text -> request.isMultiline()
                        ? "`" + text.replaceAll("[\\\\`]|\\$(?=\\{)", "\\\\$0") + "`"
                        : literal(text))
                .orElse("Uint8Array.from(atob(\"" + request.base64() + "\"), (c) => c.charCodeAt(0))");
        return "const response = await fetch(" + literal(request.url()) + ", {\n"
                + "  method: " + literal(request.method()) + ",\n"
                + (request.headers().isEmpty() ? "" : "  headers: " + headers(request, "  ") + ",\n")
                + (request.hasBody() ? "  body: " + body + ",\n" : "")
                + "});\nconsole.log(await response.text());";
    }

    static String python(CodeSnippetRequest request) {
        String body = request.text()
                .map(text ->
                        request.isMultiline() ? "'''" + text.replaceAll("[\\\\']", "\\\\$0") + "'''" : literal(text))
                .map(text -> text + ".encode()")
                .orElse("base64.b64decode(\"" + request.base64() + "\")");
        return (request.text().isEmpty() ? "import base64\n" : "") + "import requests\n\nresponse = requests.request(\n"
                + "    " + literal(request.method()) + ",\n    " + literal(request.url()) + ",\n"
                + (request.headers().isEmpty() ? "" : "    headers=" + headers(request, "    ") + ",\n")
                + (request.hasBody() ? "    data=" + body + ",\n" : "")
                + ")\nprint(response.text)";
    }

    private static String headers(CodeSnippetRequest request, String indent) {
        StringBuilder map = new StringBuilder("{\n");
        request.headers()
                .forEach((name, value) -> map.append(indent + indent + literal(name) + ": " + literal(value) + ",\n"));
        return map + indent + "}";
    }

    private static String literal(String text) {
        return Json.compact(TextNode.valueOf(text));
    }
}
