package dev.parley.provider;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import dev.parley.validation.Validation;
import dev.parley.validation.Validator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A correct provider of {@code inns.yaml}, which takes only the ids that it gave out. */
final class InnProviderStub implements Function<Request, Response> {
    static final Validator VALIDATOR = Validator.of(Spec.load("inns.yaml"));
    static final String KEY = "k3y-0f-the-inns";

    final Set<String> paths = ConcurrentHashMap.newKeySet();
    private final AtomicInteger lastId = new AtomicInteger(7000);

    @Override
    public Response apply(Request request) {
        Validation validation = VALIDATOR.validate(request);
        if (!request.headers().all("X-Key").contains(KEY)) {
            return Response.of(401);
        }
        if (!validation.isValid()) {
            return Response.of(400);
        }
        String path = request.path();
        return switch (validation.operation().orElseThrow().id()) {
            case "listInns" -> RawServer.json(200, "[{\"id\": " + lastId.get() + "}]");
            case "createInn" -> RawServer.json(201, "{\"id\": " + make(path) + "}");
            case "getInn" -> paths.contains(path) ? RawServer.json(200, "{\"id\": 1}") : Response.of(404);
            case "createRoom" ->
                paths.contains(path.replace("/rooms", ""))
                        ? Response.of(201).withHeader("Location", path + "/" + make(path))
                        : Response.of(404);
            case "getRoom" -> Response.of(paths.contains(path) ? 204 : 404);
            case "deleteRoom" -> Response.of(paths.remove(path) ? 204 : 404);
            default ->
                Response.of(
                        paths.stream()
                                        .anyMatch(made ->
                                                request.bodyText().contains(made.substring(made.lastIndexOf('/') + 1)))
                                ? 204
                                : 422);
        };
    }

    int make(String collection) {
        int id = lastId.incrementAndGet();
        paths.add(collection + "/" + id);
        return id;
    }
}
