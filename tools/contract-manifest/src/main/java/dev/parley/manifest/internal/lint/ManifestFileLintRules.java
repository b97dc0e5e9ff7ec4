package dev.parley.manifest.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.analysis.internal.lint.checks.SpecLintRunner;
import dev.parley.internal.InputLimitException;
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
import dev.parley.manifest.internal.ServiceManifest.SchemaSource;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.PathOutsideBundleException;
import dev.parley.manifest.internal.bundle.SbomReader;
import java.util.List;

/** Checks that the files that a manifest refers to exist, are inside its folder and can be read. */
record ManifestFileLintRules(
        ServiceManifest manifest, ManifestReferenceResolver resolver, ManifestFindingCollector collector) {
    void check() {
        manifest.interfaces().forEach(this::checkContract);
        manifest.configurations().forEach(this::checkConfiguration);
        try {
            checkSharedPolicy();
            for (String path : SbomReader.paths(manifest.files())) {
                checkFile(manifest.root(), path, () -> SbomReader.read(manifest.files(), path));
            }
        } catch (PathOutsideBundleException e) {
            collector.add(ManifestLintRule.OUTSIDE_FOLDER, manifest.root(), String.valueOf(e.getMessage()));
        }
    }

    /** Other bundles may refer to this policy. If this manifest uses it too, the policy checks report its errors. */
    private void checkSharedPolicy() {
        BundleFiles files = manifest.files();
        String shared = ManifestPolicyChecker.SHARED_SCHEMA_PATH;
        boolean isOwn = manifest.policies().stream()
                .anyMatch(policy -> policy.schema().orElse("").endsWith(shared));
        if (!isOwn && files.list("policy").contains(shared)) {
            Runnable check = () -> SchemaValidityCheck.requireValidPolicy(BundleFileParser.readSchema(files, shared));
            checkFile(manifest.root(), shared, check);
        }
    }

    private void checkContract(ServiceManifest.Interface iface) {
        SpecNode node = iface.node().get("contract");
        iface.contract()
                .ifPresent(path -> checkFile(node, path, () -> {
                    if (iface.hasSpec()) {
                        checkReferences(path);
                    }
                }));
    }

    private void checkReferences(String path) {
        SpecLintRunner.run(BundleFileParser.readSpec(manifest.files(), path)).stream()
                .filter(finding -> finding.rule() == SpecLintRule.BROKEN_REFERENCE)
                .forEach(found ->
                        collector.add(ManifestLintRule.BROKEN_REFERENCE, found.file(), found.line(), found.message()));
    }

    private void checkConfiguration(SchemaSource source) {
        source.schema().ifPresent(path -> checkFile(source.node().get("schema"), path, () -> checkValues(source)));
        source.ref().ifPresent(ref -> {
            try {
                checkValues(source);
            } catch (ParleyException e) {
                boolean isCycle = e instanceof ReferenceCycleException;
                ManifestLintRule rule = isCycle ? ManifestLintRule.REFERENCE_CYCLE : ManifestLintRule.UNRESOLVED_REF;
                String message = "The configuration \"" + source.name() + "\" cannot be resolved. " + e.getMessage();
                collector.add(rule, ref.node(), message);
            }
        });
    }

    /** A required setting may be missing, because secrets and addresses are supplied at deployment. */
    private void checkValues(SchemaSource source) {
        Schema schema = ConfigurationSchemaResolver.resolve(manifest, source, resolver);
        SpecNode values = source.node().get("values");
        for (SchemaMismatch mismatch : values.exists() ? schema.validate(values.value()) : List.<SchemaMismatch>of()) {
            if (!mismatch.value().isMissingNode()) {
                String message = ManifestErrorMessages.describe(mismatch, false) + " The schema says so at "
                        + mismatch.source().location() + ".";
                collector.add(ManifestLintRule.INVALID_SETTING, values.at(mismatch.path()), message);
            }
        }
    }

    private void checkFile(SpecNode referrer, String path, Runnable check) {
        ManifestLintRule rule = ManifestLintRule.MISSING_FILE;
        try {
            BundleFileParser.readBytes(manifest.files(), path);
            rule = ManifestLintRule.INVALID_FILE;
            check.run();
        } catch (ParleyException e) {
            rule = e instanceof PathOutsideBundleException
                    ? ManifestLintRule.OUTSIDE_FOLDER
                    : e instanceof InputLimitException ? ManifestLintRule.INVALID_FILE : rule;
            collector.add(rule, referrer, String.valueOf(e.getMessage()));
        }
    }
}
