package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Evaluates the response of a health or metrics endpoint. Messages never show the body. */
final class Answers {
    private static final Pattern DOWN = Pattern.compile("(?i)down|out_of_service|fail(ed|ing)?|error|unhealthy");
    private static final Pattern PAGE = Pattern.compile("(?i)<(html|form|script)\\b");

    private Answers() {}

    /** A redirect, 401, 403 or 429 gives "unknown", because the endpoint itself was not reached. */
    static Sighting ofProbe(String path, int status) {
        String message = path + " returns " + status;
        if (status / 100 == 3) {
            return Sighting.unknown(message + ", and no redirect is followed.");
        }
        if (status == 401 || status == 403 || status == 429) {
            return Sighting.unknown(message + ", so what is behind it cannot be seen.");
        }
        return status / 100 == 2 ? Sighting.passed(message + ".") : Sighting.failed(message + ".");
    }

    static Sighting ofProbe(Check check, String path, Caller.Reply reply) {
        Sighting byStatus = ofProbe(path, reply.status());
        if (byStatus.status() != Condition.Status.PASSED) {
            return byStatus;
        }
        String message = path + " returns " + reply.status();
        if (check == Check.HEALTH) {
            if (DOWN.matcher(status(reply.body())).matches()) {
                return Sighting.failed(message + ", and its body reports that it is unhealthy.");
            }
            return PAGE.matcher(reply.body()).find()
                    ? Sighting.unknown(message + " with a web page, as a sign-in or a catch-all route would.")
                    : byStatus;
        }
        boolean isPage = reply.type().toLowerCase(Locale.ROOT).startsWith("text/html");
        return isPage || reply.body().isBlank()
                ? Sighting.failed(message + " with " + (isPage ? "a web page." : "an empty body."))
                : byStatus;
    }

    /**
     * Returns the top-level {@code status} of a JSON body, which may be truncated, or an empty string if there is none.
     */
    private static String status(String body) {
        try (JsonParser json = new JsonFactory().createParser(body)) {
            boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                boolean isStatus = json.getText().equalsIgnoreCase("status");
                json.nextToken();
                if (isStatus) {
                    return json.getText();
                }
                json.skipChildren();
            }
            return "";
        } catch (IOException notJson) {
            return "";
        }
    }
}
