package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import java.util.List;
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
                .flatMap(provider -> unsatisfied(pair.consumer(), provider)
                        .filter(ServiceRequirement::isRequired)
                        .map(dependency ->
                                blocker(pair.consumer(), dependency, provider, isDeployingConsumer, environment)))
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
        return dependenciesOn(provider.service(), consumer)
                .filter(dependency -> !dependency.range().isEmpty()
                        && !VersionRange.isInRange(dependency.range(), provider.semver())
                                .orElse(false));
    }

    private static DeployBlocker blocker(
            PublishedVersion consumer,
            ServiceRequirement dependency,
            PublishedVersion provider,
            boolean isDeployingConsumer,
            String environment) {
        String requirement = consumer + " requires " + dependency.service() + " " + dependency.range();
        String compatibleConsumer = "a version of " + consumer.service() + " whose manifest allows it";
        SemVer version = SemVer.parse(provider.semver()).orElse(null);
        if (version == null) {
            return new DeployBlocker(
                    ReasonCode.NO_SEMVER,
                    requirement + ", and the version of " + describe(provider) + " is not a semantic version.",
                    List.of(),
                    "Publish and deploy a version of " + dependency.service()
                            + " with its manifest, or with a version such as 1.2.0.");
        }
        return new DeployBlocker(
                ReasonCode.OUT_OF_RANGE,
                requirement + ", and " + describe(provider) + " is outside that range.",
                version.isPreRelease() ? List.of(VersionRange.PRE_RELEASE_HINT) : List.of(),
                isDeployingConsumer
                        ? "Have only versions of " + dependency.service() + " within the range live in " + environment
                                + " (see `parley status " + ShellQuoting.flag("service", dependency.service())
                                + "`), or publish "
                                + compatibleConsumer + "."
                        : "First deploy " + compatibleConsumer
                                + ", or ask about both at once: add the option \"service\" "
                                + ShellQuoting.quote(consumer.service()) + " with the option \"version\".");
    }

    private static String describe(PublishedVersion version) {
        return version + (version.semver().equals(version.version()) ? "" : " (" + version.semver() + ")");
    }
}
