package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.VerificationReportEntry.Verdict;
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
public record VerificationReport(
        String provider,
        String version,
        String specTitle,
        List<VerificationReportEntry> results,
        ResponseCoverage coverage) {
    public String name() {
        return !provider.isEmpty() ? provider : specTitle.isEmpty() ? "the provider" : specTitle;
    }

    /** Drafts are not counted. */
    public long count(Verdict verdict) {
        return results.stream().filter(result -> result.countsAs(verdict)).count();
    }

    public List<VerificationReportEntry> previews() {
        return results.stream().filter(VerificationReportEntry::isDraft).toList();
    }

    /** Returns a string such as "5 passed, 1 failed, 2 skipped; 1 of 2 drafts would pass". */
    public String summary() {
        long skipped = count(Verdict.SKIPPED);
        List<VerificationReportEntry> drafts = previews();
        long passing = drafts.stream()
                .filter(draft -> draft.verdict() == Verdict.PASSED)
                .count();
        String preview = "; " + passing + " of " + Text.count(drafts.size(), "draft") + " would pass";
        return count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed"
                + (skipped == 0 ? "" : ", " + skipped + " skipped") + (drafts.isEmpty() ? "" : preview);
    }

    /** Whether both reports are for the same provider, version and spec. */
    public boolean canMergeWith(VerificationReport other) {
        return areCompatible(provider, other.provider)
                && areCompatible(version, other.version)
                && specTitle.equals(other.specTitle)
                && coverage.structure().equals(other.coverage.structure());
    }

    /** If both have a result for the same test, a failure wins over a pass, and both win over a skip. */
    public VerificationReport merge(VerificationReport other) {
        return new VerificationReport(
                provider.isEmpty() ? other.provider : provider,
                version.isEmpty() ? other.version : version,
                specTitle,
                distinct(Stream.concat(results.stream(), other.results.stream()).toList()),
                coverage.merge(other.coverage));
    }

    static List<VerificationReportEntry> distinct(List<VerificationReportEntry> results) {
        Map<String, VerificationReportEntry> byId = new LinkedHashMap<>();
        for (VerificationReportEntry result : results) {
            String key = result.kind() + " " + result.id() + " " + result.title();
            byId.merge(key, result, (one, other) -> other.verdict().compareTo(one.verdict()) > 0 ? other : one);
        }
        return List.copyOf(byId.values());
    }

    private static boolean areCompatible(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equals(other);
    }
}
