package dev.parley.registry.internal.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.internal.store.Digest;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Route;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Serves the dashboard's static files. A file's URL changes with its content, so browsers may cache it. */
public final class Assets {
    private static final Map<String, Asset> FILES = Map.of(
            "parley.css", read("parley.css", "text/css; charset=utf-8"),
            "keys.js", read("keys.js", "text/javascript; charset=utf-8"),
            "logo.svg", read("logo.svg", "image/svg+xml"));

    private record Asset(String type, String text, String digest) {}

    private Assets() {}

    public static String link(String name) {
        return "/static/" + name + "?v=" + requireNonNull(FILES.get(name)).digest();
    }

    public static List<Route> routes(Door door) {
        List<Route> routes = new ArrayList<>();
        FILES.forEach((name, asset) -> routes.add(new Route(
                "GET",
                "/static/" + name,
                door,
                Set.of(),
                visit -> visit.context()
                        // During a rolling upgrade, an old server may get a request for the new version of a file.
                        .header(
                                "Cache-Control",
                                visit.query("v").equals(Optional.of(asset.digest()))
                                        ? "max-age=31536000, immutable"
                                        : "no-store")
                        .contentType(asset.type())
                        .result(asset.text().getBytes(UTF_8)))));
        return routes;
    }

    private static Asset read(String name, String type) {
        try (InputStream in = requireNonNull(Assets.class.getResourceAsStream("/dev/parley/registry/static/" + name))) {
            String text = new String(in.readAllBytes(), UTF_8);
            return new Asset(type, text, Digest.of(text, 12));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
