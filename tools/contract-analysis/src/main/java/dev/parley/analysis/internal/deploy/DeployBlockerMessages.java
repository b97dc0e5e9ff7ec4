package dev.parley.analysis.internal.deploy;

import static dev.parley.internal.text.ShellQuoting.flag;
import static dev.parley.internal.text.ShellQuoting.quote;

import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.Setting;
import dev.parley.internal.protocol.Protocols;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.stream.Collectors;

/** Builds the message and the next step for each problem of a version pair. */
record DeployBlockerMessages(VersionPair pair, String environment) {
    DeployBlocker blocker(ReasonCode reason, List<StoredFixture> fixtures) {
        List<String> details =
                fixtures.stream().map(DeployBlockerMessages::describe).toList();
        return new DeployBlocker(reason, message(reason, fixtures.size()), details, nextStep(reason, fixtures));
    }

    private String message(ReasonCode reason, int count) {
        String provider = pair.provider();
        String version = pair.providerVersion().map(PublishedVersion::toString).orElse(provider);
        String fixtures = Text.count(count, "fixture");
        String reliesOn = pair.consumer() + " relies on " + fixtures;
        return switch (reason) {
            case FAILED -> version + " failed " + fixtures + " that " + pair.consumer() + " relies on.";
            case REJECTED -> reliesOn + " that " + provider + "'s reviewers rejected.";
            case UNKNOWN_PROTOCOL -> reliesOn + " of " + provider + " whose protocol this Parley does not know.";
            case NO_APPROVAL -> reliesOn + " of " + provider + " without an approval.";
            case NEVER_APPROVED -> reliesOn + " of " + provider + ", changed or removed before any approval.";
            case NO_RESULT -> version + " has no result for " + fixtures + " that " + pair.consumer() + " relies on.";
            case NO_PROVIDER -> pair.consumer() + " needs " + provider + ", which is not live in " + environment + ".";
            default -> throw new IllegalArgumentException(reason + " is not a problem of fixtures.");
        };
    }

    private String nextStep(ReasonCode reason, List<StoredFixture> fixtures) {
        String provider = pair.provider();
        String consumer = pair.consumer().service();
        String ids = fixtures.stream().map(fixture -> quote(fixture.id())).collect(Collectors.joining(" "));
        String approve = "`parley fixtures approve " + ids + "`";
        return switch (reason) {
            case FAILED ->
                "Replay on " + provider + " shows each mismatch. Then deploy a version of it that passes, or one of "
                        + consumer + " that does not make these calls.";
            case REJECTED ->
                "Deploy a version of " + consumer
                        + " that does not make these calls. If the rejection was a mistake, run " + approve + ".";
            case UNKNOWN_PROTOCOL -> Protocols.installAdvice(fixtures.get(0).protocol());
            case NO_APPROVAL -> "Run `parley fixtures review`, or " + approve + ". Then verify " + provider + ".";
            case NEVER_APPROVED -> "Run the tests of " + consumer + ", and publish and deploy a new version of it.";
            case NO_RESULT -> verifyAdvice(fixtures);
            default -> missingProviderAdvice();
        };
    }

    private static String describe(StoredFixture fixture) {
        return fixture.id() + "  " + fixture
                + fixture.test().map(test -> "  (" + shortName(test) + ")").orElse("");
    }

    private static String shortName(String test) {
        return test.replaceFirst("^([a-z_][a-z0-9_]*\\.)+(?=\\p{Lu})", "");
    }

    private String verifyAdvice(List<StoredFixture> fixtures) {
        String version = pair.providerVersion().orElseThrow().version();
        boolean isLimited =
                fixtures.stream().anyMatch(fixture -> !fixture.environments().isEmpty());
        boolean hasDeprecated = fixtures.stream().anyMatch(fixture -> fixture.status() == Fixture.Status.DEPRECATED);
        String settings = "-D" + Setting.VERSION + "=" + quote(version)
                + (isLimited ? " -D" + Setting.ENVIRONMENT + "=" + quote(environment) : "");
        String flags = flag("provider", pair.provider()) + " " + flag("version", version)
                + (isLimited ? " " + flag("environment", environment) : "");
        String note = " A deprecated fixture is replayed only while a version that relies on it is live somewhere,"
                + " or once it is approved again.";
        return "Verify that version: run its tests with " + settings + ", or `parley verify " + flags
                + " --spec SPEC --url URL`." + (hasDeprecated ? note : "");
    }

    static String askAboutBoth(String other) {
        return "ask about both at once: add the option \"service\" " + quote(other) + " with the option \"version\".";
    }

    private String missingProviderAdvice() {
        String service = flag("service", pair.provider());
        return pair.isMutual()
                ? "They need each other, so " + askAboutBoth(pair.provider())
                : "Deploy it first. If it is there already, run `parley record-deployment " + service
                        + " --version VERSION " + flag("environment", environment) + "`.";
    }
}
