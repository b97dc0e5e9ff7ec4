package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.Levels;
import dev.parley.analysis.internal.lint.ManifestRule;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Lines;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.ManifestSchema;
import dev.parley.manifest.internal.Policies;
import dev.parley.manifest.internal.Resolver;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Runs all lint rules on a manifest. */
public final class ManifestLint {
    private ManifestLint() {}

    /** Throws {@link ParleyException} if the manifest is missing, or is not JSON or YAML. */
    public static Findings of(BundleFiles files, Resolver resolver, Levels levels) {
        return of(Manifest.unchecked(files), resolver, levels);
    }

    /**
     * A structural error skips the remaining rules, unless the user has lowered its level. Otherwise lowering it would
     * hide all other findings.
     */
    public static Findings of(Manifest manifest, Resolver resolver, Levels levels) {
        Report report = new Report(levels);
        ManifestSchema.flaws(manifest.root())
                .forEach(flaw -> report.add(ruleOf(flaw.keyword()), flaw.node(), flaw.message()));
        checkKeys(manifest.root(), new HashSet<>(), report);
        if (!report.findings().hasErrors()) {
            new InterfaceRules(manifest, report).check();
            new ReferenceRules(manifest, resolver, report).check();
            new FileRules(manifest, resolver, report).check();
            checkMeaning(manifest, report);
            checkPolicies(manifest, resolver, report);
        }
        return report.findings();
    }

    private static ManifestRule ruleOf(String keyword) {
        return switch (keyword) {
            case "additionalProperties" -> ManifestRule.UNKNOWN_FIELD;
            case "required" -> ManifestRule.MISSING_FIELD;
            case "type" -> ManifestRule.WRONG_TYPE;
            case "conflict" -> ManifestRule.CONFLICTING_FIELDS;
            default -> ManifestRule.INVALID_VALUE;
        };
    }

    private static void checkKeys(Node node, Set<Node> seen, Report report) {
        if (node.value().isEmpty() || !seen.add(node)) {
            return;
        }
        Lines.repeats(node.value())
                .forEach((key, line) -> report.add(
                        ManifestRule.DUPLICATE_KEY,
                        node.document().name(),
                        line,
                        "\"" + key + "\" is also at line " + node.get(key).line()
                                + ", and only this one counts. Merge the two."));
        Stream.concat(node.members().stream(), node.items().stream()).forEach(inner -> checkKeys(inner, seen, report));
    }

    private static void checkMeaning(Manifest manifest, Report report) {
        manifest.scaling()
                .filter(scaling -> scaling.min() > scaling.max())
                .ifPresent(scaling -> report.add(
                        ManifestRule.MIN_ABOVE_MAX,
                        scaling.node(),
                        "min is " + scaling.min() + ", which is above max, " + scaling.max()
                                + ". Correct one of them."));
        manifest.runtime().ifPresent(runtime -> {
            boolean isStateless = runtime.state().type().equals("stateless");
            if (isStateless && runtime.state().durability().equals("persistent")) {
                report.add(
                        ManifestRule.STATELESS_PERSISTENT,
                        runtime.state().node().get("persistence").get("durability"),
                        "A stateless service has nothing to persist. Make its type stateful or hybrid, or its durability ephemeral.");
            }
            if (isStateless && runtime.upgradeStrategy().equals(Optional.of("ordered"))) {
                report.add(
                        ManifestRule.STATELESS_ORDERED,
                        runtime.node().get("lifecycle").get("upgradeStrategy"),
                        "The instances of a stateless service are all alike, so their order gains nothing. Use rolling.");
            }
            if (runtime.workload().equals("job") && manifest.scaling().isPresent()) {
                report.add(
                        ManifestRule.JOB_SCALES,
                        manifest.root().get("scaling"),
                        "A job runs once, and does not scale. Remove scaling, or make the workload a service.");
            }
        });
    }

    private static void checkPolicies(Manifest manifest, Resolver resolver, Report report) {
        for (Manifest.SchemaSource policy : manifest.policies()) {
            for (Policies.Failure failure : Policies.check(manifest, policy, resolver)) {
                ManifestRule rule = switch (failure.kind()) {
                    case VIOLATED -> ManifestRule.POLICY_VIOLATED;
                    case UNRESOLVED -> ManifestRule.POLICY_UNRESOLVED;
                    case CYCLE -> ManifestRule.REFERENCE_CYCLE;
                };
                report.add(rule, failure.node(), failure.message());
            }
        }
    }
}
