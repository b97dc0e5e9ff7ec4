package dev.parley.analysis.internal.lint;

import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.document.Documents;
import dev.parley.internal.document.Node;
import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.spec.OpenApi;
import java.util.List;

/** Runs all lint checks on an OpenAPI spec. */
public final class SpecLint {
    private SpecLint() {}

    public static List<Note> of(Documents given) {
        Documents documents = given.quietCopy();
        OpenApi spec = new OpenApi(documents);
        Notes notes = new Notes();
        Inventory inventory = new Structure(documents, notes).walk();
        documents.loaded().forEach(file -> new RepeatedKeys(notes).check(file.root()));
        new FieldRules(documents, inventory, notes).check();
        new ParameterRules(spec, inventory, notes).check();
        new PathOverlaps(notes).check(spec);
        new NameRules(spec, inventory, notes).check();
        new SchemaRules(spec, inventory, notes).check();
        new ExampleRules(spec, inventory, notes).check();
        new OperationAdvice(spec, inventory, notes).check();
        new ErrorShapes(notes).check(spec);
        new SchemaAdvice(inventory, notes).check();
        documents.ctr().ifPresent(ctr -> CtrRules.check(ctr, spec, notes));
        notes.addWarningsOf(documents);
        return notes.all();
    }

    /** Runs a check and ignores spec errors, which are reported at their own location. */
    static void pastFlaws(Runnable check) {
        try {
            check.run();
        } catch (SpecFlaw reportedElsewhere) {
            // The other checks still run.
        }
    }

    /** Resolves a reference. Returns a missing node if the reference is broken. */
    static Node resolved(Node node) {
        try {
            return node.resolved();
        } catch (SpecFlaw reportedElsewhere) {
            return node.standIn(MissingNode.getInstance());
        }
    }

    /** Returns the key of a node's parent. */
    static String parentKey(Node node) {
        Node parent = node.parent();
        return parent == null ? "" : parent.key();
    }
}
