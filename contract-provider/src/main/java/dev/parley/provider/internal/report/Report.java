package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.Result.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The results and coverage of one provider.
 *
 * @param provider an empty string if only guards ran, because they do not know the provider's name
 * @param version the provider's version, or an empty string
 */
public record Report(String provider, String version, String spec, List<Result> results, Coverage coverage) {
    public String name() {
        return !provider.isEmpty() ? provider : spec.isEmpty() ? "the provider" : spec;
    }

    /** Drafts are not counted. */
    public long count(Verdict verdict) {
        return results.stream().filter(result -> result.countsAs(verdict)).count();
    }

    public List<Result> previews() {
        return results.stream()
                .filter(result -> result.kind() == Result.Kind.DRAFT)
                .toList();
    }

    /** Returns a string such as "5 passed, 1 failed, 2 skipped; 1 of 2 drafts would pass". */
    public String summary() {
        long skipped = count(Verdict.SKIPPED);
        long sound = previews().stream()
                .filter(draft -> draft.verdict() == Verdict.PASSED)
                .count();
        return count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed"
                + (skipped == 0 ? "" : ", " + skipped + " skipped")
                + (previews().isEmpty()
                        ? ""
                        : "; " + sound + " of " + Text.count(previews().size(), "draft") + " would pass");
    }

    /** Whether both reports are for the same provider, version and spec. */
    public boolean goesWith(Report other) {
        return agree(provider, other.provider)
                && agree(version, other.version)
                && spec.equals(other.spec)
                && coverage.outline().equals(other.coverage.outline());
    }

    /** If both have a result for the same test, a failure wins over a pass, and both win over a skip. */
    public Report plus(Report other) {
        return new Report(
                provider.isEmpty() ? other.provider : provider,
                version.isEmpty() ? other.version : version,
                spec,
                distinct(Stream.concat(results.stream(), other.results.stream()).toList()),
                coverage.plus(other.coverage));
    }

    static List<Result> distinct(List<Result> results) {
        Map<String, Result> byId = new LinkedHashMap<>();
        for (Result result : results) {
            byId.merge(
                    result.kind() + " " + result.id() + " " + result.title(),
                    result,
                    (one, other) -> other.verdict().compareTo(one.verdict()) > 0 ? other : one);
        }
        return List.copyOf(byId.values());
    }

    private static boolean agree(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }
}
