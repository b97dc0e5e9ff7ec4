package dev.parley.interop.internal.har;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.http.NameValuePairs;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.SecretDetector;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds the credentials in a whole HAR file. A token can appear in one exchange and be used as a credential only in
 * another, without any schema that marks it as secret.
 */
final class HarSecretDetector {
    /** Real traffic contains real secrets, so these names count as listed in {@code parley.redact}. */
    private static final String COMMON_SECRET_NAMES =
            "password,secret,token,access_token,accessToken,refresh_token,refreshToken,id_token,idToken,client_secret,clientSecret,api_key,apiKey,X-Api-Key,X-Auth-Token,X-CSRF-Token,X-XSRF-Token";

    private static final Pattern JWT = Pattern.compile("(?<![\\w-])eyJ[\\w-]{8,}+\\.[\\w-]++\\.[\\w-]*+");

    /** A shorter cookie is more likely a preference than a session. */
    private static final int MIN_SECRET_LENGTH = 10;

    private final Set<String> secretValues = new TreeSet<>();

    HarSecretDetector(List<HarEntry> entries, SecretDetector secrets) {
        for (HarEntry entry : entries) {
            Request request = entry.request();
            collectSecrets(request.headers(), secrets);
            collectSecrets(entry.response().headers(), secrets);
            for (String key : NameValuePairs.ofQuery(request.query()).names()) {
                if (secrets.isCredential(ParameterLocation.QUERY, key) || secrets.isConfiguredSecret(key)) {
                    secretValues.addAll(request.query(key));
                }
            }
        }
        secretValues.removeIf(text -> text.length() < MIN_SECRET_LENGTH || text.contains("\n") || text.contains("\r"));
    }

    static ProjectContext withCommonSecretNames(ProjectContext project) {
        String listed = project.get(Setting.REDACT).map(names -> names + ",").orElse("");
        return project.with(Setting.REDACT, listed + COMMON_SECRET_NAMES);
    }

    /**
     * Returns the request with a {@code Proxy-Authorization} header for each secret in the exchange. Redaction
     * removes that header's values everywhere, and a fixture never stores the header itself.
     */
    Request markSecrets(Request request, Response response) {
        StringJoiner content = new StringJoiner("\n").add(PercentEncoding.decode(request.target()));
        content.add(request.bodyText()).add(response.bodyText());
        request.headers().forEach((name, value) -> content.add(value));
        response.headers().forEach((name, value) -> content.add(value));
        // JSON may escape any character of a token. PHP and Gson escape these.
        String text = content.toString().replace("\\/", "/");
        String unescaped = text.replaceAll("(?i)\\\\u003d", "=").replaceAll("(?i)\\\\u002b", "+");
        Set<String> found = new TreeSet<>(secretValues);
        found.removeIf(secret -> !unescaped.contains(secret) && !unescaped.contains(PercentEncoding.encode(secret)));
        JWT.matcher(unescaped).results().forEach(token -> found.add(token.group()));
        Headers headers = request.headers();
        for (String secret : found) {
            headers = headers.plus("Proxy-Authorization", secret);
        }
        return request.withHeaders(headers);
    }

    private void collectSecrets(Headers headers, SecretDetector secrets) {
        headers.forEach((name, value) -> {
            if (name.equalsIgnoreCase("Cookie") || name.equalsIgnoreCase("Set-Cookie")) {
                String pairs = name.equalsIgnoreCase("Cookie") ? value : Text.before(value, ';');
                Text.split(pairs, ";")
                        .forEach(pair -> secretValues.add(Text.after(pair, '=').strip()));
            } else if (secrets.isCredential(ParameterLocation.HEADER, name) || secrets.isConfiguredSecret(name)) {
                secretValues.add(value.strip().replaceFirst("^\\S+ +", ""));
            }
        });
    }
}
