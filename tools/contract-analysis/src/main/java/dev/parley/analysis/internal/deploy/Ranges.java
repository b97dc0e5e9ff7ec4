package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.text.Shell;
import dev.parley.internal.version.Need;
import dev.parley.internal.version.Published;
import java.util.List;
import java.util.stream.Stream;

/** Checks a provider version against the version ranges that a consumer's manifest declares. */
final class Ranges {
    private Ranges() {}

    /** The consumer's declared dependencies on this provider. */
    static Stream<Need> on(String provider, Published consumer) {
        return consumer.needs().stream()
                .filter(need ->
                        need.kind() == Need.Kind.DEPENDENCY && need.service().equals(provider));
    }

    static List<Obstacle> obstacles(Meeting meeting, boolean isConsumerArriving, String environment) {
        return meeting.live().stream()
                .flatMap(provider -> unmet(meeting.consumer(), provider)
                        .filter(Need::isRequired)
                        .map(need -> obstacle(meeting.consumer(), need, provider, isConsumerArriving, environment)))
                .toList();
    }

    /** An unsatisfied optional dependency does not block the deployment, but gets a note. */
    static List<String> notes(Published consumer, Published provider) {
        return unmet(consumer, provider)
                .filter(need -> !need.isRequired())
                .map(need -> consumer + " declares the optional dependency " + need.service() + " " + need.range()
                        + ", which " + named(provider) + " does not meet.")
                .toList();
    }

    private static Stream<Need> unmet(Published consumer, Published provider) {
        return on(provider.service(), consumer)
                .filter(need -> !need.range().isEmpty()
                        && !VersionRange.holds(need.range(), provider.semver()).orElse(false));
    }

    private static Obstacle obstacle(
            Published consumer, Need need, Published provider, boolean isConsumerArriving, String environment) {
        String demand = consumer + " requires " + need.service() + " " + need.range();
        String widen = "a version of " + consumer.service() + " whose manifest allows it";
        SemVer version = SemVer.parse(provider.semver()).orElse(null);
        if (version == null) {
            return new Obstacle(
                    Lack.NO_SEMVER,
                    demand + ", and the version of " + named(provider) + " is not a semantic version.",
                    List.of(),
                    "Publish and deploy a version of " + need.service()
                            + " with --manifest, or with a --version such as 1.2.0.");
        }
        return new Obstacle(
                Lack.OUT_OF_RANGE,
                demand + ", and " + named(provider) + " is outside that range.",
                version.isPreRelease() ? List.of(VersionRange.PRE_RELEASES) : List.of(),
                isConsumerArriving
                        ? "Have only versions of " + need.service() + " within the range live in " + environment
                                + " (see `parley status " + Shell.flag("service", need.service()) + "`), or publish "
                                + widen + "."
                        : "First deploy " + widen + ", or ask about both at once: add `"
                                + Shell.flag("service", consumer.service()) + " --version VERSION`.");
    }

    private static String named(Published version) {
        return version + (version.semver().equals(version.version()) ? "" : " (" + version.semver() + ")");
    }
}
