package dev.parley.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.cli.internal.Town;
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

    private Town town;

    @BeforeEach
    void commitAStore() throws Exception {
        town = new Town(root);
        town.approved("web", "shows", "/castles/1", "'year': 1519");
        town.provide("1");
        town.deploy("castles", "1");
        town.must("publish --service web --version 1");
        town.must("record-release --service web --version 1 --environment production");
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
        run(town.folder, Text.split("git -c user.name=ci -c user.email=ci@example.com " + line, " "));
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
        return town.must("status --json --environment production --service " + service)
                .json()
                .findValuesAsText("version");
    }

    private void shipEverywhere(String version) {
        town.approved("app-" + version, "shows", "/castles/1", "");
        town.must("publish --version 1 --service app-" + version);
        town.deploy("app-" + version, "1");
        town.provide(version, "A castle.", "The same new spec.");
        town.verify("castles", "1", true);
        town.must("record-deployment --service castles --environment staging --version " + version);
    }

    @Test
    void branchesThatPublishVerifyAndDeployDifferentThingsMerge() throws Exception {
        merge(() -> shipEverywhere("a"), () -> shipEverywhere("b"));

        assertThat(town.ask("app-a", "1")).isEqualTo("yes");
        assertThat(town.ask("app-b", "1")).isEqualTo("yes");
        assertThat(town.ask("castles", "a")).isEqualTo("unknown no-result");
    }

    @Test
    void twoDeploymentsOfOneServiceAreBothLiveUntilOneIsRecordedAgain() throws Exception {
        Consumer<String> ship = version -> {
            town.provide(version);
            town.deploy("castles", version);
        };
        merge(() -> ship.accept("a"), () -> ship.accept("b"));

        assertThat(live("castles")).containsExactlyInAnyOrder("a", "b");
        assertThat(town.must("status").err()).contains("both count as live");
        town.deploy("castles", "a");
        assertThat(live("castles")).containsExactly("a");
    }

    @Test
    void aRetirementMergesWithARelease() throws Exception {
        merge(() -> town.must("retire-release --service web --version 1 --environment production"), () -> {
            town.must("publish --service web --version 2");
            town.must("record-release --service web --version 2 --environment production");
        });

        assertThat(live("web")).containsExactly("2");
    }

    @Test
    void branchesThatPublishTheSameVersionsMergeAndTheFirstLabelsStay() throws Exception {
        Consumer<String> publish = team -> {
            town.provide("2", "A castle.", "The same new spec.");
            town.must("publish --service web --version 2 --team " + team);
        };

        merge(() -> publish.accept("first"), () -> publish.accept("second"));

        assertThat(town.must("publish --service web --version 2 --json")
                        .json()
                        .at("/labels/team")
                        .asText())
                .isEqualTo("first");
        assertThat(town.ask("castles", "2")).isEqualTo("yes");
    }

    private String script() {
        String page = TextFiles.read(Path.of("../../docs/guides/pipelines.md"));
        int start = page.indexOf("#!/bin/sh");
        return town.write("save-contracts", page.substring(start, page.indexOf("```", start)));
    }

    private Town cloned(String job) throws Exception {
        git("clone -q ../origin ../" + job + "/contracts");
        return new Town(root.resolve(job));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theManualsScriptSettlesADraftThatSeveralJobsRecordedAndFroze() throws Exception {
        git("clone -q --bare . ../origin");
        for (String job : List.of("a", "b", "c")) {
            Town clone = cloned(job);
            String id = clone.pass("app", "castles", "", "/castles/7", "");
            Path file = Path.of(Fixtures.open(clone.folder).get(id).location());
            Files.writeString(file, Files.readString(file).replace("\"run\": \"run\"", "\"run\": \"" + job + "\""));
            if (!job.equals("c")) {
                clone.must("publish --service app --version 1");
            }
        }

        for (String job : List.of("a", "b", "c")) {
            run(root.resolve(job), List.of("sh", script(), "save"));
        }

        git("pull -q ../origin main");
        assertThat(town.ask("app", "1")).isEqualTo("unknown no-approval");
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
            Town clone = cloned(job);
            clone.provide(job);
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
