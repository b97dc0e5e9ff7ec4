package dev.parley.analysis.internal.lint.checks;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.analysis.internal.lint.RawLintFinding;
import dev.parley.analysis.internal.lint.SpecLintFindingCollector;
import dev.parley.analysis.internal.lint.grammar.SpecObjectIndex;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.List;

/** Runs all lint checks on an OpenAPI spec. */
public final class SpecLintRunner {
    private SpecLintRunner() {}

    public static List<RawLintFinding> run(SpecDocuments original) {
        SpecDocuments documents = original.quietCopy();
        OpenApiSpec spec = new OpenApiSpec(documents);
        SpecLintFindingCollector findings = new SpecLintFindingCollector();
        SpecObjectIndex index = new SpecStructureCheck(documents, findings).walk();
        documents.loaded().forEach(file -> new DuplicateKeyCheck(findings).check(file.root()));
        new FieldLintChecks(documents, index, findings).check();
        new ParameterLintChecks(spec, index, findings).check();
        new OverlappingPathCheck(findings).check(spec);
        new NameLintChecks(spec, index, findings).check();
        new SchemaLintChecks(spec, index, findings).check();
        new ExampleLintChecks(spec, index, findings).check();
        new OperationBestPracticeChecks(spec, index, findings).check();
        new ErrorBodyConsistencyCheck(findings).check(spec);
        new SchemaBestPracticeChecks(index, findings).check();
        documents.ctr().ifPresent(ctr -> CtrLintChecks.check(ctr, spec, findings));
        findings.addParserWarnings(documents);
        return findings.all();
    }

    /** Runs a check and ignores spec errors, which are reported at their own location. */
    static void ignoringSpecErrors(Runnable check) {
        try {
            check.run();
        } catch (InvalidSpecException reportedElsewhere) {
            // The other checks still run.
        }
    }

    /** Resolves a reference. Returns a missing node if the reference is broken. */
    static SpecNode resolveOrMissing(SpecNode node) {
        try {
            return node.resolved();
        } catch (InvalidSpecException reportedElsewhere) {
            return node.withValue(MissingNode.getInstance());
        }
    }

    /** Returns the key of a node's parent. */
    static String parentKey(SpecNode node) {
        SpecNode parent = node.parent();
        return parent == null ? "" : parent.key();
    }
}
