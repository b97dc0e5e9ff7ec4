package dev.parley.registry.internal.dashboard.page;

import dev.parley.internal.version.Deployments;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Visit;

/** Finds the service, version or environment that a page's URL names. If it does not exist, the response is a 404. */
public final class Wanted {
    private Wanted() {}

    public static String text(Visit visit, String parameter) {
        return visit.query(parameter)
                .orElseThrow(() -> Problem.malformed(
                        "This URL is missing the parameter \"" + parameter + "\". Follow a link instead, or search."));
    }

    public static String service(Visit visit, String name) {
        if (!new Versions(visit.store()).services().has(name)) {
            throw Problem.notFound(
                    "No version of \"" + name + "\" is published. Check the name, or run `parley publish` for it.");
        }
        return name;
    }

    public static Published version(Visit visit, String service, String version) {
        return new Versions(visit.store())
                .find(service(visit, service), version)
                .orElseThrow(() -> Problem.notFound(service + " has no published version \"" + version
                        + "\". Check the version, or run `parley publish` for it."));
    }

    public static String environment(Visit visit, String name) {
        if (!new Deployments(visit.store()).environments().has(name)) {
            throw Problem.notFound("There is no environment \"" + name
                    + "\". Check the name, or run `parley environments add` for it.");
        }
        return name;
    }
}
