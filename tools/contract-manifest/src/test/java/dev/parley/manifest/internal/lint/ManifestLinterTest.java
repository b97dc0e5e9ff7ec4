package dev.parley.manifest.internal.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.SampleBundles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestLinterTest {
    /** A mistake, the one rule that it breaks, and how the finding starts after the bundle's folder. */
    record Case(String code, Consumer<SampleBundles> fault, String start) {
        @Override
        public String toString() {
            return code + " " + start;
        }
    }

    @TempDir
    Path dir;

    private SampleBundles shop;

    @BeforeEach
    void copy() {
        shop = new SampleBundles(dir);
    }

    static List<Case> cases() {
        return List.of(
                change(
                        "unknown-field",
                        "port: 8080",
                        "prot: 8080",
                        "14: error: interfaces[0].prot is not a known field (the nearest is \"port\")"),
                change("missing-field", "  workload: service\n", "", "38: error: runtime.workload is missing"),
                change(
                        "missing-field",
                        "{min: 2, max: 6}",
                        "{min: 2}",
                        "47: error: scaling.max is missing. Add it. Or give \"replicas\""),
                change(
                        "missing-field",
                        "    schema: policy/schema.json\n",
                        "",
                        "35: error: policies[0].schema is missing. Add it. Or give \"ref\""),
                change(
                        "wrong-type",
                        "version: 1.2.0",
                        "version: 1.2",
                        "5: error: service.version: expected a string, got 1.2. Put it in quotes"),
                change(
                        "invalid-value",
                        "\"1.0\"",
                        "1.0",
                        "2: error: pactoVersion: expected \"1.0\", got 1.0. Put it in quotes"),
                change("invalid-value", "\"1.0\"", "\"2.0\"\nreadiness: {}", "2: error: Parley reads version \"1.0\""),
                change("invalid-value", "8080", "80800", "14: error: interfaces[0].port: expected at most 65535"),
                change(
                        "invalid-value",
                        "name: lending",
                        "name: Lending",
                        "4: error: service.name: expected text that matches"),
                change(
                        "conflicting-fields",
                        "{min: 2, max: 6}",
                        "{min: 2, replicas: 6}",
                        "47: error: scaling.min cannot be used together with \"replicas\""),
                change(
                        "conflicting-fields",
                        "policies:",
                        "policy: {ref: ../members}\npolicies:",
                        "34: error: policy cannot be used together with \"policies\""),
                change(
                        "conflicting-fields",
                        "name: owned",
                        "ref: ../members",
                        "36: error: policies[0].schema cannot be used together with \"ref\""),
                change(
                        "duplicate-key",
                        "metadata:",
                        "scaling: {replicas: 1}\nmetadata:",
                        "48: error: \"scaling\" is also at line 47"),
                change(
                        "invalid-version",
                        "version: 1.2.0",
                        "version: '1.2'",
                        "5: error: \"1.2\" is not a semantic version"),
                change("invalid-version", "0.4.0", "new", "8: error: \"new\""),
                change("invalid-range", "^3.1.0", "three", "32: error: \"three\" is not a range"),
                change(
                        "invalid-ref",
                        "file://../members",
                        "oci://me:hunter2@registry.example/members",
                        "30: error: This is not an OCI address"),
                change("invalid-ref", "file://../members", "git://members", "30: error: This leads to no bundle"),
                change("invalid-ref", "tools/lending", "tools/Lending", "7: error: This is not an OCI address"),
                change("duplicate-name", "name: returns", "name: api", "20: error: The entry of interfaces at line 12"),
                change(
                        "duplicate-name",
                        "policies:",
                        "policies:\n  - {name: owned, schema: policy/schema.json}",
                        "36: error: The entry of policies"),
                change("missing-port", "    port: 8081\n", "", "17: error: The http interface \"admin\" has no port"),
                change(
                        "missing-contract",
                        "    contract: interfaces/returns.txt\n",
                        "",
                        "20: error: The event interface \"returns\" has no contract"),
                change(
                        "invalid-probe",
                        "interface: api",
                        "interface: apy",
                        "45: error: There is no interface \"apy\" for health. The nearest is \"api\""),
                change(
                        "invalid-probe",
                        "interface: admin",
                        "interface: returns",
                        "46: error: The event interface \"returns\" cannot be asked for metrics"),
                change("invalid-probe", " path: /ready,", "", "45: error: Over http, health needs a path"),
                change("missing-file", "returns.txt", "return.txt", "22: error: There is no file"),
                change("missing-file", "configuration/schema.json", "configuration", "25: error: There is no file"),
                change(
                        "outside-folder",
                        "interfaces/openapi.yaml",
                        "../members/pacto.yaml",
                        "16: error: \"../members/pacto.yaml\" leads outside"),
                change(
                        "invalid-setting",
                        "LOAN_DAYS: 14",
                        "LOAN_DAYS: hunter2",
                        "26: error: LOAN_DAYS: expected an integer, got a string."),
                change(
                        "ignored-field",
                        "type: event",
                        "type: event\n    port: 1",
                        "22: warning: The event interface \"returns\" listens on no port"),
                change(
                        "ignored-field",
                        "type: http\n    port: 8080",
                        "type: grpc\n    port: 8080",
                        "45: warning: The grpc interface \"api\" has no paths"),
                change(
                        "shared-port",
                        "8081",
                        "8080\n    visibility: public",
                        "19: warning: The http interface \"admin\" has the port of \"api\""),
                change(
                        "unresolved-ref",
                        "../members",
                        "../nobody",
                        "30: warning: The dependency \"members\" cannot be resolved. There is no manifest"),
                change(
                        "unresolved-ref",
                        "schema: configuration/schema.json\n  values: {LOAN_DAYS: 14}",
                        "ref: ../members",
                        "25: warning: The configuration \"default\""),
                change("out-of-range", "^3.1.0", "^2.0.0", "32: warning: "),
                change(
                        "stateless-persistent",
                        "stateful",
                        "stateless",
                        "42: error: A stateless service has nothing to persist"),
                change("job-scales", "workload: service", "workload: job", "47: error: A job runs once"),
                change("min-above-max", "min: 2", "min: 7", "47: error: min is 7"),
                change(
                        "policy-violated",
                        "  owner: team/tools\n",
                        "",
                        "3: error: service.owner is missing. Add it. The policy \"owned\" says so at"),
                change(
                        "policy-unresolved",
                        "schema: policy/schema.json",
                        "schema: policy/other.json",
                        "35: error: The policy \"owned\" cannot be resolved"),
                change(
                        "policy-unresolved",
                        "schema: policy/schema.json",
                        "ref: ../members",
                        "35: error: The policy \"owned\" cannot be resolved. There is no file"),
                change(
                        "policy-unresolved",
                        "schema: policy/schema.json",
                        "ref: oci://registry.example/rules",
                        "35: error: The policy \"owned\" cannot be resolved"),
                change(
                        "reference-cycle",
                        "schema: policy/schema.json",
                        "ref: .",
                        "35: error: The policy \"owned\" cannot be resolved. The references form a cycle: lending -> lending"),
                new Case(
                        "reference-cycle",
                        shop -> shop.neighbour("a", "configuration: {ref: ../b}")
                                .neighbour("b", "configuration: {ref: ../a}")
                                .change("schema: configuration/schema.json\n  values: {LOAN_DAYS: 14}", "ref: ../a"),
                        "pacto.yaml:25: error: The configuration"),
                new Case(
                        "stateless-ordered",
                        shop -> shop.change("stateful", "stateless")
                                .change("persistent}", "ephemeral}")
                                .change("rolling", "ordered"),
                        "pacto.yaml:44: warning"),
                new Case(
                        "invalid-file",
                        shop -> shop.write("interfaces/openapi.yaml", "title: no spec"),
                        "pacto.yaml:16: error"),
                new Case(
                        "invalid-file",
                        shop -> shop.write("configuration/schema.json", "{\"type\": \"objet\"}"),
                        "pacto.yaml:25: error"),
                new Case("invalid-file", shop -> shop.write("sbom/app.cdx.json", "{}"), "pacto.yaml:1: error"),
                new Case("invalid-file", shop -> shop.write("sbom/bom.json", "{}"), "pacto.yaml:1: error"),
                new Case(
                        "invalid-file",
                        shop -> shop.write("own.json", "{}")
                                .write("policy/schema.json", "{")
                                .change("policy/schema.json", "own.json"),
                        "pacto.yaml:1: error"),
                new Case(
                        "broken-reference",
                        shop -> shop.write("../loan.yaml", "type: object")
                                .change("interfaces/openapi.yaml", "../shapes/", "../../"),
                        "interfaces" + File.separator
                                + "openapi.yaml:12: error: The reference \"../../loan.yaml\" cannot be followed. It leads outside"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aMistakeGivesOneFindingAtItsLine(Case fault) {
        fault.fault().accept(shop);
        assertThat(lint().all()).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo(fault.code());
            assertThat(found.toString())
                    .startsWith(shop.folder() + File.separator + fault.start())
                    .doesNotContain("hunter2");
        });
    }

    @Test
    void everyRuleHasACaseAndTheSampleBreaksNone() {
        assertThat(cases())
                .extracting(Case::code)
                .containsAll(Stream.of(ManifestLintRule.values())
                        .map(ManifestLintRule::code)
                        .toList());
        assertThat(lint().all()).isEmpty();
    }

    @Test
    void onlyAnErrorInTheStructureEndsTheCheck() {
        shop.change("min: 2", "min: 7").change("  owner: team/tools\n", "").change("    port: 8081\n", "");
        assertThat(codes()).containsExactlyInAnyOrder("min-above-max", "policy-violated", "missing-port");
        shop.change("metadata:", "notes:");
        assertThat(codes()).containsExactly("unknown-field");
        assertThat(codes("unknown-field=off", "missing-port=off"))
                .containsExactlyInAnyOrder("min-above-max", "policy-violated");
    }

    @Test
    void aRangeWithoutQuotesGetsAHintToAddThem() {
        shop.change("\"^3.1.0\"", ">=3.1.0");
        assertThatThrownBy(this::codes).hasMessageContaining("put it in quotes");
    }

    @Test
    void policiesAreFollowedThroughReferencesAndASharedOneCountsOnce() {
        shop.change("schema: policy/schema.json", "ref: ../house")
                .neighbour("house", "policies: [{ref: ../left}, {ref: ../right}]")
                .write("../house/policy/schema.json", "{\"required\": [\"policy\"]}")
                .neighbour("left", "policy: {ref: ../base}")
                .neighbour("right", "policy: {ref: ../base}")
                .neighbour("base", "policy: {schema: rules.yaml}")
                .write("../base/rules.yaml", "$ref: size.yaml")
                .write("../base/size.yaml", "properties: {scaling: {properties: {max: {maximum: 5}}}}");
        assertThat(lint().all())
                .extracting(LintFindings.Entry::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("policy is missing", "house"),
                        second -> assertThat(second).contains("scaling.max: expected at most 5, got 6", "size.yaml:1"));
        shop.neighbour("base", "policy: {ref: ../house}");
        assertThat(lint().toString()).contains("lending -> house -> left -> base -> house", "[reference-cycle]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{",
                "{\"required\": \"owner\"}",
                "{\"properties\": []}",
                "{\"$ref\": \"#\"}",
                "{\"allOf\": [{\"$ref\": \"#\"}]}",
                "{\"properties\": {\"absent\": {\"$ref\": \"#/nowhere\"}}}",
                "{\"properties\": {\"service\": {\"pattern\": \"(\"}}}",
                "{\"not\": 3}",
                "{\"requird\": [\"owner\"]}",
                "{\"service\": {\"required\": [\"owner\"]}}",
                "{\"$ref\": \"#/$defs/a\", \"$defs\": {\"a\": {\"properties\": {\"b\": {\"tpye\": \"string\"}}}}}",
                "{\"properties\": {\"scaling\": {\"minProperties\": \"3\"}}}"
            })
    void aPolicyThatCannotBeReadWhollyNeverPasses(String policy) {
        shop.write("policy/schema.json", policy);
        assertThat(codes()).containsExactly("policy-unresolved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"readOnly", "writeOnly"})
    void aMarkInAPolicyNeitherForbidsAFieldNorExcusesIt(String mark) {
        shop.write(
                "policy/schema.json",
                "{\"required\": [\"metadata\"], \"properties\": {\"metadata\": {\"" + mark + "\": true}}}");
        assertThat(codes()).isEmpty();
        shop.change("metadata:\n  tier: two\n", "");
        assertThat(codes()).containsExactly("policy-violated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[1]",
                "text",
                "service: 3\nruntime: []\ninterfaces: [1]\npolicy: 2\nconfiguration: {}\ndependencies: [{}]"
            })
    void anyShapeOfFileGivesFindingsEvenWithTheFirstLayerOff(String text) {
        shop.write("pacto.yaml", text);
        assertThat(lint().hasErrors()).isTrue();
        assertThat(codes("wrong-type=hint", "missing-field=hint")).isNotEmpty();
    }

    private static Case change(String code, String from, String to, String start) {
        return new Case(code, shop -> shop.change(from, to), "pacto.yaml:" + start);
    }

    private List<String> codes(String... choices) {
        return lint(choices).all().stream().map(LintFindings.Entry::code).toList();
    }

    private LintFindings lint(String... choices) {
        return ManifestLinter.lint(
                FolderBundleFiles.of(shop.folder()),
                ManifestReferenceResolver.FOLDERS,
                LintRuleLevels.DEFAULTS.withOverrides(List.of(choices)));
    }
}
