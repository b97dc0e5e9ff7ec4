package dev.parley.provider.internal.report;

import dev.parley.internal.document.SpecFlaw;
import dev.parley.internal.spec.Answer;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.Result.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a spec's declared responses were seen and were valid, and which kinds of test covered them. */
public record Coverage(List<Row> operations) {
    /** The coverage of one operation. The route is its method and path. */
    public record Row(String operation, String route, List<Cell> responses) {}

    /** The coverage of one declared response. The status is its key in {@code responses}. */
    public record Cell(String status, boolean isCounted, Set<Kind> reachedBy) {
        public boolean isReached() {
            return !reachedBy.isEmpty();
        }

        boolean isMissed() {
            return isCounted && !isReached();
        }
    }

    record Reach(Kind kind, String operation, int status) {}

    static Coverage of(OpenApi spec, Collection<Reach> reached) {
        Map<String, List<Reach>> byOperation = reached.stream().collect(Collectors.groupingBy(Reach::operation));
        return new Coverage(spec.operations().stream()
                .map(endpoint -> row(endpoint, byOperation.getOrDefault(endpoint.id(), List.of())))
                .toList());
    }

    public long total() {
        return cells().filter(Cell::isCounted).count();
    }

    public long reached() {
        return total() - cells().filter(Cell::isMissed).count();
    }

    /** Rounded down, so that 100 means that every response is covered. */
    public BigDecimal percent() {
        return BigDecimal.valueOf(100 * reached())
                .divide(BigDecimal.valueOf(Math.max(1, total())), 1, RoundingMode.DOWN);
    }

    /** Returns a string such as "62.5% (5 of 8 responses)". */
    @Override
    public String toString() {
        return percent().stripTrailingZeros().toPlainString() + "% (" + reached() + " of "
                + Text.count(total(), "response") + ")";
    }

    /** Two coverages can be merged if this key is equal. */
    String outline() {
        return operations.stream()
                .map(row -> row.operation() + " " + row.route()
                        + row.responses().stream().map(Cell::status).toList())
                .collect(Collectors.joining("\n"));
    }

    Coverage plus(Coverage other) {
        Iterator<Cell> theirs = other.cells().iterator();
        List<Row> rows = new ArrayList<>();
        for (Row row : operations) {
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : row.responses()) {
                Set<Kind> kinds = EnumSet.noneOf(Kind.class);
                kinds.addAll(cell.reachedBy());
                kinds.addAll(theirs.next().reachedBy());
                cells.add(new Cell(cell.status(), cell.isCounted(), kinds));
            }
            rows.add(new Row(row.operation(), row.route(), cells));
        }
        return new Coverage(rows);
    }

    private Stream<Cell> cells() {
        return operations.stream().flatMap(row -> row.responses().stream());
    }

    private static Row row(Endpoint endpoint, List<Reach> reached) {
        List<Cell> cells = new ArrayList<>();
        try {
            for (Answer answer : endpoint.answers()) {
                Set<Kind> kinds = EnumSet.noneOf(Kind.class);
                reached.stream()
                        .filter(reach -> endpoint.answer(reach.status()).equals(Optional.of(answer)))
                        .forEach(reach -> kinds.add(reach.kind()));
                // A test cannot make a correct service return a 5xx, or a default response that describes its errors.
                boolean isCounted = answer.isDefault()
                        ? endpoint.answer(endpoint.usualStatus()).equals(Optional.of(answer))
                        : answer.status() < 500;
                cells.add(new Cell(answer.key(), isCounted, kinds));
            }
        } catch (SpecFlaw warnedOf) {
            cells.add(new Cell("unreadable", true, Set.of()));
        }
        return new Row(endpoint.id(), endpoint.toString(), cells);
    }
}
