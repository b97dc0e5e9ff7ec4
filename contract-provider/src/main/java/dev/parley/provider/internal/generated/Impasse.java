package dev.parley.provider.internal.generated;

import dev.parley.internal.spec.Endpoint;
import java.util.List;

/** Explains why the provider accepted none of an operation's valid requests, and what to do about it. */
record Impasse(String code, String advice) {
    private static final String GIVE_VALUES =
            "Give values that exist, with param(name, value) or --param, or as examples in the spec.";

    /** @param hasGeneratedId whether a path parameter has a generated value, which may not exist at the provider */
    static Impasse of(List<Trial> valid, boolean hasMadeUpId) {
        Trial first = valid.get(0);
        Endpoint endpoint = first.sent().endpoint();
        if (first.status() == 401 || first.status() == 403) {
            return new Impasse(
                    first.status() == 401 && !endpoint.security().isEmpty() ? Levels.UNAUTHORIZED : Levels.UNPROVEN,
                    "Supply credentials that the provider accepts here" + asked(endpoint)
                            + ", with header(name, value) or --header.");
        }
        boolean isAbsent = first.status() == 404
                && !endpoint.wirePath().contains("{")
                && endpoint.answer(404).isEmpty();
        if (isAbsent || first.status() == 405) {
            return new Impasse(
                    Levels.REFUSED,
                    "The provider does not seem to have this operation. Check the URL and base path, or skip it.");
        }
        if (valid.stream().allMatch(Trial::wasRefused) && !hasMadeUpId) {
            return new Impasse(
                    Levels.REFUSED, "It refused every valid request. Is a rule missing from the spec? " + GIVE_VALUES);
        }
        return new Impasse(Levels.UNPROVEN, GIVE_VALUES);
    }

    private static String asked(Endpoint endpoint) {
        return endpoint.security().stream()
                .flatMap(List::stream)
                .findFirst()
                .map(scheme -> " (" + scheme + ")")
                .orElse("");
    }
}
