package dev.parley.manifest.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.LintRule;
import dev.parley.analysis.internal.lint.ManifestRule;
import dev.parley.analysis.internal.lint.SpecLint;
import dev.parley.internal.LimitExceeded;
import dev.parley.internal.document.Node;
import dev.parley.internal.schema.Mismatch;
import dev.parley.internal.schema.Schema;
import dev.parley.manifest.internal.Bill;
import dev.parley.manifest.internal.BundleDocuments;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.Configurations;
import dev.parley.manifest.internal.Cycle;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Misfits;
import dev.parley.manifest.internal.OutsideBundle;
import dev.parley.manifest.internal.Policies;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.SchemaFlaws;
import java.util.List;

/** Checks that the files that a manifest refers to exist, are inside its folder and can be read. */
record FileRules(Manifest manifest, Resolver resolver, Report report) {
    void check() {
        manifest.interfaces()
                .forEach(way -> way.contract()
                        .ifPresent(path -> read(way.node().get("contract"), path, () -> {
                            if (way.hasSpec()) {
                                checkReferences(path);
                            }
                        })));
        manifest.configurations().forEach(this::checkConfiguration);
        try {
            checkSharedPolicy();
            Bill.paths(manifest.files())
                    .forEach(path -> read(manifest.root(), path, () -> Bill.read(manifest.files(), path)));
        } catch (OutsideBundle e) {
            report.add(ManifestRule.OUTSIDE_FOLDER, manifest.root(), String.valueOf(e.getMessage()));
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
                        .filter(path -> path.endsWith(Policies.SHARED))
                        .isPresent());
        if (!isOwn && files.list("policy").contains(Policies.SHARED)) {
            read(
                    manifest.root(),
                    Policies.SHARED,
                    () -> SchemaFlaws.requirePolicy(BundleDocuments.schema(files, Policies.SHARED)));
        }
    }

    private void checkReferences(String path) {
        SpecLint.of(BundleDocuments.spec(manifest.files(), path)).stream()
                .filter(note -> note.rule() == LintRule.BROKEN_REFERENCE)
                .forEach(note -> report.add(ManifestRule.BROKEN_REFERENCE, note.file(), note.line(), note.message()));
    }

    private void checkConfiguration(Manifest.SchemaSource source) {
        source.schema().ifPresent(path -> read(source.node().get("schema"), path, () -> checkValues(source)));
        source.ref().ifPresent(ref -> {
            try {
                checkValues(source);
            } catch (ParleyException e) {
                report.add(
                        e instanceof Cycle ? ManifestRule.REFERENCE_CYCLE : ManifestRule.UNRESOLVED_REF,
                        ref.node(),
                        "The configuration \"" + source.name() + "\" cannot be resolved. " + e.getMessage());
            }
        });
    }

    /** A required setting may be missing, because secrets and addresses are supplied at deployment. */
    private void checkValues(Manifest.SchemaSource source) {
        Schema schema = SchemaFlaws.require(Configurations.schema(manifest, source, resolver));
        Node values = source.node().get("values");
        for (Mismatch mismatch : values.exists() ? schema.check(values.value()) : List.<Mismatch>of()) {
            if (!mismatch.value().isMissingNode()) {
                report.add(
                        ManifestRule.INVALID_SETTING,
                        Misfits.node(values, mismatch),
                        Misfits.sentence(mismatch, false) + " The schema says so at "
                                + mismatch.source().location() + ".");
            }
        }
    }

    private void read(Node naming, String path, Runnable check) {
        ManifestRule rule = ManifestRule.MISSING_FILE;
        try {
            if (manifest.files().read(path).isPresent()) {
                rule = ManifestRule.INVALID_FILE;
                check.run();
            } else {
                throw BundleDocuments.missing(manifest.files(), path);
            }
        } catch (ParleyException e) {
            rule = e instanceof OutsideBundle
                    ? ManifestRule.OUTSIDE_FOLDER
                    : e instanceof LimitExceeded ? ManifestRule.INVALID_FILE : rule;
            report.add(rule, naming, String.valueOf(e.getMessage()));
        }
    }
}
