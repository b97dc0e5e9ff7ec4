package dev.parley.interop.internal.infer.traffic;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.HeaderFields;
import dev.parley.internal.http.MediaType;
import dev.parley.interop.internal.har.HarEntry;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Distinguishes API calls from the static assets and CORS preflights that a browser requests for a page. */
final class StaticAssetDetector {
    private static final Pattern CODE_PATH = Pattern.compile(
            "(?i).*\\.(m?js|jsx|tsx?|vue|css|scss|map|wasm|woff2?|ttf|otf|eot|ico|webmanifest)|.*/manifest\\.json|/robots\\.txt"
                    + "|(.*/)?(static|assets|_next|_nuxt|locales|i18n)/.*\\.(json|txt|html|svg)");
    private static final Pattern MEDIA_PATH =
            Pattern.compile("(?i).*\\.(html?|png|jpe?g|gif|svg|webp|avif|mp[34]|webm)");
    private static final Pattern PAGE_TYPE =
            Pattern.compile("text/(html|css)|.*script|font/.*|application/(wasm|xhtml\\+xml)");
    private static final Set<String> SCRIPT_REQUEST_TYPES = Set.of("xhr", "fetch", "eventsource", "empty", "other", "");

    private StaticAssetDetector() {}

    static boolean isPreflight(HarEntry entry) {
        Request request = entry.exchange().request();
        return HeaderFields.isPreflight(request)
                || (request.method().equals("OPTIONS") && entry.resourceType().equals("preflight"));
    }

    static boolean isAsset(HarEntry entry) {
        Request request = entry.exchange().request();
        Response response = entry.exchange().response();
        if (!request.method().equals("GET")
                || request.headers().first("Authorization").isPresent()) {
            return false;
        }
        Optional<MediaType> type = MediaType.of(response.headers());
        if (type.filter(MediaType::isJson).isPresent()) {
            // An API resource, such as a package or repository, may be named "chart.js".
            return CODE_PATH.matcher(request.path()).matches()
                    && !request.path().matches("(?i).*\\.(m?js|css|vue|tsx?)");
        }
        String destination = request.headers().first("Sec-Fetch-Dest").orElse(entry.resourceType());
        boolean isPage =
                type.filter(given -> PAGE_TYPE.matcher(given.typeAndSubtype()).matches())
                                .isPresent()
                        && response.status() < 400;
        return !SCRIPT_REQUEST_TYPES.contains(destination)
                || isPage
                || CODE_PATH.matcher(request.path()).matches()
                || MEDIA_PATH.matcher(request.path()).matches();
    }
}
