package dev.parley.tasks.internal.publish;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.ServiceRequirement;
import dev.parley.tasks.internal.VersionJson;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A version that is in the store.
 *
 * @param isNew false if it was published before, with the same content
 * @param isFromLastRun whether a test run of this build decided which fixtures it relies on
 */
public record PublishResult(PublishedVersion version, boolean isNew, boolean isFromLastRun, List<String> warnings) {
    public ObjectNode toJson() {
        return VersionJson.of(version).put("published", true).put("new", isNew);
    }

    public String summary() {
        if (!isNew) {
            return Text.oneLine(version + " is already published, with the same content.");
        }
        List<String> parts = new ArrayList<>();
        version.spec().ifPresent(any -> parts.add("spec"));
        version.manifestSummary().ifPresent(any -> parts.add("manifest"));
        List<String> lines = new ArrayList<>();
        lines.add("Published " + version + (parts.isEmpty() ? "" : ", with its " + String.join(" and ", parts)) + ".");
        for (ServiceRequirement requirement : version.requirements()) {
            if (requirement.kind() == ServiceRequirement.Kind.DEPENDENCY) {
                lines.add("  It " + (requirement.isRequired() ? "requires " : "optionally uses ")
                        + (requirement.service() + " " + requirement.range()).strip() + ".");
            }
        }
        version.providers().forEach(provider -> lines.add(describeFixtures(provider)));
        return lines.stream().map(Text::oneLine).collect(Collectors.joining("\n"));
    }

    private String describeFixtures(String provider) {
        List<PublishedFixtureReference> own = version.fixtures().stream()
                .filter(fixture -> fixture.provider().equals(provider))
                .toList();
        long unapproved = own.stream().filter(fixture -> !fixture.wasApproved()).count();
        return "  It relies on " + Text.count(own.size(), "fixture") + " of " + provider + ", according to "
                + (isFromLastRun ? "its last test run" : "the store")
                + (unapproved == 0 ? "." : "; " + unapproved + " without an approval: see `parley fixtures review`.");
    }
}
