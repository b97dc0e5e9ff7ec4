package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks a provider version against the version ranges that a consumer's manifest declares. */
final class DependencyRangeCheck {
    private DependencyRangeCheck() {}

    /** The consumer's declared dependencies on this provider. */
    static Stream<ServiceRequirement> dependenciesOn(String provider, PublishedVersion consumer) {
        return consumer.requirements().stream()
                .filter(dependency -> dependency.kind() == ServiceRequirement.Kind.DEPENDENCY
                        && dependency.service().equals(provider));
    }

    static List<DeployBlocker> blockers(VersionPair pair, boolean isDeployingConsumer, String environment) {
        return pair.providerVersion().stream()
                .flatMap(provider -> unsatisfied(pair.consumer(), provider))
                .filter(ServiceRequirement::isRequired)
                .map(dependency -> blocker(pair, dependency, isDeployingConsumer, environment))
                .toList();
    }

    /** An unsatisfied optional dependency does not block the deployment, but gets a note. */
    static List<String> notes(PublishedVersion consumer, PublishedVersion provider) {
        return unsatisfied(consumer, provider)
                .filter(dependency -> !dependency.isRequired())
                .map(dependency -> consumer + " declares the optional dependency " + dependency.service() + " "
                        + dependency.range() + ", which " + describe(provider) + " does not meet.")
                .toList();
    }

    private static Stream<ServiceRequirement> unsatisfied(PublishedVersion consumer, PublishedVersion provider) {
        Predicate<String> isMet = range -> range.isEmpty()
                || VersionRange.isInRange(range, provider.semver()).orElse(false);
        return dependenciesOn(provider.service(), consumer).filter(dependency -> !isMet.test(dependency.range()));
    }

    private static DeployBlocker blocker(
            VersionPair pair, ServiceRequirement dependency, boolean isDeployingConsumer, String environment) {
        PublishedVersion consumer = pair.consumer();
        PublishedVersion provider = pair.providerVersion().orElseThrow();
        String service = dependency.service();
        String requirement = consumer + " requires " + service + " " + dependency.range();
        SemVer version = SemVer.parse(provider.semver()).orElse(null);
        if (version == null) {
            String message = requirement + ", and the version of " + describe(provider) + " is not a semantic version.";
            String next = "Publish and deploy a version of " + service
                    + " with its manifest, or with a version such as 1.2.0.";
            return new DeployBlocker(ReasonCode.NO_SEMVER, message, List.of(), next);
        }
        String compatible = "a version of " + consumer.service() + " whose manifest allows it";
        String next = isDeployingConsumer
                ? "Have only versions of " + service + " within the range live in " + environment
                        + " (see `parley status " + ShellQuoting.flag("service", service) + "`), or publish "
                        + compatible + "."
                : "First deploy " + compatible + ", or " + DeployBlockerMessages.askAboutBoth(consumer.service());
        String message = requirement + ", and " + describe(provider) + " is outside that range.";
        List<String> details = version.isPreRelease() ? List.of(VersionRange.PRE_RELEASE_HINT) : List.of();
        return new DeployBlocker(ReasonCode.OUT_OF_RANGE, message, details, next);
    }

    private static String describe(PublishedVersion version) {
        return version + (version.semver().equals(version.version()) ? "" : " (" + version.semver() + ")");
    }
}
