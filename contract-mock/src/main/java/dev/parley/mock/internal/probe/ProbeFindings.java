package dev.parley.mock.internal.probe;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.ProbedResponseFields.RequiredField;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the probe found out about one test.
 *
 * @param risks a line for each optional or nullable field that the test fails without
 */
public record ProbeFindings(
        Map<String, Set<RequiredField>> neededByProvider, List<String> risks, int fieldCount, int reruns) {

    public ProbedResponseFields recordFor(String provider) {
        return new ProbedResponseFields(neededByProvider.getOrDefault(provider, Set.of()));
    }

    @Override
    public String toString() {
        return "needs " + neededByProvider.values().stream().mapToInt(Set::size).sum() + " of "
                + Text.count(fieldCount, "field") + " (" + Text.count(reruns, "rerun") + ")";
    }
}
