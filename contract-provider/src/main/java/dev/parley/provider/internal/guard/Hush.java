package dev.parley.provider.internal.guard;

import dev.parley.http.Request;
import dev.parley.internal.Lazy;
import dev.parley.internal.fixture.Echoes;
import dev.parley.internal.spec.Place;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Codes;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.Secrets;
import dev.parley.internal.wire.Pairs;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Removes possible secrets from the violations of an exchange. */
final class Hush {
    private static final Pattern WORD = Pattern.compile("[a-z._-]{0,20}|v\\d{1,2}");
    private static final Set<String> PLAIN = Set.of(Codes.STATUS, Codes.METHOD, Codes.PATH);
    private static final int LONGEST_PLACE = 120;

    private final Request request;
    private final Lazy<Echoes> credentials;

    Hush(Checker checker, Request request) {
        this.request = request;
        this.credentials = new Lazy<>(() -> credentials(checker.secrets(), request));
    }

    /** Redacts a path that is not in the spec: each segment that is not a simple word becomes {@code *}. */
    static String path(String path) {
        return Text.shorten(
                Text.split(path, "/").stream()
                        .map(segment -> WORD.matcher(segment).matches() ? segment : "*")
                        .collect(Collectors.joining("/")),
                LONGEST_PLACE);
    }

    /** For a test failure: keeps values, unless they contain one of the request's credentials. */
    Fault withoutCredentials(Fault fault) {
        String actual = credentials.get().scrubbed(fault.actual());
        // Long values are truncated, so a value may contain only part of a credential.
        int cut = actual.lastIndexOf("...");
        boolean isCutCredential =
                cut > 12 && request.headers().all("Authorization").toString().contains(actual.substring(cut - 12, cut));
        return with(fault, fault.place(), isCutCredential ? "a value with a credential in it" : actual);
    }

    /**
     * For a log: removes all values, because live traffic contains personal data even if the spec does not mark it as
     * secret.
     */
    Fault withoutValues(Fault fault) {
        String actual = fault.code().equals(Codes.PATH)
                ? path(request.path())
                : PLAIN.contains(fault.code()) || fault.actual().equals(Fault.NOTHING)
                        ? fault.actual()
                        : "something else";
        // A key that is not a simple name may itself be data.
        return with(fault, fault.place().replaceAll("(?s)\\['.*'\\]", "[*]"), actual);
    }

    private Fault with(Fault fault, String place, String actual) {
        return new Fault(
                fault.code(),
                Text.shorten(credentials.get().scrubbed(place), LONGEST_PLACE),
                fault.expected(),
                actual,
                fault.origin(),
                fault.isWarning());
    }

    private static Echoes credentials(Secrets secrets, Request request) {
        Echoes echoes = new Echoes();
        request.headers().forEach((name, value) -> {
            if (secrets.isCredential(Place.HEADER, name) || secrets.isListed(name)) {
                echoes.addHeader(name, value);
            }
        });
        for (String key : Pairs.ofQuery(request.query()).names()) {
            if (secrets.isCredential(Place.QUERY, key) || secrets.isListed(key)) {
                request.query(key).forEach(echoes::add);
            }
        }
        return echoes;
    }
}
