package dev.parley.manifest.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.checks.SpecLintRunner;
import dev.parley.internal.LimitExceededException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.schema.SchemaMismatch;
import dev.parley.manifest.internal.ConfigurationSchemaResolver;
import dev.parley.manifest.internal.ManifestErrorMessages;
import dev.parley.manifest.internal.ManifestPolicyChecker;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ReferenceCycleException;
import dev.parley.manifest.internal.SchemaValidityCheck;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.PathOutsideBundleException;
import dev.parley.manifest.internal.bundle.SbomReader;
import java.util.List;

/** Checks that the files that a manifest refers to exist, are inside its folder and can be read. */
record ManifestFileLintRules(
        ServiceManifest manifest, ManifestReferenceResolver resolver, ManifestFindingCollector collector) {
    void check() {
        manifest.interfaces()
                .forEach(iface -> iface.contract()
                        .ifPresent(path -> checkFile(iface.node().get("contract"), path, () -> {
                            if (iface.hasSpec()) {
                                checkReferences(path);
                            }
                        })));
        manifest.configurations().forEach(this::checkConfiguration);
        try {
            checkSharedPolicy();
            SbomReader.paths(manifest.files())
                    .forEach(path -> checkFile(manifest.root(), path, () -> SbomReader.read(manifest.files(), path)));
        } catch (PathOutsideBundleException e) {
            collector.add(ManifestLintRule.OUTSIDE_FOLDER, manifest.root(), String.valueOf(e.getMessage()));
        }
    }

    /**
     * Other bundles may refer to this policy. If this manifest uses it too, its errors are reported with the policy
     * checks instead.
     */
    private void checkSharedPolicy() {
        BundleFiles files = manifest.files();
        boolean isOwn = manifest.policies().stream()
                .anyMatch(policy -> policy.schema()
                        .filter(path -> path.endsWith(ManifestPolicyChecker.SHARED_SCHEMA_PATH))
                        .isPresent());
        if (!isOwn && files.list("policy").contains(ManifestPolicyChecker.SHARED_SCHEMA_PATH)) {
            checkFile(
                    manifest.root(),
                    ManifestPolicyChecker.SHARED_SCHEMA_PATH,
                    () -> SchemaValidityCheck.requireValidPolicy(
                            BundleFileParser.readSchema(files, ManifestPolicyChecker.SHARED_SCHEMA_PATH)));
        }
    }

    private void checkReferences(String path) {
        SpecLintRunner.run(BundleFileParser.readSpec(manifest.files(), path)).stream()
                .filter(finding -> finding.rule() == SpecLintRule.BROKEN_REFERENCE)
                .forEach(finding -> collector.add(
                        ManifestLintRule.BROKEN_REFERENCE, finding.file(), finding.line(), finding.message()));
    }

    private void checkConfiguration(ServiceManifest.SchemaSource source) {
        source.schema().ifPresent(path -> checkFile(source.node().get("schema"), path, () -> checkValues(source)));
        source.ref().ifPresent(ref -> {
            try {
                checkValues(source);
            } catch (ParleyException e) {
                collector.add(
                        e instanceof ReferenceCycleException
                                ? ManifestLintRule.REFERENCE_CYCLE
                                : ManifestLintRule.UNRESOLVED_REF,
                        ref.node(),
                        "The configuration \"" + source.name() + "\" cannot be resolved. " + e.getMessage());
            }
        });
    }

    /** A required setting may be missing, because secrets and addresses are supplied at deployment. */
    private void checkValues(ServiceManifest.SchemaSource source) {
        Schema schema =
                SchemaValidityCheck.requireValid(ConfigurationSchemaResolver.resolve(manifest, source, resolver));
        SpecNode values = source.node().get("values");
        for (SchemaMismatch mismatch : values.exists() ? schema.validate(values.value()) : List.<SchemaMismatch>of()) {
            if (!mismatch.value().isMissingNode()) {
                collector.add(
                        ManifestLintRule.INVALID_SETTING,
                        ManifestErrorMessages.locate(values, mismatch),
                        ManifestErrorMessages.describe(mismatch, false) + " The schema says so at "
                                + mismatch.source().location() + ".");
            }
        }
    }

    private void checkFile(SpecNode referrer, String path, Runnable check) {
        ManifestLintRule rule = ManifestLintRule.MISSING_FILE;
        try {
            if (manifest.files().read(path).isPresent()) {
                rule = ManifestLintRule.INVALID_FILE;
                check.run();
            } else {
                throw BundleFileParser.missingFileError(manifest.files(), path);
            }
        } catch (ParleyException e) {
            rule = e instanceof PathOutsideBundleException
                    ? ManifestLintRule.OUTSIDE_FOLDER
                    : e instanceof LimitExceededException ? ManifestLintRule.INVALID_FILE : rule;
            collector.add(rule, referrer, String.valueOf(e.getMessage()));
        }
    }
}
