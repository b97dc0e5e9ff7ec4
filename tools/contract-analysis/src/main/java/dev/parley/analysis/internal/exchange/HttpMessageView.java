package dev.parley.analysis.internal.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.MalformedTextException;

/**
 * Formats a generated request or response, either as JSON or as the text that {@code parley validate} reads.
 *
 * @param firstLineFields the content of the first line, as JSON members
 * @param body the body's text; empty if there is none
 */
public record HttpMessageView(String firstLine, ObjectNode firstLineFields, Headers headers, String body) {
    static HttpMessageView of(Request request) {
        String line = request.method() + " " + request.target() + " HTTP/1.1";
        ObjectNode fields = Json.object().put("method", request.method()).put("target", request.target());
        return new HttpMessageView(line, fields, request.headers(), request.bodyText());
    }

    static HttpMessageView of(Response response) {
        ObjectNode fields = Json.object().put("status", response.status());
        return new HttpMessageView("HTTP/1.1 " + response.status(), fields, response.headers(), response.bodyText());
    }

    public String text() {
        StringBuilder text = new StringBuilder(firstLine);
        headers.forEach(
                (name, value) -> text.append('\n').append(name).append(": ").append(value));
        return body.isEmpty() ? text + "\n" : text + "\n\n" + bodyText();
    }

    /** Returns a JSON body indented, and any other body as it would be sent. */
    public String bodyText() {
        JsonNode value = bodyValue();
        return value.isContainerNode() ? Json.pretty(value) : body;
    }

    /** Returns a JSON body as its value, any other body as its exact text, and no body as JSON null. */
    public JsonNode bodyValue() {
        if (body.isEmpty()) {
            return NullNode.instance;
        }
        try {
            boolean isJson = MediaType.of(headers).filter(MediaType::isJson).isPresent();
            return isJson ? Json.parse(body) : TextNode.valueOf(body);
        } catch (MalformedTextException rawBytes) {
            return TextNode.valueOf(body);
        }
    }

    JsonNode json() {
        ObjectNode json = firstLineFields.deepCopy();
        ObjectNode fields = json.putObject("headers");
        headers.names().forEach(name -> fields.put(name, String.join(", ", headers.all(name))));
        return body.isEmpty() ? json : json.set("body", bodyValue());
    }
}
