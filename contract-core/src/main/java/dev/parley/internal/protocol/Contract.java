package dev.parley.internal.protocol;

import dev.parley.fixture.Fixture;
import dev.parley.validation.Violation;
import java.util.List;

/** What a provider offers over one protocol, such as an OpenAPI spec. */
public interface Contract {
    /** The version that the contract gives itself, and that fixtures note when they are recorded. */
    String version();

    /** The ways in which what a fixture's consumer sends, or depends on, violates this contract. Equal violations must be {@code equals}. */
    List<? extends Violation> check(Fixture fixture);

    /** The changes since an older contract of the same protocol that affect any of these fixtures. */
    <C> List<C> diff(Contract old, List<? extends Fixture> fixtures, ContractComparison<C> comparison);
}
