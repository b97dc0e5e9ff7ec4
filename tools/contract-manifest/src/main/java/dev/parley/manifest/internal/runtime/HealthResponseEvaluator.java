package dev.parley.manifest.internal.runtime;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.parley.manifest.internal.runtime.RuntimeCheckHttpClient.TruncatedResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;

/** Evaluates the response of a health or metrics endpoint. Messages never show the body. */
final class HealthResponseEvaluator {
    private static final Pattern UNHEALTHY_STATUS =
            Pattern.compile("(?i)down|out_of_service|fail(ed|ing)?|error|unhealthy");
    private static final Pattern HTML_PAGE = Pattern.compile("(?i)<(html|form|script)\\b");

    private HealthResponseEvaluator() {}

    /** A redirect, 401, 403 or 429 gives "unknown", because the endpoint itself was not reached. */
    static RuntimeObservation evaluate(String path, int status) {
        String message = path + " returns " + status;
        if (status / 100 == 3) {
            return RuntimeObservation.unknown(message + ", and no redirect is followed.");
        }
        if (status == 401 || status == 403 || status == 429) {
            return RuntimeObservation.unknown(message + ", so what is behind it cannot be seen.");
        }
        return status / 100 == 2 ? RuntimeObservation.passed(message + ".") : RuntimeObservation.failed(message + ".");
    }

    static RuntimeObservation evaluate(RuntimeCheckKind check, String path, TruncatedResponse response) {
        RuntimeObservation byStatus = evaluate(path, response.status());
        if (!byStatus.hasPassed()) {
            return byStatus;
        }
        String message = path + " returns " + response.status();
        if (check == RuntimeCheckKind.HEALTH) {
            if (UNHEALTHY_STATUS.matcher(statusField(response.body())).matches()) {
                return RuntimeObservation.failed(message + ", and its body reports that it is unhealthy.");
            }
            return HTML_PAGE.matcher(response.body()).find()
                    ? RuntimeObservation.unknown(message + " with a web page, as a sign-in or a catch-all route would.")
                    : byStatus;
        }
        boolean isPage = response.contentType().toLowerCase(Locale.ROOT).startsWith("text/html");
        return isPage || response.body().isBlank()
                ? RuntimeObservation.failed(message + " with " + (isPage ? "a web page." : "an empty body."))
                : byStatus;
    }

    /** Returns the top-level {@code status} of a JSON body that may be truncated, or else an empty string. */
    private static String statusField(String body) {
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
