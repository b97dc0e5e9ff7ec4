package dev.parley.cli.internal.manifest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestCommandsTest {
    private static final String SPEC = """
            openapi: 3.1.0
            info: {title: Lending, version: 1.4.0}
            paths:
              /loans: {get: {operationId: listLoans, responses: {200: {description: ok}}}}
            """;
    private static final String MANIFEST = """
            pactoVersion: "1.0"
            service: {name: lending, version: 1.4.0}
            interfaces:
              - {name: api, type: http, port: 8080, contract: api/openapi.yaml}
            dependencies:
              - {ref: ../members, compatibility: ^3.0.0, required: true}
            """;

    @TempDir
    Path dir;

    private String out = "";
    private String err = "";

    @Test
    void initFindsTheProjectsNameSpecAndPortAndLintsClean() throws IOException {
        write(
                "pom.xml",
                "<project><parent><artifactId>all</artifactId></parent><artifactId>Tool_Lending</artifactId></project>");
        write(
                "src/main/resources/application.yml",
                "management:\n  server:\n    port: 9000\nserver:\n  shutdown: graceful\n  port: ${PORT:8085}\n");
        for (String spec : List.of(
                "src/main/resources/openapi.yaml",
                "src/main/resources/members.yaml",
                "target/classes/openapi.yaml",
                "src/test/resources/openapi.yaml")) {
            write(spec, SPEC);
        }
        assertThat(run("init", dir.toString())).isZero();
        assertThat(Files.readString(dir.resolve("pacto.yaml")))
                .contains(
                        "name: tool-lending",
                        "version: 1.4.0",
                        "port: 8085",
                        "contract: src/main/resources/openapi.yaml");
        assertThat(run("lint", dir.toString(), "--fail-on", "hint")).isZero();
        assertThat(run("init", dir.toString(), "--service", "other")).isEqualTo(2);
        assertThat(err).contains("already exists");
        assertThat(Files.readString(dir.resolve("pacto.yaml"))).contains("tool-lending");
    }

    @Test
    void initLeavesOutWhatItCannotBeSureOfAndSaysSo() throws IOException {
        write("Two Specs/a.yaml", SPEC);
        write("Two Specs/b.json", "{\"contract_id\": \"b\"}");
        write("broken/openapi.yaml", SPEC.replace("{description: ok}", "{$ref: ../answer.yaml}"));
        for (String[] project : new String[][] {
            {"Two Specs", "Several OpenAPI files"},
            {"broken", "outside the manifest's folder"},
            {"new", "No OpenAPI file"}
        }) {
            assertThat(run("init", at(project[0]))).isZero();
            assertThat(err).contains(project[1]);
            assertThat(run("lint", at(project[0]), "--fail-on", "hint")).isZero();
        }
    }

    @Test
    void initWritesNothingOnADryRunOrWhereItsFlagsAreWrong() throws IOException {
        assertThat(run("init", at("new"), "--dry-run", "--json", "--owner", "tools", "--port", "81"))
                .isZero();
        assertThat(Json.parse(out).path("text").asText()).contains("owner: tools", "port: 81");
        assertThat(run("init", at("new"), "--spec", write("openapi.yaml", SPEC)))
                .isEqualTo(2);
        assertThat(err).contains("outside the manifest's folder");
        assertThat(run("init", at("new"), "--version", "one")).isEqualTo(2);
        assertThat(dir.resolve("new")).doesNotExist();
    }

    @Test
    void lintTakesAManifestWithTheFlagsAndFormsOfASpec() throws IOException {
        bundle("", MANIFEST.replace("port: 8080, ", ""));
        assertThat(run("lint", at("lending"), "--json")).isEqualTo(1);
        assertThat(Json.parse(out).at("/findings/0"))
                .extracting(JsonNode::asText)
                .startsWith("missing-port", "error", at("lending/pacto.yaml"), "4");
        assertThat(run("lint", at("lending/pacto.yaml"), "--format", "sarif")).isEqualTo(1);
        assertThat(Json.parse(out).at("/runs/0/tool/driver/rules").findValuesAsText("id"))
                .contains("missing-port")
                .doesNotHaveDuplicates();
        assertThat(run("lint", at("lending"), "--rule", "missing-port=warning,missing-tag=off", "--format", "github"))
                .isZero();
        assertThat(out).startsWith("::warning ");
        assertThat(run("lint", at("lending/api/openapi.yaml"), "--rule", "missing-port=off"))
                .isZero();
        assertThat(run("lint", at("lending/api"))).isEqualTo(2);
        assertThat(err).contains("There is no manifest", "parley init");
    }

    @Test
    void diffGivesTheFormsAndStatusOfASpec() throws IOException {
        bundle("old/", MANIFEST);
        bundle("new/", MANIFEST.replace("8080", "9090"));
        write("new/lending/api/openapi.yaml", SPEC.replace("/loans", "/debts"));
        assertThat(run("diff", at("old/lending"), at("new/lending/pacto.yaml"), "--json"))
                .isEqualTo(1);
        assertThat(Json.parse(out).at("/changes/0").fieldNames())
                .toIterable()
                .containsExactly("code", "level", "operation", "where", "message", "witness", "consumers");
        assertThat(Json.parse(out).findValuesAsText("code")).startsWith("port-changed", "operation-removed");
        String accepted = write("accepted.yaml", """
                - {code: port-changed, where: interfaces.api.port, reason: Moved., expires: 2999-01-01}
                - {code: operation-removed, operation: listLoans, reason: Unused., expires: 2999-01-01}""");
        assertThat(run("diff", at("old/lending"), at("new/lending"), "--accepted", accepted))
                .isZero();
        assertThat(run("diff", at("old/lending"), at("new/lending"), "--accepted", accepted, "--check-version"))
                .isEqualTo(1);
        assertThat(run("diff", at("old/lending/api/openapi.yaml"), at("new/lending")))
                .isEqualTo(2);
        assertThat(err).contains("Compare two manifests, or two specs");
    }

    @Test
    void aRevisionBringsItsOwnFilesBillsAndNeighbours() throws Exception {
        bundle("", MANIFEST);
        write("lending/sbom/a.cdx.json", "{\"bomFormat\": \"CycloneDX\", \"components\": [{\"name\": \"ledger\"}]}");
        Files.move(dir.resolve("lending/api"), dir.resolve("lending/real"));
        Files.createSymbolicLink(dir.resolve("lending/api"), Path.of("real"));
        commit();
        assertThat(run("diff", "HEAD:" + at("lending"), at("lending"))).isZero();
        assertThat(out).startsWith("No change in meaning");
        write("lending/api/openapi.yaml", SPEC.replace("/loans", "/debts"));
        write("lending/sbom/a.cdx.json", "{\"bomFormat\": \"CycloneDX\"}");
        write("members/pacto.yaml", "pactoVersion: '1.0'\nservice: {name: members, version: 4.0.0}");
        assertThat(run("diff", "HEAD:" + at("lending/pacto.yaml"), at("lending")))
                .isEqualTo(1);
        assertThat(out)
                .startsWith("lending 1.4.0")
                .contains("[operation-removed]", "[package-removed]", "[graph-unmet]");
        assertThat(run("diff", "HEAD:" + at("absent/pacto.yaml"), at("lending")))
                .isEqualTo(2);
        assertThat(err).contains("There is no manifest HEAD:");
    }

    @Test
    void aLinkInARevisionCannotLeadOutOfTheFolder() throws Exception {
        bundle("", MANIFEST);
        Files.move(dir.resolve("lending/api"), dir.resolve("api"));
        Files.createSymbolicLink(dir.resolve("lending/api"), Path.of("../api"));
        commit();
        assertThat(run("diff", "HEAD:" + at("lending"), "HEAD:" + at("lending")))
                .isEqualTo(1);
        assertThat(out).contains("[unreadable]", "through a link, leads outside");
    }

    @Test
    void publishedManifestsAreComparedAndServeAsPolicies() throws IOException {
        write("rules/pacto.yaml", "pactoVersion: '1.0'\nservice: {name: rules, version: 1.0.0}");
        write("rules/policy/schema.json", "{\"required\": [\"runtime\"]}");
        bundle("", MANIFEST);
        publish("rules", "1.0.0");
        publish("members", "3.1.0");
        publish("lending", "1.4.0");
        bundle("", MANIFEST.replace("8080", "9090").replace("1.4.0", "2.0.0"));
        publish("lending", "2.0.0");
        assertThat(run("diff", "lending@1.4.0", "lending@2.0.0", "--manifest")).isEqualTo(1);
        assertThat(out).contains("[port-changed]");
        assertThat(run("diff", "lending@2.0.0", at("lending"))).isZero();
        assertThat(out).startsWith("No change in meaning");
        bundle("", MANIFEST + "policy: {ref: 'oci://registry.example/rules'}");
        assertThat(run("lint", at("lending"))).isEqualTo(1);
        assertThat(out).contains("runtime is missing", "[policy-violated]");
    }

    @Test
    void aChangeToAnInterfaceBreaksEveryConsumerAndOneToScalingNone() throws IOException {
        bundle("old/", MANIFEST + "scaling: {replicas: 2}");
        bundle("new/", MANIFEST.replace("8080", "9090") + "scaling: {replicas: 1}");
        assertThat(run(
                        "fixtures",
                        "add",
                        "--provider",
                        "lending",
                        "--consumer",
                        "desk",
                        "--spec",
                        at("old/lending/api/openapi.yaml"),
                        "--request",
                        "GET /loans",
                        "--status",
                        "200"))
                .as(err)
                .isZero();
        assertThat(run(
                        "diff",
                        at("old/lending"),
                        at("new/lending"),
                        "--provider",
                        "lending",
                        "--fail-on",
                        "consumers",
                        "--json"))
                .isEqualTo(1);
        assertThat(Json.parse(out).findValues("consumers"))
                .extracting(Json::compact)
                .startsWith("[\"desk\"]", "[]");
    }

    private void publish(String service, String version) {
        assertThat(run("publish", "--service", service, "--version", version, "--manifest", at(service)))
                .as("%s", err)
                .isZero();
    }

    private void bundle(String place, String manifest) throws IOException {
        write(place + "lending/pacto.yaml", manifest);
        write(place + "lending/api/openapi.yaml", SPEC);
        write(place + "members/pacto.yaml", "pactoVersion: '1.0'\nservice: {name: members, version: 3.1.0}");
    }

    private void commit() throws Exception {
        for (String command : List.of(
                "init -q",
                "add .",
                "-c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit -qm first")) {
            Process git = new ProcessBuilder(Text.split("git " + command, " "))
                    .directory(dir.toFile())
                    .start();
            assertThat(git.waitFor()).isZero();
        }
    }

    private String at(String path) {
        return dir.resolve(path).toString();
    }

    private String write(String path, String text) throws IOException {
        Files.createDirectories(dir.resolve(path).getParent());
        return Files.writeString(dir.resolve(path), text).toString();
    }

    private int run(String... arguments) {
        StringWriter printed = new StringWriter();
        StringWriter told = new StringWriter();
        int status = Main.run(
                new CommandConsole(InputStream.nullInputStream(), new PrintWriter(printed), new PrintWriter(told)),
                Stream.concat(Stream.of(arguments), Stream.of("--store", at("store")))
                        .toArray(String[]::new));
        out = printed.toString();
        err = told.toString();
        return status;
    }
}
