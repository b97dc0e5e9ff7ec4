package dev.parley.internal.protocol;

import dev.parley.fixture.Fixture;
import dev.parley.spec.Spec;
import java.util.List;

/** Lets a protocol's diff use the analysis module without depending on it. {@code C} is the type of a change. */
public interface ContractComparison<C> {
    /** The changes between two OpenAPI specs that affect any of these fixtures. */
    List<C> between(Spec old, Spec updated, List<? extends Fixture> fixtures);

    /** A change that the protocol found itself. One that is not certain to break a consumer is risky. */
    C change(String code, boolean isBreaking, String operation, String where, String message);
}
