package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.text.Text;
import dev.parley.registry.internal.http.Visit;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Shows the result of a form on the next page. The cookie holds only an action and counts, so nobody can inject text
 * into a page.
 */
public final class Notice {
    private static final String COOKIE = "parley_done";
    private static final Pattern DONE = Pattern.compile("(Approved|Rejected|Saved)-(\\d{1,6})-(\\d{1,6})");

    private Notice() {}

    /** The action is "Approved", "Rejected" or "Saved". */
    public static void leave(Visit visit, String deed, int fixtures, int deprecated) {
        Cookies.set(visit, COOKIE, deed + "-" + fixtures + "-" + deprecated, Duration.ofSeconds(30));
    }

    static String take(Context context) {
        Matcher done = DONE.matcher(Objects.toString(context.cookie(COOKIE), ""));
        if (!done.matches()) {
            return "";
        }
        Cookies.clear(context, COOKIE);
        return done.group(1) + " " + Text.count(Integer.parseInt(done.group(2)), "fixture")
                + (done.group(3).equals("0") ? "." : ", and deprecated " + done.group(3) + " replaced.");
    }
}
