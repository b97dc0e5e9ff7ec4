package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.AuthorizedRequest;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows a form's result on the next page. The cookie has only an action and counts, so nobody can inject text. */
public final class FlashMessage {
    private static final String COOKIE = "parley_done";
    private static final Pattern COOKIE_VALUE = Pattern.compile("(Approved|Rejected|Saved)-(\\d{1,6})-(\\d{1,6})");

    private FlashMessage() {}

    /** The action is "Approved", "Rejected" or "Saved". */
    public static void set(AuthorizedRequest request, String action, int fixtures, int deprecated) {
        DashboardCookies.set(request, COOKIE, action + "-" + fixtures + "-" + deprecated, Duration.ofSeconds(30));
    }

    static String consume(Context context) {
        Matcher matcher = COOKIE_VALUE.matcher(Objects.toString(context.cookie(COOKIE), ""));
        if (!matcher.matches()) {
            return "";
        }
        DashboardCookies.clear(context, COOKIE);
        return matcher.group(1) + " " + Text.count(Integer.parseInt(matcher.group(2)), "fixture")
                + (matcher.group(3).equals("0") ? "." : ", and deprecated " + matcher.group(3) + " replaced.");
    }
}
