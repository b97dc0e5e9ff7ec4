package dev.parley.manifest.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.analysis.diff.Bump;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.SampleBundles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestDiffTest {
    private static final String CONFIGURATION =
            "configuration:\n  schema: configuration/schema.json\n  values: {LOAN_DAYS: 14}\n";
    private static final String SETTINGS = "configuration/schema.json";
    private static final String BILL = "sbom/app.cdx.json";

    /** An edit, the change that it causes, and the change that undoing it causes, as level, code and location. */
    record Case(Consumer<SampleBundles> edit, String forward, String backward) {
        @Override
        public String toString() {
            return forward;
        }
    }

    @TempDir
    Path dir;

    private SampleBundles old;
    private SampleBundles now;

    @BeforeEach
    void copy() {
        old = new SampleBundles(dir.resolve("old"));
        now = new SampleBundles(dir.resolve("new"));
    }

    static List<Case> cases() {
        return List.of(
                both("name: lending", "name: loans", "breaking service-renamed service.name"),
                both("version: 1.2.0", "version: 1.2.1", "safe version-changed service.version"),
                both("  owner: team/tools\n", "", "safe owner-changed service.owner"),
                both("lending:1.2.0", "lending:2", "safe image-changed service.image.ref"),
                both("0.4.0", "0.5.0", "safe chart-changed service.chart.version"),
                both("tier: two", "tier: one", "safe metadata-changed metadata.tier"),
                text(
                        "  - name: admin\n    type: http\n    port: 8081\n",
                        "",
                        "breaking interface-removed interfaces.admin",
                        "safe interface-added interfaces.admin"),
                both("type: event", "type: grpc", "breaking interface-type-changed interfaces.returns.type"),
                both("8080", "9090", "breaking port-changed interfaces.api.port"),
                text(
                        "    port: 8081\n",
                        "",
                        "breaking port-changed interfaces.admin.port",
                        "risky port-added interfaces.admin.port"),
                both(
                        "port: 8081",
                        "port: 8081\n    visibility: public",
                        "risky visibility-changed interfaces.admin.visibility"),
                text(
                        "    contract: interfaces/openapi.yaml\n",
                        "",
                        "risky contract-removed interfaces.api.contract",
                        "safe contract-added interfaces.api.contract"),
                both(
                        shop -> shop.change("interfaces/returns.txt", "tool, ", ""),
                        "risky contract-changed interfaces.returns.contract"),
                both(
                        shop -> shop.write("interfaces/api.yaml", shop.read("interfaces/openapi.yaml"))
                                .change("openapi.yaml", "api.yaml"),
                        "safe source-moved interfaces.api.contract"),
                both(
                        shop -> shop.change("shapes/loan.yaml", "string", "integer"),
                        "breaking response-type response 200 body $.tool"),
                both(
                        "interfaces/openapi.yaml",
                        "./interfaces/openapi.yaml",
                        "safe source-moved interfaces.api.contract"),
                both(shop -> shop.write("interfaces/openapi.yaml", "["), "risky unreadable interfaces.api.contract"),
                text(
                        CONFIGURATION,
                        "",
                        "breaking configuration-removed configuration",
                        "risky configuration-needed configuration"),
                new Case(
                        shop -> shop.write("more.json", "{}")
                                .change(
                                        CONFIGURATION,
                                        "configurations:\n- {name: default, schema: " + SETTINGS
                                                + ", values: {LOAN_DAYS: 14}}\n- {name: more, schema: more.json}\n"),
                        "safe configuration-added configurations.more; safe entry-renamed configurations.default.name",
                        "breaking configuration-removed configurations.more; safe entry-renamed configuration.name"),
                both("LOAN_DAYS: 14", "LOAN_DAYS: hunter2", "safe setting-changed configuration.values.LOAN_DAYS"),
                text(
                        "  values: {LOAN_DAYS: 14}\n",
                        "",
                        "risky setting-removed configuration.values.LOAN_DAYS",
                        "safe setting-changed configuration.values.LOAN_DAYS"),
                new Case(
                        shop -> shop.change(SETTINGS, "90", "30"),
                        "breaking configuration-maximum configuration $.LOAN_DAYS",
                        "safe configuration-maximum configuration $.LOAN_DAYS"),
                new Case(
                        shop -> shop.change(SETTINGS, "[\"DATABASE\"]", "[\"DATABASE\", \"LOAN_DAYS\"]"),
                        "breaking configuration-required configuration $.LOAN_DAYS",
                        "safe configuration-required configuration $.LOAN_DAYS"),
                new Case(
                        shop -> shop.change(SETTINGS, "\"string\"}, ", "\"string\"}, \"pool\": {}, "),
                        "safe configuration-property-added configuration $.DATABASE.pool",
                        "breaking configuration-property-removed configuration $.DATABASE.pool"),
                text(
                        "policies:\n  - name: owned\n    schema: policy/schema.json\n",
                        "",
                        "risky policy-removed policies.owned",
                        "safe policy-added policies.owned"),
                both(
                        shop -> shop.change("policy/schema.json", "owner", "image"),
                        "risky policy-changed policies.owned"),
                text(
                        "dependencies:\n  - name: members\n    ref: file://../members\n    required: true\n    compatibility: \"^3.1.0\"\n",
                        "",
                        "breaking dependency-removed dependencies.members",
                        "safe dependency-added dependencies.members"),
                both("^3.1.0", "^3.0.0", "risky dependency-changed dependencies.members.compatibility"),
                both("    required: true\n", "", "risky dependency-changed dependencies.members.required"),
                both("- name: members\n    ref", "- ref", "safe entry-renamed dependencies.members.name"),
                both(
                        shop -> shop.change("../members/pacto.yaml", "3.1.4", "3.2.0"),
                        "safe graph-changed graph lending -> members"),
                new Case(
                        shop -> shop.change("../members/pacto.yaml", "3.1.4", "4.0.0"),
                        "risky graph-unmet graph lending -> members",
                        "safe graph-changed graph lending -> members"),
                both(
                        shop -> shop.neighbour("mail", "")
                                .change(
                                        "../members/pacto.yaml",
                                        "service:",
                                        "dependencies: [{ref: ../mail, compatibility: ^1}]\nservice:"),
                        "safe graph-changed graph members -> mail"),
                new Case(
                        shop -> shop.write(
                                "pacto.yaml", shop.read("pacto.yaml").replaceFirst("(?s)runtime:.*(?=scaling:)", "")),
                        "breaking runtime-removed runtime",
                        "safe runtime-added runtime"),
                both("workload: service", "workload: scheduled", "breaking workload-changed runtime.workload"),
                both("stateful", "hybrid", "breaking state-changed runtime.state.type"),
                both("shared", "local", "breaking persistence-changed runtime.state.persistence.scope"),
                both("persistent}", "ephemeral}", "breaking persistence-changed runtime.state.persistence.durability"),
                both("high", "low", "risky criticality-changed runtime.state.dataCriticality"),
                text(
                        "upgradeStrategy: rolling, ",
                        "",
                        "risky upgrade-strategy-changed runtime.lifecycle.upgradeStrategy",
                        "safe upgrade-strategy-added runtime.lifecycle.upgradeStrategy"),
                both("Seconds: 5", "Seconds: 9", "safe timing-changed runtime.health.initialDelaySeconds"),
                both("/ready", "/up", "risky probe-changed runtime.health.path"),
                text(
                        "  metrics: {interface: admin, path: /metrics}\n",
                        "",
                        "risky probe-changed runtime.metrics",
                        "safe probe-added runtime.metrics"),
                text("scaling: {min: 2, max: 6}\n", "", "risky scaling-changed scaling", "safe scaling-added scaling"),
                both("min: 2", "min: 1", "risky scaling-changed scaling.min"),
                both("{min: 2, max: 6}", "{replicas: 2}", "safe scaling-max-changed scaling.max"),
                both(
                        shop -> assertThat(shop.folder().resolve(BILL).toFile().delete())
                                .isTrue(),
                        "safe bill-changed sbom"),
                both(shop -> shop.change(BILL, "2.0.0", "2.1.0"), "safe package-changed sbom org.example/ledger"),
                both(shop -> shop.change(BILL, "MIT", "GPL-3.0-only"), "safe package-changed sbom org.example/ledger"),
                new Case(
                        shop -> shop.change(BILL, "\"type\"", "\"components\": [{\"name\": \"inner\"}], \"type\""),
                        "safe package-added sbom inner",
                        "safe package-removed sbom inner"),
                both(shop -> shop.change(BILL, "\"ledger\"", "null"), "risky unreadable sbom"),
                new Case(
                        shop -> shop.write(
                                "sbom/b.spdx.json",
                                "{\"@graph\": [{\"type\": \"Person\"}, {\"type\": \"software_Package\", \"name\": \"clock\"}]}"),
                        "safe package-added sbom clock",
                        "safe package-removed sbom clock"),
                both(shop -> shop.write(BILL, "{}"), "risky unreadable sbom"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void anEditIsOneChangeOfItsClassAndSoIsItsUndoing(Case edit) {
        edit.edit().accept(now);
        ManifestDiff forward = diff(old, now);
        assertThat(describe(forward)).isEqualTo(edit.forward());
        assertThat(describe(diff(now, old))).isEqualTo(edit.backward());
        assertThat(forward.bump() == Bump.MAJOR).isEqualTo(!edit.forward().startsWith("safe"));
        assertThat(forward.changes().toString()).doesNotContain("hunter2");
    }

    @Test
    void everyClassHasACase() {
        String covered = cases().stream()
                .map(edit -> edit.forward() + " " + edit.backward())
                .collect(Collectors.joining(" "));
        assertThat(ManifestChangeCode.values())
                .allSatisfy(code -> assertThat(covered)
                        .contains(code.level().name().toLowerCase(Locale.ROOT) + " " + code.code() + " "));
    }

    @Test
    void anotherLayoutOfTheSameMeaningIsNoChange() {
        assertThat(diff(old, now).bump()).isEqualTo(Bump.NONE);
        now.change("    visibility: internal\n", "")
                .change("interfaces/returns.txt", "\n", "\r\n")
                .change("policy/schema.json", ": ", ":\n");
        assertThat(now.folder().resolve(BILL).toFile().delete()).isTrue();
        now.write("sbom/app.spdx.JSON", """
                {"spdxVersion": "SPDX-2.3", "packages": [{"name": "ledger", "versionInfo": "2.0.0", "licenseConcluded": "NOASSERTION",
                  "licenseDeclared": "MIT", "externalRefs": [{"referenceLocator": "pkg:maven/org.example/ledger@2.0.0?type=jar"}]}]}""");
        assertThat(diff(old, now).changes()).isEmpty();
        now.change("sbom/app.spdx.JSON", "\"2.0.0\"", "\"3.0.0\"");
        assertThat(diff(old, now).changes())
                .extracting(Change::message)
                .containsExactly("Its version went from 2.0.0 to 3.0.0.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"properties": {"A": {}, "B": {}}}                                | {"properties": {"B": {}}}
            {"properties": {"A": {"type": "string"}}}                         | {"type": "object"}
            {"properties": {"A": {"type": "string"}}}                         | {"properties": {}}
            {"properties": {"A": {"type": "string"}}, "required": ["A"]}      | {"properties": {"B": {"type": "string"}}}
            {"properties": {"A": {}}, "additionalProperties": false}          | {"additionalProperties": false}
            {"properties": {"A": {}, "B": {}}, "additionalProperties": {"type": "string"}} | {"properties": {"B": {}}, "additionalProperties": {}}
            {"properties": {"A": {"readOnly": true}, "B": {}}}                | {"properties": {"B": {}}}""")
    void aSettingThatIsGoneBreaksWhateverTheShapeOfItsSchema(String before, String after) {
        assertThat(diff(old.write(SETTINGS, before), now.write(SETTINGS, after)).changes())
                .filteredOn(change -> change.level() == Change.Level.BREAKING
                        && change.where().equals("configuration $.A"))
                .hasSize(1);
    }

    @Test
    void aSchemaBehindAReferenceIsComparedToo() {
        for (SampleBundles shop : List.of(old, now)) {
            shop.change(CONFIGURATION, "configuration: {ref: ../base}\n")
                    .change("schema: policy/schema.json", "ref: ../base")
                    .neighbour("base", "")
                    .write("../base/" + SETTINGS, shop.read(SETTINGS))
                    .write("../base/policy/schema.json", "{\"$ref\": \"more.json\"}")
                    .write("../base/policy/more.json", "{}");
        }
        now.change("../base/" + SETTINGS, "90", "30")
                .write("../base/policy/more.json", "{\"required\": [\"scaling\"]}");
        assertThat(describe(diff(old, now)))
                .isEqualTo(
                        "breaking configuration-maximum configuration $.LOAN_DAYS; risky policy-changed policies.owned");
    }

    @Test
    void theServicesVersionMustTakeTheStepThatItsSpecCallsFor() {
        now.change("shapes/loan.yaml", "string", "integer");
        assertThat(diff(old, now).changes())
                .filteredOn(change -> change.code().equals("version-not-bumped"))
                .singleElement()
                .asString()
                .contains("service.version", "call for 2.0.0");
        assertThat(diff(old, now.change("version: 1.2.0", "version: 2.0.0")).changes())
                .extracting(Change::code)
                .containsExactly("response-type", "version-changed");
    }

    private ManifestDiff diff(SampleBundles before, SampleBundles after) {
        return ManifestDiff.between(
                before.manifest(),
                after.manifest(),
                ManifestReferenceResolver.FOLDERS,
                new FolderStore(dir.resolve("store")),
                LocalDate.EPOCH,
                Optional.empty());
    }

    private static String describe(ManifestDiff diff) {
        return diff.changes().stream()
                .filter(change -> !change.code().equals("version-not-bumped"))
                .map(change ->
                        change.level().name().toLowerCase(Locale.ROOT) + " " + change.code() + " " + change.where())
                .collect(Collectors.joining("; "));
    }

    private static Case both(Consumer<SampleBundles> edit, String change) {
        return new Case(edit, change, change);
    }

    private static Case both(String from, String to, String change) {
        return text(from, to, change, change);
    }

    private static Case text(String from, String to, String forward, String backward) {
        return new Case(shop -> shop.change(from, to), forward, backward);
    }
}
