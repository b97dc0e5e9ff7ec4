package dev.parley.provider.internal.report;

import dev.parley.internal.document.InvalidSpecException;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.provider.internal.report.VerificationReportEntry.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a spec's declared responses were seen and were valid, and which kinds of test covered them. */
public record ResponseCoverage(List<OperationCoverage> operations) {
    /** The coverage of one operation. The route is its method and path. */
    public record OperationCoverage(String operation, String route, List<StatusCoverage> responses) {
        private String structureKey() {
            return operation + " " + route
                    + responses.stream().map(StatusCoverage::status).toList();
        }
    }

    /** The coverage of one declared response. The status is its key in {@code responses}. */
    public record StatusCoverage(String status, boolean isCounted, Set<Kind> reachedBy) {
        public boolean isReached() {
            return !reachedBy.isEmpty();
        }

        String kinds(String separator) {
            return reachedBy.stream().map(EnumNames::of).collect(Collectors.joining(separator));
        }

        boolean isMissed() {
            return isCounted && !isReached();
        }
    }

    record CoveredResponse(Kind kind, String operation, int status) {}

    static ResponseCoverage of(OpenApiSpec spec, Collection<CoveredResponse> reached) {
        Map<String, List<CoveredResponse>> byOperation =
                reached.stream().collect(Collectors.groupingBy(CoveredResponse::operation));
        return new ResponseCoverage(spec.operations().stream()
                .map(endpoint -> coverageOf(endpoint, byOperation.getOrDefault(endpoint.id(), List.of())))
                .toList());
    }

    public long total() {
        return allResponses().filter(StatusCoverage::isCounted).count();
    }

    public long reached() {
        return total() - allResponses().filter(StatusCoverage::isMissed).count();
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

    /** Two coverages can be merged if they have the same structure. */
    List<String> structure() {
        return operations.stream().map(OperationCoverage::structureKey).toList();
    }

    ResponseCoverage merge(ResponseCoverage other) {
        Iterator<StatusCoverage> otherResponses = other.allResponses().iterator();
        List<OperationCoverage> merged = new ArrayList<>();
        for (OperationCoverage operation : operations) {
            List<StatusCoverage> responses = new ArrayList<>();
            for (StatusCoverage response : operation.responses()) {
                Set<Kind> kinds = EnumSet.noneOf(Kind.class);
                kinds.addAll(response.reachedBy());
                kinds.addAll(otherResponses.next().reachedBy());
                responses.add(new StatusCoverage(response.status(), response.isCounted(), kinds));
            }
            merged.add(new OperationCoverage(operation.operation(), operation.route(), responses));
        }
        return new ResponseCoverage(merged);
    }

    private Stream<StatusCoverage> allResponses() {
        return operations.stream().flatMap(operation -> operation.responses().stream());
    }

    private static OperationCoverage coverageOf(Endpoint endpoint, List<CoveredResponse> reached) {
        List<StatusCoverage> responses = new ArrayList<>();
        try {
            for (DeclaredResponse declared : endpoint.declaredResponses()) {
                Set<Kind> kinds = EnumSet.noneOf(Kind.class);
                IntPredicate isThisResponse = status ->
                        declared.equals(endpoint.declaredResponse(status).orElse(null));
                reached.stream()
                        .filter(each -> isThisResponse.test(each.status()))
                        .forEach(each -> kinds.add(each.kind()));
                // A test cannot make a correct service return a 5xx, or a default response that describes its errors.
                boolean isCounted =
                        declared.isDefault() ? isThisResponse.test(endpoint.successStatus()) : declared.status() < 500;
                responses.add(new StatusCoverage(declared.key(), isCounted, kinds));
            }
        } catch (InvalidSpecException alreadyReported) {
            responses.add(new StatusCoverage("unreadable", true, Set.of()));
        }
        return new OperationCoverage(endpoint.id(), endpoint.toString(), responses);
    }
}
