package dev.parley.interop.internal.infer.traffic;

import java.util.Locale;
import java.util.regex.Pattern;

/** Distinguishes an API's own headers from those of HTTP, browsers, proxies and tracing. */
public final class ApiHeaderNames {
    private static final Pattern NOT_A_PARAMETER = Pattern.compile(
            "(?i)accept(-(charset|encoding|language))?|authorization|baggage|b3|cache-control|connection|cookie|date|dnt|early-data|expect"
                    + "|forwarded|from|host|http2-settings|if-(none-match|modified-since|range)|keep-alive|newrelic|origin|pragma|prefer|priority"
                    + "|purpose|referer|request-(id|context)|save-data|te|trace(parent|state)|transfer-encoding|user-agent|via|alt-used"
                    + "|(content|sec|proxy|cf|cdn|cloudfront|postman|parley|sentry|upgrade|access-control|uber)(-.*)?"
                    + "|x-(requested-with|real-ip|request-id|correlation-id|client-data|(forwarded|b3|amzn|datadog|envoy|cloud|newrelic)-.*)");
    private static final Pattern API_RESPONSE_HEADER = Pattern.compile(
            "(?i)location|etag|link|retry-after|content-(disposition|range)|www-authenticate|deprecation|sunset"
                    + "|(x-)?(rate-?limit|total|page|pagination|per-page|next|prev|expires-after)(-.*)?");

    private ApiHeaderNames() {}

    public static boolean isParameter(String name) {
        return name.matches("[\\w.-]+") && !NOT_A_PARAMETER.matcher(name).matches();
    }

    /** Most response headers are added by servers and proxies, so only well-known API headers count. */
    public static boolean isApiResponseHeader(String name) {
        return API_RESPONSE_HEADER.matcher(name).matches();
    }

    /** Returns the name in one standard letter case, since HTTP/2 sends all names in lower case. */
    public static String normalizeCase(String name) {
        if (name.contains("_")) {
            return name.toLowerCase(Locale.ROOT);
        }
        String capitalized = Pattern.compile("(?<![a-z0-9])[a-z]")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
        return capitalized.replace("Etag", "ETag").replace("Www-", "WWW-").replace("Ratelimit", "RateLimit");
    }
}
