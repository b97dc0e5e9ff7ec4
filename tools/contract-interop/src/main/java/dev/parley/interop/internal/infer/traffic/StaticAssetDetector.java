package dev.parley.interop.internal.infer.traffic;

import dev.parley.http.Headers;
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
        boolean isOptions = entry.request().method().equals("OPTIONS");
        return HeaderFields.isPreflight(entry.request())
                || (isOptions && entry.resourceType().equals("preflight"));
    }

    static boolean isAsset(HarEntry entry) {
        Request request = entry.request();
        Response response = entry.response();
        Headers headers = request.headers();
        if (!request.method().equals("GET") || headers.first("Authorization").isPresent()) {
            return false;
        }
        boolean isCode = CODE_PATH.matcher(request.path()).matches();
        Optional<MediaType> type = MediaType.of(response.headers());
        if (type.filter(MediaType::isJson).isPresent()) {
            // An API resource, such as a package or repository, may be named "chart.js".
            return isCode && !request.path().matches("(?i).*\\.(m?js|css|vue|tsx?)");
        }
        String destination = headers.first("Sec-Fetch-Dest").orElse(entry.resourceType());
        String typeName = type.map(MediaType::typeAndSubtype).orElse("");
        boolean isPage = PAGE_TYPE.matcher(typeName).matches() && response.status() < 400;
        boolean isMedia = MEDIA_PATH.matcher(request.path()).matches();
        return !SCRIPT_REQUEST_TYPES.contains(destination) || isPage || isCode || isMedia;
    }
}
