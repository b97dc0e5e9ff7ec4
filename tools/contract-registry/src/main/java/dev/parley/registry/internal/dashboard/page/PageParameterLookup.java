package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;

/** Finds the service, version or environment that a page's URL names. If it does not exist, the response is a 404. */
public final class PageParameterLookup {
    private PageParameterLookup() {}

    public static String requiredParameter(AuthorizedRequest request, String parameter) {
        return request.query(parameter)
                .orElseThrow(() -> HttpProblemException.malformed(
                        "This URL is missing the parameter \"" + parameter + "\". Follow a link instead, or search."));
    }

    public static String service(AuthorizedRequest request, String name) {
        if (!new VersionRepository(request.store()).services().contains(name)) {
            throw HttpProblemException.notFound(
                    "No version of \"" + name + "\" is published. Check the name, or run `parley publish` for it.");
        }
        return name;
    }

    public static PublishedVersion version(AuthorizedRequest request, String service, String version) {
        return new VersionRepository(request.store())
                .find(service(request, service), version)
                .orElseThrow(() -> HttpProblemException.notFound(service + " has no published version \"" + version
                        + "\". Check the version, or run `parley publish` for it."));
    }

    public static String environment(AuthorizedRequest request, String name) {
        if (!new DeploymentRepository(request.store()).environments().contains(name)) {
            throw HttpProblemException.notFound("There is no environment \"" + name
                    + "\". Check the name, or run `parley environments add` for it.");
        }
        return name;
    }
}
