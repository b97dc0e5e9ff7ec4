package dev.parley.manifest.internal.runtime;

import java.util.Locale;
import java.util.regex.Pattern;

/** What an answer of a health or metrics endpoint means. No message shows a body. */
final class Answers {
    private static final Pattern DOWN = Pattern.compile(
            "\\s*\\{\\s*\"status\"\\s*:\\s*\"(down|out_of_service|fail|error|unhealthy)\"", Pattern.CASE_INSENSITIVE);

    private Answers() {}

    /** A redirect or a refusal hides whatever is behind it. */
    static Sighting ofProbe(String path, int status) {
        String message = path + " answers " + status;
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
        String message = path + " answers " + reply.status();
        if (check == Check.HEALTH) {
            return DOWN.matcher(reply.body()).lookingAt()
                    ? Sighting.failed(message + ", and its body says that it is not well.")
                    : byStatus;
        }
        boolean isPage = reply.type().toLowerCase(Locale.ROOT).startsWith("text/html");
        return isPage || reply.body().isBlank()
                ? Sighting.failed(message + " with " + (isPage ? "a web page." : "an empty body."))
                : byStatus;
    }
}
