package dev.parley.mock.internal.probe;

import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the probe found out about one test.
 *
 * @param risks a line for each optional or nullable field that the test fails without
 */
public record Findings(Map<String, Set<ProbeRecord.Needed>> needs, List<String> risks, int fields, int reruns) {

    public ProbeRecord of(String provider) {
        return new ProbeRecord(needs.getOrDefault(provider, Set.of()));
    }

    @Override
    public String toString() {
        return "needs " + needs.values().stream().mapToInt(Set::size).sum() + " of " + Text.count(fields, "field")
                + " (" + Text.count(reruns, "rerun") + ")";
    }
}
