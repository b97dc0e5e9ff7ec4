package dev.parley.bench.speed;

import java.math.BigDecimal;
import java.math.MathContext;

/** One comparison. The target is met if {@code parley / other} is within the bound. */
record SpeedTableRow(
        String work, double parley, String otherName, double other, String unit, boolean moreIsBetter, double bound) {
    static final String HEAD = "| Work | Parley | Compared with | Ratio | Target | Met |\n|---|---|---|---|---|---|";

    static SpeedTableRow atMost(double bound, String work, double parley, String otherName, double other, String unit) {
        return new SpeedTableRow(work, parley, otherName, other, unit, false, bound);
    }

    static SpeedTableRow atLeast(
            double bound, String work, double parley, String otherName, double other, String unit) {
        return new SpeedTableRow(work, parley, otherName, other, unit, true, bound);
    }

    @Override
    public String toString() {
        double ratio = parley / other;
        boolean isMet = moreIsBetter ? ratio >= bound : ratio <= bound;
        boolean asSpeedUp = !moreIsBetter && bound < 1;
        String shown = asSpeedUp ? rounded(1 / ratio) + "× faster" : rounded(ratio) + "×";
        String target = asSpeedUp
                ? rounded(1 / bound) + "× faster"
                : (moreIsBetter ? "at least " : "at most ") + rounded(bound) + "×";
        return "| %s | %s %s | %s: %s %s | %s | %s | %s |"
                .formatted(
                        work,
                        rounded(parley),
                        unit,
                        otherName,
                        rounded(other),
                        unit,
                        shown,
                        target,
                        isMet ? "yes" : "no");
    }

    private static String rounded(double result) {
        return BigDecimal.valueOf(result)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
