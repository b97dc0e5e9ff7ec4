package dev.parley.interop.internal.har;

import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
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
            Request request = entry.exchange().request();
            collectSecrets(request.headers(), secrets);
            collectSecrets(entry.exchange().response().headers(), secrets);
            for (String key : NameValuePairs.ofQuery(request.query()).names()) {
                if (secrets.isCredential(ParameterLocation.QUERY, key) || secrets.isConfiguredSecret(key)) {
                    secretValues.addAll(request.query(key));
                }
            }
        }
        secretValues.removeIf(
                value -> value.length() < MIN_SECRET_LENGTH || value.contains("\n") || value.contains("\r"));
    }

    static ProjectContext withCommonSecretNames(ProjectContext project) {
        String names =
                project.get(Setting.REDACT).map(configured -> configured + ",").orElse("") + COMMON_SECRET_NAMES;
        return project.with(Setting.REDACT, names);
    }

    /**
     * Returns the exchange with a {@code Proxy-Authorization} header for each secret that it contains. Redaction
     * removes that header's values everywhere, and a fixture never stores the header itself.
     */
    Exchange markSecrets(Exchange exchange) {
        Request request = exchange.request();
        StringJoiner content = new StringJoiner("\n")
                .add(PercentEncoding.decode(request.target()))
                .add(request.bodyText())
                .add(exchange.response().bodyText());
        request.headers().forEach((name, value) -> content.add(value));
        exchange.response().headers().forEach((name, value) -> content.add(value));
        String text = content.toString();
        // JSON may escape any character of a token. PHP and Gson escape these.
        String unescaped =
                text.replace("\\/", "/").replaceAll("(?i)\\\\u003d", "=").replaceAll("(?i)\\\\u002b", "+");
        Set<String> found = new TreeSet<>();
        secretValues.stream()
                .filter(secret -> unescaped.contains(secret) || unescaped.contains(PercentEncoding.encode(secret)))
                .forEach(found::add);
        JWT.matcher(unescaped).results().forEach(token -> found.add(token.group()));
        Headers headers = request.headers();
        for (String secret : found) {
            headers = headers.plus("Proxy-Authorization", secret);
        }
        return new Exchange(request.withHeaders(headers), exchange.response());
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
