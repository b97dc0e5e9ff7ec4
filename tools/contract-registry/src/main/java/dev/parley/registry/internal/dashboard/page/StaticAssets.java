package dev.parley.registry.internal.dashboard.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.internal.BundledResources;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Serves the dashboard's static files. A file's URL changes with its content, so browsers may cache it. */
public final class StaticAssets {
    private static final Map<String, Asset> FILES = Map.of(
            "parley.css", read("parley.css", "text/css; charset=utf-8"),
            "keys.js", read("keys.js", "text/javascript; charset=utf-8"),
            "logo.svg", read("logo.svg", "image/svg+xml"));

    private record Asset(String type, String text, String digest) {}

    private StaticAssets() {}

    public static String link(String name) {
        return "/static/" + name + "?v=" + requireNonNull(FILES.get(name)).digest();
    }

    public static List<HttpRoute> routes(RequestAuthenticator auth) {
        return FILES.keySet().stream()
                .map(name -> auth.openRoute("GET", "/static/" + name, request -> send(name, request)))
                .toList();
    }

    private static void send(String name, AuthorizedRequest request) {
        Asset asset = requireNonNull(FILES.get(name));
        // During a rolling upgrade, an old server may get a request for the new version of a file.
        boolean isCurrent = request.query("v").equals(Optional.of(asset.digest()));
        request.context().header("Cache-Control", isCurrent ? "max-age=31536000, immutable" : "no-store");
        request.context().contentType(asset.type()).result(asset.text().getBytes(UTF_8));
    }

    private static Asset read(String name, String type) {
        String text = BundledResources.text(StaticAssets.class, "/dev/parley/registry/static/" + name);
        return new Asset(type, text, Sha256Digest.hex(text, 12));
    }
}
