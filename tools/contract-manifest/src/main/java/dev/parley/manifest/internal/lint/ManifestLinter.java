package dev.parley.manifest.internal.lint;

import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.manifest.internal.ManifestPolicyChecker;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ManifestSchema;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Runs all lint rules on a manifest. */
public final class ManifestLinter {
    private ManifestLinter() {}

    /** Throws {@link ParleyException} if the manifest is missing, or is not JSON or YAML. */
    public static LintFindings lint(BundleFiles files, ManifestReferenceResolver resolver, LintRuleLevels levels) {
        return lint(ServiceManifest.parseWithoutValidation(files), resolver, levels);
    }

    /** A structural error skips the other rules, unless the user lowered its level: then they must still run. */
    public static LintFindings lint(
            ServiceManifest manifest, ManifestReferenceResolver resolver, LintRuleLevels levels) {
        ManifestFindingCollector collector = new ManifestFindingCollector(levels);
        for (ManifestSchema.StructureError error : ManifestSchema.validate(manifest.root())) {
            collector.add(ruleOf(error.keyword()), error.node(), error.message());
        }
        checkDuplicateKeys(manifest.root(), new HashSet<>(), collector);
        if (!collector.findings().hasErrors()) {
            new ManifestInterfaceLintRules(manifest, collector).check();
            new ManifestReferenceLintRules(manifest, resolver, collector).check();
            new ManifestFileLintRules(manifest, resolver, collector).check();
            checkConsistency(manifest, collector);
            checkPolicies(manifest, resolver, collector);
        }
        return collector.findings();
    }

    private static ManifestLintRule ruleOf(String keyword) {
        return switch (keyword) {
            case "additionalProperties" -> ManifestLintRule.UNKNOWN_FIELD;
            case "required" -> ManifestLintRule.MISSING_FIELD;
            case "type" -> ManifestLintRule.WRONG_TYPE;
            case "conflict" -> ManifestLintRule.CONFLICTING_FIELDS;
            default -> ManifestLintRule.INVALID_VALUE;
        };
    }

    private static void checkDuplicateKeys(SpecNode node, Set<SpecNode> seen, ManifestFindingCollector collector) {
        if (node.value().isEmpty() || !seen.add(node)) {
            return;
        }
        JsonLineNumbers.duplicateKeys(node.value()).forEach((key, line) -> {
            int otherLine = node.get(key).line();
            String message =
                    "\"" + key + "\" is also at line " + otherLine + ", and only this one counts. Merge the two.";
            collector.add(ManifestLintRule.DUPLICATE_KEY, node.document().name(), line, message);
        });
        node.children().forEach(child -> checkDuplicateKeys(child, seen, collector));
    }

    private static void checkConsistency(ServiceManifest manifest, ManifestFindingCollector collector) {
        ServiceManifest.Scaling scaling = manifest.scaling().orElse(null);
        if (scaling != null && scaling.min() > scaling.max()) {
            String message = "min is " + scaling.min() + ", which is above max, " + scaling.max() + ".";
            collector.add(ManifestLintRule.MIN_ABOVE_MAX, scaling.node(), message + " Correct one of them.");
        }
        manifest.runtime().ifPresent(runtime -> {
            boolean isStateless = runtime.state().type().equals("stateless");
            if (isStateless && runtime.state().durability().equals("persistent")) {
                collector.add(
                        ManifestLintRule.STATELESS_PERSISTENT,
                        runtime.state().node().get("persistence").get("durability"),
                        "A stateless service has nothing to persist. Make its type stateful or hybrid, or its durability ephemeral.");
            }
            if (isStateless && runtime.upgradeStrategy().equals(Optional.of("ordered"))) {
                collector.add(
                        ManifestLintRule.STATELESS_ORDERED,
                        runtime.node().get("lifecycle").get("upgradeStrategy"),
                        "The instances of a stateless service are all alike, so their order gains nothing. Use rolling.");
            }
            if (runtime.workload().equals("job") && scaling != null) {
                String message = "A job runs once, and does not scale. Remove scaling, or make the workload a service.";
                collector.add(ManifestLintRule.JOB_SCALES, scaling.node(), message);
            }
        });
    }

    private static void checkPolicies(
            ServiceManifest manifest, ManifestReferenceResolver resolver, ManifestFindingCollector collector) {
        for (ServiceManifest.SchemaSource policy : manifest.policies()) {
            for (ManifestPolicyChecker.Failure failure : ManifestPolicyChecker.check(manifest, policy, resolver)) {
                ManifestLintRule rule = switch (failure.kind()) {
                    case VIOLATED -> ManifestLintRule.POLICY_VIOLATED;
                    case UNRESOLVED -> ManifestLintRule.POLICY_UNRESOLVED;
                    case CYCLE -> ManifestLintRule.REFERENCE_CYCLE;
                };
                collector.add(rule, failure.node(), failure.message());
            }
        }
    }
}
