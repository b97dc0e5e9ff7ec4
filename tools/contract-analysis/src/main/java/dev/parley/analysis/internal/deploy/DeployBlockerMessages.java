package dev.parley.analysis.internal.deploy;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.Setting;
import dev.parley.internal.protocol.Protocols;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the message and the next step for each problem of a version pair. */
record DeployBlockerMessages(VersionPair pair, String environment) {
    DeployBlocker blocker(ReasonCode reasonCode, List<StoredFixture> fixtures) {
        PublishedVersion consumer = pair.consumer();
        String provider = pair.providerVersion().map(PublishedVersion::toString).orElse(pair.provider());
        String fixtureCount = Text.count(fixtures.size(), "fixture");
        List<String> details =
                fixtures.stream().map(DeployBlockerMessages::describeFixture).toList();
        return switch (reasonCode) {
            case FAILED ->
                new DeployBlocker(
                        reasonCode,
                        provider + " failed " + fixtureCount + " that " + consumer + " relies on.",
                        details,
                        "Replay on " + pair.provider()
                                + " shows each mismatch. Then deploy a version of it that passes, or one of "
                                + consumer.service() + " that does not make these calls.");
            case REJECTED ->
                new DeployBlocker(
                        reasonCode,
                        consumer + " relies on " + fixtureCount + " that " + pair.provider() + "'s reviewers rejected.",
                        details,
                        "Deploy a version of " + consumer.service()
                                + " that does not make these calls. If the rejection was a mistake, run "
                                + approveCommand(fixtures) + ".");
            case UNKNOWN_PROTOCOL ->
                new DeployBlocker(
                        reasonCode,
                        consumer + " relies on " + fixtureCount + " of " + pair.provider()
                                + " whose protocol this Parley does not know.",
                        details,
                        Protocols.installAdvice(fixtures.get(0).protocol()));
            case NO_APPROVAL ->
                new DeployBlocker(
                        reasonCode,
                        consumer + " relies on " + fixtureCount + " of " + pair.provider() + " without an approval.",
                        details,
                        "Run `parley fixtures review`, or " + approveCommand(fixtures) + ". Then verify "
                                + pair.provider() + ".");
            case NEVER_APPROVED ->
                new DeployBlocker(
                        reasonCode,
                        consumer + " relies on " + fixtureCount + " of " + pair.provider()
                                + ", changed or removed before any approval.",
                        details,
                        "Run the tests of " + consumer.service() + ", and publish and deploy a new version of it.");
            case NO_RESULT ->
                new DeployBlocker(
                        reasonCode,
                        provider + " has no result for " + fixtureCount + " that " + consumer + " relies on.",
                        details,
                        verifyAdvice(fixtures));
            default ->
                new DeployBlocker(
                        reasonCode,
                        consumer + " needs " + pair.provider() + ", which is not live in " + environment + ".",
                        details,
                        missingProviderAdvice());
        };
    }

    static String describeFixture(StoredFixture fixture) {
        return fixture.id() + "  " + fixture
                + fixture.test().map(test -> "  (" + shortName(test) + ")").orElse("");
    }

    private static String shortName(String test) {
        return test.replaceFirst("^([a-z_][a-z0-9_]*\\.)+(?=\\p{Lu})", "");
    }

    private static String approveCommand(List<StoredFixture> fixtures) {
        return "`parley fixtures approve "
                + fixtures.stream()
                        .map(StoredFixture::id)
                        .map(ShellQuoting::quote)
                        .collect(Collectors.joining(" ")) + "`";
    }

    private String verifyAdvice(List<StoredFixture> fixtures) {
        String version = pair.providerVersion().orElseThrow().version();
        boolean isLimited =
                fixtures.stream().anyMatch(fixture -> !fixture.environments().isEmpty());
        boolean hasDeprecated = fixtures.stream().anyMatch(fixture -> fixture.status() == Fixture.Status.DEPRECATED);
        return "Verify that version: run its tests with -D" + Setting.VERSION + "=" + ShellQuoting.quote(version)
                + (isLimited ? " -D" + Setting.ENVIRONMENT + "=" + ShellQuoting.quote(environment) : "")
                + ", or `parley verify " + ShellQuoting.flag("provider", pair.provider()) + " "
                + ShellQuoting.flag("version", version)
                + (isLimited ? " " + ShellQuoting.flag("environment", environment) : "") + " --spec SPEC --url URL`."
                + (hasDeprecated
                        ? " A deprecated fixture is replayed only while a version that relies on it is live somewhere, or once it is approved again."
                        : "");
    }

    private String missingProviderAdvice() {
        String service = ShellQuoting.flag("service", pair.provider());
        return pair.isMutual()
                ? "They need each other, so ask about both at once: add the option \"service\" "
                        + ShellQuoting.quote(pair.provider()) + " with the option \"version\"."
                : "Deploy it first. If it is there already, run `parley record-deployment " + service
                        + " --version VERSION " + ShellQuoting.flag("environment", environment) + "`.";
    }
}
