package dev.parley.registry.internal.api;

import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Published;
import dev.parley.registry.internal.http.Members;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;
import java.util.List;
import java.util.Optional;

/**
 * One call to the REST API, with validated access to its path, query and body. A misspelled or empty parameter is
 * rejected, because ignoring it would silently remove a filter.
 */
record Asked(Visit visit) {
    static Asked of(Visit visit, List<String> known) {
        for (String name : visit.context().queryParamMap().keySet()) {
            if (!known.contains(name) && !name.isEmpty()) {
                throw Problem.malformed(
                        "This route has no parameter \"" + Text.shorten(name, 80) + "\"." + Nearest.hint(name, known));
            }
        }
        return new Asked(visit);
    }

    Store store() {
        return visit.store();
    }

    Known known() {
        return new Known(store());
    }

    /** Returns the body, which may have only the given properties. */
    Members body(String... known) {
        return Members.of(visit.body(), "", known);
    }

    String inPath(String parameter) {
        return Members.name(parameter, visit.context().pathParam(parameter));
    }

    /** The published version that the path names. */
    Published version() {
        return known().version(inPath("service"), inPath("version"));
    }

    /** Returns all values of a repeatable query parameter. */
    List<String> all(String parameter) {
        List<String> values = visit.context().queryParams(parameter);
        if (values.isEmpty() && visit.context().queryParamMap().containsKey(parameter)) {
            throw Problem.malformed("\"" + parameter + "\" is not properly percent-encoded.");
        }
        return values.stream().map(value -> Members.name(parameter, value)).toList();
    }

    Optional<String> optional(String parameter) {
        List<String> values = all(parameter);
        if (values.size() > 1) {
            throw Problem.malformed("\"" + parameter + "\" is given more than once.");
        }
        return values.stream().findFirst();
    }

    String required(String parameter) {
        return optional(parameter).orElseThrow(() -> Problem.malformed("The query needs \"" + parameter + "\"."));
    }

    Optional<String> oneOf(String parameter, String... words) {
        return optional(parameter).map(word -> Members.oneOf(parameter, word, words));
    }

    /** Returns the environment named in the query. It must exist. */
    Optional<String> environment() {
        return optional("environment").map(known()::environment);
    }
}
