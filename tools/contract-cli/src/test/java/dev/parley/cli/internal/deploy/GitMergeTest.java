package dev.parley.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.CliProject;
import dev.parley.fixture.Fixtures;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GitMergeTest {
    @TempDir
    Path root;

    private CliProject cli;

    @BeforeEach
    void commitAStore() throws Exception {
        cli = new CliProject(root);
        cli.approved("web", "shows", "/castles/1", "'year': 1519");
        cli.publishProvider("1");
        cli.deploy("castles", "1");
        cli.runOk("publish --service web --version 1");
        cli.runOk("record-release --service web --version 1 --environment production");
        git("init -q -b main");
        commit();
    }

    private void run(Path folder, List<String> command) throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment()
                .putAll(Map.of("GIT_CONFIG_GLOBAL", root.resolve("none").toString(), "GIT_CONFIG_NOSYSTEM", "1"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s: %s", command, output).isZero();
    }

    private void git(String line) throws Exception {
        run(cli.folder, Text.split("git -c user.name=ci -c user.email=ci@example.com " + line, " "));
    }

    private void commit() throws Exception {
        git("add --all");
        git("commit -q -m work");
    }

    private void merge(Runnable one, Runnable other) throws Exception {
        git("checkout -q -b one");
        one.run();
        commit();
        git("checkout -q main");
        other.run();
        commit();
        git("merge -q --no-edit one");
    }

    private List<String> live(String service) {
        return cli.runOk("status --json --environment production --service " + service)
                .json()
                .findValuesAsText("version");
    }

    private void shipEverywhere(String version) {
        cli.approved("app-" + version, "shows", "/castles/1", "");
        cli.runOk("publish --version 1 --service app-" + version);
        cli.deploy("app-" + version, "1");
        cli.publishProvider(version, "A castle.", "The same new spec.");
        cli.verify("castles", "1", true);
        cli.runOk("record-deployment --service castles --environment staging --version " + version);
    }

    @Test
    void branchesThatPublishVerifyAndDeployDifferentThingsMerge() throws Exception {
        merge(() -> shipEverywhere("a"), () -> shipEverywhere("b"));

        assertThat(cli.canIDeploy("app-a", "1")).isEqualTo("yes");
        assertThat(cli.canIDeploy("app-b", "1")).isEqualTo("yes");
        assertThat(cli.canIDeploy("castles", "a")).isEqualTo("unknown no-result");
    }

    @Test
    void twoDeploymentsOfOneServiceAreBothLiveUntilOneIsRecordedAgain() throws Exception {
        Consumer<String> ship = version -> {
            cli.publishProvider(version);
            cli.deploy("castles", version);
        };
        merge(() -> ship.accept("a"), () -> ship.accept("b"));

        assertThat(live("castles")).containsExactlyInAnyOrder("a", "b");
        assertThat(cli.runOk("status").err()).contains("both count as live");
        cli.deploy("castles", "a");
        assertThat(live("castles")).containsExactly("a");
    }

    @Test
    void aRetirementMergesWithARelease() throws Exception {
        merge(() -> cli.runOk("retire-release --service web --version 1 --environment production"), () -> {
            cli.runOk("publish --service web --version 2");
            cli.runOk("record-release --service web --version 2 --environment production");
        });

        assertThat(live("web")).containsExactly("2");
    }

    @Test
    void branchesThatPublishTheSameVersionsMergeAndTheFirstLabelsStay() throws Exception {
        Consumer<String> publish = team -> {
            cli.publishProvider("2", "A castle.", "The same new spec.");
            cli.runOk("publish --service web --version 2 --team " + team);
        };

        merge(() -> publish.accept("first"), () -> publish.accept("second"));

        assertThat(cli.runOk("publish --service web --version 2 --json")
                        .json()
                        .at("/labels/team")
                        .asText())
                .isEqualTo("first");
        assertThat(cli.canIDeploy("castles", "2")).isEqualTo("yes");
    }

    private String script() {
        String page = TextFiles.read(Path.of("../../docs/guides/pipelines.md"));
        int start = page.indexOf("#!/bin/sh");
        return cli.write("save-contracts", page.substring(start, page.indexOf("```", start)));
    }

    private CliProject cloned(String job) throws Exception {
        git("clone -q ../origin ../" + job + "/contracts");
        return new CliProject(root.resolve(job));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theManualsScriptSettlesADraftThatSeveralJobsRecordedAndFroze() throws Exception {
        git("clone -q --bare . ../origin");
        for (String job : List.of("a", "b", "c")) {
            CliProject clone = cloned(job);
            String id = clone.runTest("app", "castles", "", "/castles/7", "");
            Path file = Path.of(Fixtures.open(clone.folder).get(id).location());
            Files.writeString(file, Files.readString(file).replace("\"run\": \"run\"", "\"run\": \"" + job + "\""));
            if (!job.equals("c")) {
                clone.runOk("publish --service app --version 1");
            }
        }

        for (String job : List.of("a", "b", "c")) {
            run(root.resolve(job), List.of("sh", script(), "save"));
        }

        git("pull -q ../origin main");
        assertThat(cli.canIDeploy("app", "1")).isEqualTo("unknown no-approval");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theManualsScriptNeverChoosesBetweenAPassAndAFailure() throws Exception {
        git("clone -q --bare . ../origin");
        cloned("a").verify("castles", "2", true);
        cloned("b").verify("castles", "2", false);

        run(root.resolve("a"), List.of("sh", script(), "passed"));

        run(root.resolve("b"), List.of("sh", "-c", "! sh \"$0\" failed", script()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theManualsScriptSavesTheWorkOfTwoJobsThatRace() throws Exception {
        String script = script();
        git("clone -q --bare . ../origin");
        for (String job : List.of("a", "b")) {
            CliProject clone = cloned(job);
            clone.publishProvider(job);
            clone.deploy("castles", job);
        }

        run(root.resolve("a"), List.of("sh", script, "for review", "drafts/a"));
        run(root.resolve("a"), List.of("sh", script, "first"));
        run(root.resolve("b"), List.of("sh", script, "second"));

        git("pull -q ../origin drafts/a");
        assertThat(live("castles")).containsExactly("a");
        git("pull -q ../origin main");
        assertThat(live("castles")).containsExactlyInAnyOrder("a", "b");
    }
}
