package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.EncodedBody;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.TrafficSampleHints;
import dev.parley.interop.internal.TrafficSampleHints.Documentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the requests and saved responses of a Postman collection. Its scripts are not run. */
public record PostmanCollectionReader(JsonInputFile file, List<Call> calls) {
    /**
     * A request, or a saved response with its request. A variable without a value stays as <code>{{name}}</code>.
     *
     * @param origin such as {@code https://castles.example}, or the variable in its place
     */
    public record Call(
            String location, String origin, Request request, Optional<Response> response, TrafficSampleHints hints) {
        boolean hasSameRequest(Call other) {
            return request.equals(other.request) && hints.pathVariables().equals(other.hints.pathVariables());
        }
    }

    public static boolean isCollection(JsonInputFile file) {
        return collection(file).has("item") && collection(file).has("info");
    }

    public static boolean isFormatV1(JsonInputFile file) {
        return file.root().path("requests").isArray() && file.root().has("order");
    }

    public static String title(JsonInputFile file) {
        return collection(file).path("info").path("name").asText("");
    }

    /** Returns the calls in file order. Throws if any is malformed. */
    public static List<Call> readCalls(JsonInputFile file, PostmanVariables environment) {
        PostmanCollectionReader reader = new PostmanCollectionReader(file, new ArrayList<>());
        file.required(collection(file), "item", "array");
        reader.readFolder(collection(file), "", environment, MissingNode.getInstance());
        return reader.calls;
    }

    /** Postman's own API wraps the collection in an object. */
    private static JsonNode collection(JsonInputFile file) {
        return file.root().path("collection").isObject() ? file.root().path("collection") : file.root();
    }

    private void readFolder(JsonNode folder, String tag, PostmanVariables outer, JsonNode inherited) {
        PostmanVariables variables = outer.withVariablesOf(file, folder);
        JsonNode auth = PostmanAuth.effectiveAuth(folder, inherited);
        for (JsonNode item : file.objects(folder, "item")) {
            if (item.hasNonNull("request")) {
                readRequest(item, tag, variables.withVariablesOf(file, item), auth);
            } else {
                readFolder(item, tag.isEmpty() ? item.path("name").asText("") : tag, variables, auth);
            }
        }
    }

    private void readRequest(JsonNode item, String tag, PostmanVariables variables, JsonNode inherited) {
        JsonNode request = item.path("request").isTextual()
                ? Json.object().set("url", item.path("request"))
                : file.required(item, "request", "object");
        if (!hasUrl(request)) {
            return;
        }
        String description = PostmanKeyValueReader.description(request.has("description") ? request : item);
        Documentation docs = new Documentation(tag, item.path("name").asText(""), description);
        PostmanAuth auth = new PostmanAuth(PostmanAuth.effectiveAuth(request, inherited), variables);
        Call requestOnly = toCall(file.location(item, "request"), docs, request, MissingNode.getInstance(), auth);
        List<Call> withResponses = new ArrayList<>();
        for (JsonNode saved : file.objects(item, "response")) {
            JsonNode original = saved.path("originalRequest");
            withResponses.add(
                    toCall(file.location(saved, "code"), docs, hasUrl(original) ? original : request, saved, auth));
        }
        // Do not add a request again without its response. If it is invalid on purpose, only the response shows that.
        if (withResponses.stream().noneMatch(requestOnly::hasSameRequest)) {
            calls.add(requestOnly);
        }
        calls.addAll(withResponses);
    }

    /** An unfinished request has no URL. */
    private static boolean hasUrl(JsonNode request) {
        JsonNode url = request.path("url");
        return url.has("host") || url.has("path") || !PostmanUrl.raw(url).isBlank();
    }

    private Call toCall(String location, Documentation docs, JsonNode written, JsonNode saved, PostmanAuth auth) {
        PostmanKeyValueReader keyValues = new PostmanKeyValueReader(file, auth.variables());
        PostmanUrl url = PostmanUrl.parse(written.path("url"), keyValues);
        Headers headers = keyValues.readHeaders(written);
        Request withoutBody =
                Request.of(written.path("method").asText("GET"), url.target()).withHeaders(headers);
        Optional<EncodedBody> body = new PostmanBodyReader(keyValues).readRequestBody(written.path("body"), headers);
        Request request = auth.addTo(body.isEmpty() ? withoutBody : body.get().addTo(withoutBody));
        Set<String> apiKeyNames = auth.apiKeyName().map(Set::of).orElse(Set.of());
        TrafficSampleHints hints = new TrafficSampleHints(
                true, "", docs, url.pathVariables(), keyValues.disabled(), keyValues.descriptions(), apiKeyNames);
        return new Call(location, url.origin(), request, readResponse(saved, auth.variables()), hints);
    }

    /** A hand-written example may have a body but no status. */
    private Optional<Response> readResponse(JsonNode saved, PostmanVariables variables) {
        PostmanKeyValueReader keyValues = new PostmanKeyValueReader(file, variables);
        Headers headers = keyValues.readHeaders(saved);
        Optional<EncodedBody> body = new PostmanBodyReader(keyValues).readResponseBody(saved, headers);
        int status = saved.path("code").asInt(body.isPresent() ? 200 : 0);
        Response withoutBody = Response.of(status).withHeaders(headers);
        Response response = body.isEmpty() ? withoutBody : body.get().addTo(withoutBody);
        return status < 200 || status > 599 ? Optional.empty() : Optional.of(response);
    }
}
