package dev.parley.registry.internal.api;

import static dev.parley.registry.internal.http.HttpProblemException.malformed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.JsonBodyReader;
import dev.parley.registry.internal.http.RegistryResourceLookup;
import dev.parley.tasks.internal.source.ContractSource;
import dev.parley.tasks.internal.source.PublishedContractSource;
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
                throw malformed("This route has no parameter \"" + Text.shorten(name, 80) + "\"."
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

    RegistryResourceLookup lookup() {
        return request.lookup();
    }

    AuthenticatedCaller caller() {
        return request.caller();
    }

    /** Returns the response, and sets its status: 201 if something was created, and otherwise 200. */
    JsonNode created(boolean isNew, JsonNode response) {
        request.context().status(isNew ? 201 : 200);
        return response;
    }

    ContractSource source(PublishedVersion version) {
        return new PublishedContractSource(version, store(), this::spec);
    }

    OpenApiSpec spec(PublishedVersion version) {
        if (version.spec().isEmpty()) {
            throw HttpProblemException.notFound(
                    version + " was published without a spec. Publish a new version with one.");
        }
        return PublishedSpecCache.SHARED.get(store(), version);
    }

    /** Returns the body, which may have only the given properties. */
    JsonBodyReader body(String... allowedNames) {
        return JsonBodyReader.of(request.body(), allowedNames);
    }

    String path(String parameter) {
        return JsonBodyReader.validateName(parameter, request.context().pathParam(parameter));
    }

    /** The published version that the path names. */
    PublishedVersion version() {
        return lookup().version(path("service"), path("version"));
    }

    /** Returns all values of a repeatable query parameter. */
    List<String> queryValues(String parameter) {
        List<String> values = request.context().queryParams(parameter);
        if (values.isEmpty() && request.context().queryParamMap().containsKey(parameter)) {
            throw malformed("\"" + parameter + "\" is not properly percent-encoded.");
        }
        return values.stream()
                .map(value -> JsonBodyReader.validateName(parameter, value))
                .toList();
    }

    Optional<String> query(String parameter) {
        List<String> values = queryValues(parameter);
        if (values.size() > 1) {
            throw malformed("\"" + parameter + "\" is given more than once.");
        }
        return values.stream().findFirst();
    }

    String requiredQuery(String parameter) {
        return query(parameter).orElseThrow(() -> malformed("The query needs \"" + parameter + "\"."));
    }

    Optional<String> enumQuery(String parameter, String... allowedValues) {
        return query(parameter).map(value -> JsonBodyReader.requireOneOf(parameter, value, allowedValues));
    }

    /** Returns the environment named in the query. It must exist. */
    Optional<String> environment() {
        return query("environment").map(lookup()::environment);
    }
}
