package dev.parley.registry.internal.api;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import java.util.List;
import java.util.Optional;

/**
 * One call to the REST API, with validated access to its path, query and body. A misspelled or empty parameter is
 * rejected, because ignoring it would silently remove a filter.
 */
record RestApiCall(AuthorizedRequest request) {
    static RestApiCall of(AuthorizedRequest request, List<String> allowedNames) {
        for (String name : request.context().queryParamMap().keySet()) {
            if (!allowedNames.contains(name) && !name.isEmpty()) {
                throw HttpProblemException.malformed("This route has no parameter \"" + Text.shorten(name, 80) + "\"."
                        + NameSuggestions.hint(name, allowedNames));
            }
        }
        return new RestApiCall(request);
    }

    Store store() {
        return request.store();
    }

    ProjectContext project() {
        return request.project();
    }

    ApiResourceLookup lookup() {
        return new ApiResourceLookup(store());
    }

    /** Returns the body, which may have only the given properties. */
    JsonBodyReader body(String... allowedNames) {
        return JsonBodyReader.of(request.body(), "", allowedNames);
    }

    String pathParameter(String parameter) {
        return JsonBodyReader.validateName(parameter, request.context().pathParam(parameter));
    }

    /** The published version that the path names. */
    PublishedVersion version() {
        return lookup().version(pathParameter("service"), pathParameter("version"));
    }

    /** Returns all values of a repeatable query parameter. */
    List<String> queryValues(String parameter) {
        List<String> values = request.context().queryParams(parameter);
        if (values.isEmpty() && request.context().queryParamMap().containsKey(parameter)) {
            throw HttpProblemException.malformed("\"" + parameter + "\" is not properly percent-encoded.");
        }
        return values.stream()
                .map(value -> JsonBodyReader.validateName(parameter, value))
                .toList();
    }

    Optional<String> optionalQuery(String parameter) {
        List<String> values = queryValues(parameter);
        if (values.size() > 1) {
            throw HttpProblemException.malformed("\"" + parameter + "\" is given more than once.");
        }
        return values.stream().findFirst();
    }

    String requiredQuery(String parameter) {
        return optionalQuery(parameter)
                .orElseThrow(() -> HttpProblemException.malformed("The query needs \"" + parameter + "\"."));
    }

    Optional<String> enumQuery(String parameter, String... allowedValues) {
        return optionalQuery(parameter).map(value -> JsonBodyReader.requireOneOf(parameter, value, allowedValues));
    }

    /** Returns the environment named in the query. It must exist. */
    Optional<String> environment() {
        return optionalQuery("environment").map(lookup()::environment);
    }
}
