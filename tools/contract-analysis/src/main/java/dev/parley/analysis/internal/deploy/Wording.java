package dev.parley.analysis.internal.deploy;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Shell;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Published;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the message and the next step for each problem of a version pair. */
record Wording(Meeting meeting, String environment) {
    Obstacle of(Lack lack, List<StoredFixture> fixtures) {
        Published consumer = meeting.consumer();
        String provider = meeting.live().map(Published::toString).orElse(meeting.provider());
        String some = Text.count(fixtures.size(), "fixture");
        List<String> details = fixtures.stream().map(Wording::line).toList();
        return switch (lack) {
            case FAILED ->
                new Obstacle(
                        lack,
                        provider + " failed " + some + " that " + consumer + " relies on.",
                        details,
                        "Replay on " + meeting.provider()
                                + " shows each mismatch. Then deploy a version of it that passes, or one of "
                                + consumer.service() + " that does not make these calls.");
            case REJECTED ->
                new Obstacle(
                        lack,
                        consumer + " relies on " + some + " that " + meeting.provider() + "'s reviewers rejected.",
                        details,
                        "Deploy a version of " + consumer.service()
                                + " that does not make these calls. If the rejection was a mistake, run " + approve(fixtures) + ".");
            case NO_APPROVAL ->
                new Obstacle(
                        lack,
                        consumer + " relies on " + some + " of " + meeting.provider() + " without an approval.",
                        details,
                        "Run `parley fixtures review`, or " + approve(fixtures) + ". Then verify " + meeting.provider()
                                + ".");
            case NEVER_APPROVED ->
                new Obstacle(
                        lack,
                        consumer + " relies on " + some + " of " + meeting.provider()
                                + ", changed or removed before any approval.",
                        details,
                        "Run the tests of " + consumer.service() + ", and publish and deploy a new version of it.");
            case NO_RESULT ->
                new Obstacle(
                        lack,
                        provider + " has no result for " + some + " that " + consumer + " relies on.",
                        details,
                        verify(fixtures));
            default ->
                new Obstacle(
                        lack,
                        consumer + " needs " + meeting.provider() + ", which is not live in " + environment + ".",
                        details,
                        provide());
        };
    }

    static String line(StoredFixture fixture) {
        return fixture.id() + "  " + fixture
                + fixture.test().map(test -> "  (" + shortName(test) + ")").orElse("");
    }

    private static String shortName(String test) {
        return test.replaceFirst("^([a-z_][a-z0-9_]*\\.)+(?=\\p{Lu})", "");
    }

    private static String approve(List<StoredFixture> fixtures) {
        return "`parley fixtures approve "
                + fixtures.stream().map(StoredFixture::id).map(Shell::word).collect(Collectors.joining(" ")) + "`";
    }

    private String verify(List<StoredFixture> fixtures) {
        String version = meeting.live().orElseThrow().version();
        boolean isLimited =
                fixtures.stream().anyMatch(fixture -> !fixture.environments().isEmpty());
        boolean isRetired = fixtures.stream().anyMatch(fixture -> fixture.status() == Fixture.Status.DEPRECATED);
        return "Verify that version: run its tests with -D" + Setting.VERSION + "=" + Shell.word(version)
                + (isLimited ? " -D" + Setting.ENVIRONMENT + "=" + Shell.word(environment) : "")
                + ", or `parley verify " + Shell.flag("provider", meeting.provider()) + " "
                + Shell.flag("version", version)
                + (isLimited ? " " + Shell.flag("environment", environment) : "") + " --spec SPEC --url URL`."
                + (isRetired
                        ? " A deprecated fixture is replayed only while a version that relies on it is live somewhere, or once it is approved again."
                        : "");
    }

    private String provide() {
        String service = Shell.flag("service", meeting.provider());
        return meeting.isMutual()
                ? "They need each other, so ask about both at once: add `" + service + " --version VERSION`."
                : "Deploy it first. If it is there already, run `parley record-deployment " + service
                        + " --version VERSION " + Shell.flag("environment", environment) + "`.";
    }
}
