package dev.parley.interop.internal.har;

import dev.parley.http.Exchange;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Secrets;
import dev.parley.internal.wire.Pairs;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds the credentials in a whole HAR file. A token can appear in one exchange and be used as a credential only in
 * another, without any schema that marks it as secret.
 */
final class TrafficSecrets {
    /**
     * Real traffic contains real secrets, so these names are treated as if they were listed in {@code parley.redact}.
     */
    private static final String USUAL_NAMES =
            "password,secret,token,access_token,accessToken,refresh_token,refreshToken,id_token,idToken,client_secret,clientSecret,api_key,apiKey,X-Api-Key,X-Auth-Token,X-CSRF-Token,X-XSRF-Token";

    private static final Pattern JWT = Pattern.compile("(?<![\\w-])eyJ[\\w-]{8,}+\\.[\\w-]++\\.[\\w-]*+");

    /** A shorter cookie is more likely a preference than a session. */
    private static final int SHORTEST = 10;

    private final Set<String> values = new TreeSet<>();

    TrafficSecrets(List<HarEntry> entries, Secrets secrets) {
        for (HarEntry entry : entries) {
            Request request = entry.exchange().request();
            learn(request.headers(), secrets);
            learn(entry.exchange().response().headers(), secrets);
            for (String key : Pairs.ofQuery(request.query()).names()) {
                if (secrets.isCredential(Place.QUERY, key) || secrets.isListed(key)) {
                    values.addAll(request.query(key));
                }
            }
        }
        values.removeIf(value -> value.length() < SHORTEST || value.contains("\n") || value.contains("\r"));
    }

    static ProjectContext withUsualNames(ProjectContext settings) {
        String names = settings.get(Setting.REDACT).map(own -> own + ",").orElse("") + USUAL_NAMES;
        return settings.with(Setting.REDACT, names);
    }

    /**
     * Returns the exchange with a {@code Proxy-Authorization} header for each secret that it contains. Redaction
     * removes that header's values everywhere, and a fixture never stores the header itself.
     */
    Exchange markedIn(Exchange exchange) {
        Request request = exchange.request();
        StringJoiner shown = new StringJoiner("\n")
                .add(Percent.decode(request.target()))
                .add(request.bodyText())
                .add(exchange.response().bodyText());
        request.headers().forEach((name, value) -> shown.add(value));
        exchange.response().headers().forEach((name, value) -> shown.add(value));
        String text = shown.toString();
        // JSON may escape any character of a token. PHP and Gson escape these.
        String plain = text.replace("\\/", "/").replaceAll("(?i)\\\\u003d", "=").replaceAll("(?i)\\\\u002b", "+");
        Set<String> found = new TreeSet<>();
        values.stream()
                .filter(secret -> plain.contains(secret) || plain.contains(Percent.encode(secret)))
                .forEach(found::add);
        JWT.matcher(plain).results().forEach(token -> found.add(token.group()));
        Headers headers = request.headers();
        for (String secret : found) {
            headers = headers.plus("Proxy-Authorization", secret);
        }
        return new Exchange(request.withHeaders(headers), exchange.response());
    }

    private void learn(Headers headers, Secrets secrets) {
        headers.forEach((name, value) -> {
            if (name.equalsIgnoreCase("Cookie") || name.equalsIgnoreCase("Set-Cookie")) {
                String pairs = name.equalsIgnoreCase("Cookie") ? value : Text.before(value, ';');
                Text.split(pairs, ";")
                        .forEach(pair -> values.add(Text.after(pair, '=').strip()));
            } else if (secrets.isCredential(Place.HEADER, name) || secrets.isListed(name)) {
                values.add(value.strip().replaceFirst("^\\S+ +", ""));
            }
        });
    }
}
