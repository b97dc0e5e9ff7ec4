package dev.parley.provider.internal.report;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.ResponseCoverage.StatusCoverage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The minimum coverage from {@code parley.minCoverage}, in percent. */
public record CoverageThreshold(BigDecimal percent) {
    private static final int MAX_LISTED_OPERATIONS = 20;

    public static Optional<CoverageThreshold> of(ProjectContext project) {
        return project.get(Setting.MIN_COVERAGE).map(CoverageThreshold::parse);
    }

    public boolean isMetBy(ResponseCoverage coverage) {
        BigDecimal required = percent.multiply(BigDecimal.valueOf(Math.max(1, coverage.total())));
        return BigDecimal.valueOf(100 * coverage.reached()).compareTo(required) >= 0;
    }

    /** Empty if the report has enough coverage. */
    public Optional<String> failureMessage(VerificationReport report) {
        ResponseCoverage coverage = report.coverage();
        if (isMetBy(coverage)) {
            return Optional.empty();
        }
        List<String> uncovered = new ArrayList<>();
        for (ResponseCoverage.OperationCoverage operation : coverage.operations()) {
            List<String> missed = operation.responses().stream()
                    .filter(StatusCoverage::isMissed)
                    .map(StatusCoverage::status)
                    .toList();
            if (!missed.isEmpty()) {
                uncovered.add(operation.route() + "  " + String.join(", ", missed));
            }
        }
        return Optional.of(Text.printable("The coverage of " + report.name() + " is " + coverage + ", below the " + this
                + " that is asked for. Nothing reached:"
                + Text.linesFirst(MAX_LISTED_OPERATIONS, uncovered)
                + "\nAdd fixtures, generated tests or guarded tests for these, or lower " + Setting.MIN_COVERAGE
                + "."));
    }

    @Override
    public String toString() {
        return percent.stripTrailingZeros().toPlainString() + "%";
    }

    private static CoverageThreshold parse(String text) {
        BigDecimal percent = text.matches("\\d{1,3}(\\.\\d{1,6})?%?") ? new BigDecimal(Text.before(text, '%')) : null;
        if (percent == null || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new ParleyException(
                    "The minimum coverage must be a percentage from 0 to 100, such as 80, not \"" + text + "\".");
        }
        if (percent.signum() > 0 && percent.compareTo(BigDecimal.ONE) < 0 && !text.endsWith("%")) {
            throw new ParleyException("The minimum coverage is a percentage, so " + text
                    + " would ask for almost none. Write " + new CoverageThreshold(percent.movePointRight(2)) + ", or "
                    + text + "% if that is meant.");
        }
        return new CoverageThreshold(percent);
    }
}
