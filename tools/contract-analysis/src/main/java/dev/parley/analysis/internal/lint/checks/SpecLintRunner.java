package dev.parley.analysis.internal.lint.checks;

import static dev.parley.analysis.internal.lint.checks.SpecLintFindings.quoted;

import dev.parley.analysis.internal.lint.RawLintFinding;
import dev.parley.analysis.internal.lint.SpecLintRule;
import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.document.SpecDocuments;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonLineNumbers;
import dev.parley.internal.spec.OpenApiSpec;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs all lint checks on an OpenAPI spec. */
public final class SpecLintRunner {
    private SpecLintRunner() {}

    public static List<RawLintFinding> run(SpecDocuments original) {
        SpecDocuments documents = original.quietCopy();
        OpenApiSpec spec = new OpenApiSpec(documents);
        SpecLintFindings findings = new SpecLintFindings();
        SpecObjectIndex index = new SpecStructureCheck(documents, findings).walk();
        documents.loaded().forEach(file -> findDuplicateKeys(file.root(), new HashSet<>(), findings));
        new StructureLintChecks(documents.root(), documents.version(), index, findings).check();
        new ParameterLintChecks(spec, index, findings).check();
        new OverlappingPathCheck(findings).check(spec);
        new NamedReferenceLintChecks(spec, index, findings).check();
        new SchemaLintChecks(spec, index, findings).check();
        new ExampleLintChecks(spec, index, new ExampleValueValidator(spec.schemas(), findings)).check();
        new OperationBestPracticeChecks(spec, index, findings).check();
        ErrorBodyConsistencyCheck.check(spec, findings);
        new SchemaBestPracticeChecks(index, findings).check();
        documents.ctr().ifPresent(ctr -> CtrLintChecks.check(ctr, spec, findings));
        findings.addParserWarnings(documents);
        return findings.all();
    }

    /** Of two equal keys in one object, the second silently replaces the first. */
    private static void findDuplicateKeys(SpecNode node, Set<SpecNode> seen, SpecLintFindings findings) {
        if (node.value().isEmpty() || !seen.add(node)) {
            return;
        }
        JsonLineNumbers.duplicateKeys(node.value()).forEach((key, line) -> {
            String problem = quoted(key) + " is also at line " + node.get(key).line() + ", and only this one counts.";
            findings.add(SpecLintRule.DUPLICATE_KEY, node.get(key), line, problem + " Merge the two, or rename one.");
        });
        node.children().forEach(child -> findDuplicateKeys(child, seen, findings));
    }

    /** Runs a check and ignores spec errors, which are reported at their own location. */
    static void ignoringSpecErrors(Runnable check) {
        try {
            check.run();
        } catch (InvalidSpecException reportedElsewhere) {
            // The other checks still run.
        }
    }
}
