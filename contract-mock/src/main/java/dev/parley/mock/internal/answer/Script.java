package dev.parley.mock.internal.answer;

import dev.parley.fixture.Fixture;
import dev.parley.internal.validation.CheckedRequest;
import java.util.List;
import java.util.Optional;

/** What the running test has said. */
public interface Script {
    /** Outside any test. */
    Script NONE = new Script() {
        @Override
        public List<Fixture.State> states() {
            return List.of();
        }

        @Override
        public Optional<Chosen> choose(CheckedRequest request, boolean isForbidden) {
            return Optional.empty();
        }
    };

    List<Fixture.State> states();

    /** Takes the next answer of the stub that matches. A forbidden request matches only a stub that allows it. */
    Optional<Chosen> choose(CheckedRequest request, boolean isForbidden);
}
