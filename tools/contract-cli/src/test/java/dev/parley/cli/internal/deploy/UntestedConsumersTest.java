package dev.parley.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Consumers of which little is known, such as those that the stand-alone mock recorded. */
class UntestedConsumersTest {
    private CliProject cli;

    @BeforeEach
    void deployTheProvider(@TempDir Path folder) {
        cli = new CliProject(folder);
        cli.publishProvider("1");
        cli.deploy("castles", "1");
    }

    private void deployWeb(String test) {
        cli.approved("web", test, "/castles/1", "");
        cli.runOk("publish --service web --version 1");
        cli.deploy("web", "1");
    }

    private CliProject.Run diff() {
        return cli.run("diff castles@1 castles@2 --provider castles --environment production --fail-on consumers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        required: [name]      | title: Castle                                                             | unknown spec-may-break
        year:                 | founded:                                    | unknown spec-may-break
        size: {type: number}  | size: {type: string}                        | unknown spec-may-break
        enum: [keep]          | enum: [keep, fort]                          | unknown spec-may-break
        required: [name]      | required: [name, year]                      | yes
        {size: {type: number} | {view: {type: string}, size: {type: number} | yes
        year: {               | year: {deprecated: true, minimum: 1,        | yes
        """)
    void aChangedAnswerIsNeverYesWhileNothingSaysWhatIsRead(String from, String to, String verdict) {
        deployWeb("");
        cli.publishProvider("2", from, to);

        assertThat(cli.canIDeploy("castles", "2")).isEqualTo(verdict);
        assertThat(diff().status()).isEqualTo(verdict.equals("yes") ? 0 : 1);
    }

    @Test
    void theNextStepIsToDeclareOrToAccept() {
        deployWeb("");
        cli.publishProvider("2", "year: {type: integer}", "year: {type: string}");

        assertThat(diff().out()).contains("may break web").doesNotContain("no known consumer");
        assertThat(cli.run("can-i-deploy --service castles --version 2 --environment production")
                        .out())
                .contains("$.year", "Declare what web reads", "--accepted");
        String accepted = cli.write(
                "accepted.yaml", "- {code: response-type, operation: getCastle, reason: Unread., expires: 2999-01-01}");
        assertThat(cli.canIDeploy("castles", "2", "--accepted", accepted)).isEqualTo("yes");
    }

    @Test
    void anAnswerOfWhichTheProbeFoundNoNeedIsUnread() {
        deployWeb("pings");
        cli.publishProvider("2", "[name]", "[title]", " name: {", " title: {");
        RecordingOrigin test = new RecordingOrigin("castles", "1.0.0", "web", "pings", "run");
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("unknown spec-may-break");

        ProbedResponseFields.NONE.write(cli.store, test);
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("yes");
        assertThat(diff().status()).isZero();

        // The live version was published before this was found.
        new ProbedResponseFields(Set.of(new ProbedResponseFields.RequiredField("getCastle", 200, "$.name", false)))
                .write(cli.store, test);
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("unknown spec-may-break");
    }

    @ParameterizedTest
    @CsvSource({"reject, rejected", "deprecate, deprecated"})
    void aCallThatWasSetAsideIsToldWhenItIsRecordedPublishedAndAskedAbout(String command, String status) {
        cli.approved("web", "", "/castles/1", "");
        String id = cli.runTest("web", "castles", "", "/castles/7", "");
        cli.runOk("fixtures " + command + " " + id);

        assertThat(standardErrorOf(() -> cli.runTest("web", "castles", "", "/castles/7", "")))
                .contains("GET /castles/7 is " + status, id, "unprotected");
        assertThat(cli.runOk("publish --service web --version 1").err())
                .contains("leaves out the " + status + " fixture " + id, "GET /castles/7");
        cli.deploy("web", "1");
        cli.verify("castles", "1", true);
        if (command.equals("reject")) {
            assertThat(cli.canIDeploy("web", "1")).isEqualTo("unknown rejected-call");
            cli.runOk("fixtures approve " + id);
            assertThat(cli.canIDeploy("web", "1")).isEqualTo("unknown rejected-call");
            cli.runOk("fixtures deprecate " + id);
        }
        for (String service : List.of("web", "castles")) {
            assertThat(cli.runOk("can-i-deploy --version 1 --environment production --service " + service)
                            .out())
                    .contains("Not checked: web 1", id);
        }
    }

    @Test
    void aRejectedCallThatItsTestNoLongerMakesIsNotTold() {
        cli.runOk("fixtures reject " + cli.runTest("web", "castles", "shows", "/castles/7", ""));
        cli.approved("web", "shows", "/castles/1", "");

        assertThat(cli.runOk("publish --service web --version 1").err()).isEmpty();
    }

    private static String standardErrorOf(Runnable work) {
        PrintStream before = System.err;
        ByteArrayOutputStream told = new ByteArrayOutputStream();
        System.setErr(new PrintStream(told, true, UTF_8));
        try {
            work.run();
        } finally {
            System.setErr(before);
        }
        return told.toString(UTF_8);
    }
}
