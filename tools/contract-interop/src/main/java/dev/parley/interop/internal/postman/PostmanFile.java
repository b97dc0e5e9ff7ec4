package dev.parley.interop.internal.postman;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.json.Json;
import dev.parley.internal.wire.Payload;
import dev.parley.interop.internal.JsonFile;
import dev.parley.interop.internal.postman.PostmanCall.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the requests and saved responses of a Postman collection. Its scripts are not run. */
public final class PostmanFile {
    private final JsonFile file;
    private final List<PostmanCall> calls = new ArrayList<>();

    private PostmanFile(JsonFile file) {
        this.file = file;
    }

    public static boolean is(JsonFile file) {
        return collection(file).has("item") && collection(file).has("info");
    }

    public static boolean isFirstFormat(JsonFile file) {
        return file.root().path("requests").isArray() && file.root().has("order");
    }

    public static String title(JsonFile file) {
        return collection(file).path("info").path("name").asText("");
    }

    /** Returns the calls in file order. Throws if any is malformed. */
    public static List<PostmanCall> calls(JsonFile file, Variables environment) {
        PostmanFile reader = new PostmanFile(file);
        file.required(collection(file), "item", "array");
        reader.folder(collection(file), "", environment, MissingNode.getInstance());
        return reader.calls;
    }

    /** Postman's own API wraps the collection in an object. */
    private static JsonNode collection(JsonFile file) {
        return file.root().path("collection").isObject() ? file.root().path("collection") : file.root();
    }

    private void folder(JsonNode folder, String tag, Variables outer, JsonNode inherited) {
        Variables variables = outer.inside(file, folder);
        JsonNode auth = PostmanAuth.of(folder, inherited);
        for (JsonNode item : file.objects(folder, "item")) {
            if (item.hasNonNull("request")) {
                request(item, tag, variables.inside(file, item), auth);
            } else {
                folder(item, tag.isEmpty() ? item.path("name").asText("") : tag, variables, auth);
            }
        }
    }

    private void request(JsonNode item, String tag, Variables variables, JsonNode inherited) {
        JsonNode request = item.path("request").isTextual()
                ? Json.object().set("url", item.path("request"))
                : file.required(item, "request", "object");
        if (!hasAddress(request)) {
            return;
        }
        String description = KeyValues.description(request.has("description") ? request : item);
        Caption caption = new Caption(tag, item.path("name").asText(""), description);
        PostmanAuth auth = new PostmanAuth(PostmanAuth.of(request, inherited), variables);
        PostmanCall own = call(file.location(item, "request"), caption, request, MissingNode.getInstance(), auth);
        List<PostmanCall> answered = new ArrayList<>();
        for (JsonNode saved : file.objects(item, "response")) {
            JsonNode original = saved.path("originalRequest");
            answered.add(call(
                    file.location(saved, "code"), caption, hasAddress(original) ? original : request, saved, auth));
        }
        // Do not add a request again without its response. If it is invalid on purpose, only the response shows that.
        if (answered.stream()
                .noneMatch(call -> call.request().equals(own.request())
                        && call.pathVariables().equals(own.pathVariables()))) {
            calls.add(own);
        }
        calls.addAll(answered);
    }

    /** An unfinished request has no URL. */
    private static boolean hasAddress(JsonNode request) {
        JsonNode url = request.path("url");
        return url.has("host")
                || url.has("path")
                || !(url.isObject() ? url.path("raw") : url).asText("").isBlank();
    }

    private PostmanCall call(String location, Caption caption, JsonNode written, JsonNode saved, PostmanAuth auth) {
        KeyValues lists = new KeyValues(file, auth.variables());
        PostmanUrl url = PostmanUrl.of(written.path("url"), auth.variables(), lists);
        Request bare =
                Request.of(written.path("method").asText("GET"), url.target()).withHeaders(lists.headers(written));
        Request request = new PostmanBodies(auth.variables(), lists)
                .ofRequest(written.path("body"), bare.headers())
                .map(body -> body.addTo(bare))
                .orElse(bare);
        return new PostmanCall(
                location,
                caption,
                url.origin(),
                auth.addTo(request),
                response(saved, auth.variables()),
                url.pathVariables(),
                lists.disabled,
                lists.descriptions,
                auth.keyName().map(Set::of).orElse(Set.of()));
    }

    /** A hand-written example may have a body but no status. */
    private Optional<Response> response(JsonNode saved, Variables variables) {
        KeyValues lists = new KeyValues(file, variables);
        Headers headers = lists.headers(saved);
        Optional<Payload> body = new PostmanBodies(variables, lists).ofResponse(saved, headers);
        int status = saved.path("code").asInt(body.isPresent() ? 200 : 0);
        Response bare = Response.of(status).withHeaders(headers);
        return status < 200 || status > 599
                ? Optional.empty()
                : Optional.of(body.map(given -> given.addTo(bare)).orElse(bare));
    }
}
