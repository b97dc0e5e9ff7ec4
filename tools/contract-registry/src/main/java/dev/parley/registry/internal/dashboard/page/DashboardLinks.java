package dev.parley.registry.internal.dashboard.page;

import dev.parley.fixture.Fixture;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.text.PercentEncoding;
import io.javalin.http.Context;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Builds page URLs. Names go in the query, because a path cannot have {@code ..} or, behind a proxy, {@code %2F}. */
public final class DashboardLinks {
    /** One slash, then printable ASCII except the backslash, which browsers treat as a slash. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[!-\\[\\]-~]{0,4000}");

    private DashboardLinks() {}

    /** Builds a URL from a path and alternating parameter names and values. Empty values are omitted. */
    public static String to(String path, String... query) {
        Map<String, String> given = new LinkedHashMap<>();
        for (int i = 0; i < query.length; i += 2) {
            given.put(query[i], query[i + 1]);
        }
        given.values().removeIf(String::isEmpty);
        return to(path, given);
    }

    private static String to(String path, Map<String, String> query) {
        StringJoiner link = new StringJoiner("&", path + "?", "").setEmptyValue(path);
        query.forEach((name, value) -> link.add(PercentEncoding.encode(name) + "=" + PercentEncoding.encode(value)));
        return link.toString();
    }

    public static String service(String name) {
        return to("/service", "name", name);
    }

    public static String version(String service, String version) {
        return to("/version", "service", service, "version", version);
    }

    public static String environment(String name) {
        return to("/environment", "name", name);
    }

    public static String canIDeploy(String service, String version, String environment) {
        return to("/can-i-deploy", "service", service, "version", version, "environment", environment);
    }

    public static String fixture(String provider, String operation, String id) {
        return DocumentAddress.of(new DocumentKey(provider, DocumentKind.FIXTURES, operation, id))
                .urlIn("");
    }

    public static String fixture(Fixture fixture) {
        return fixture(fixture.provider(), fixture.operation(), fixture.id());
    }

    /** Returns the path and query of the requested page. */
    public static String currentUrl(Context context) {
        return currentUrlWith(context, "", "");
    }

    /** Returns the target if it is on this site, and otherwise the inbox. */
    public static String safeRedirectTarget(String target) {
        return LOCAL_PATH.matcher(target).matches() ? target : "/";
    }

    static String currentUrlWith(Context context, String name, String value) {
        Map<String, String> query = new LinkedHashMap<>();
        context.queryParamMap().forEach((key, values) -> query.put(key, values.isEmpty() ? "" : values.get(0)));
        query.remove(name);
        if (!value.isEmpty()) {
            query.put(name, value);
        }
        return safeRedirectTarget(to(context.path(), query));
    }
}
