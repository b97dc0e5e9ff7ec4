package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.DeclaredResponse;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares the responses of one operation, for each status. */
record ResponseDiff(ChangeReporter operationReporter, Endpoint old, Endpoint updated) {
    private static final int FIRST_ERROR_STATUS = 400;

    void run() {
        Map<String, DeclaredResponse> all = new LinkedHashMap<>();
        Stream.concat(old.declaredResponses().stream(), updated.declaredResponses().stream())
                .forEach(response -> all.putIfAbsent(key(response), response));
        all.forEach(this::compareStatus);
    }

    private void compareStatus(String key, DeclaredResponse response) {
        ChangeReporter reporter = operationReporter.at("response " + key);
        Optional<DeclaredResponse> before = responseFor(old, response);
        Optional<DeclaredResponse> after = responseFor(updated, response);
        if (before.isPresent() && after.isPresent()) {
            ChangeReporter here = reporter.when(
                    usage -> usage.receives(before.get()) && after.equals(updated.declaredResponse(usage.status())));
            here.runOrReportUnreadable(after.get().node(), () -> compare(here, before.get(), after.get(), response));
        } else if (before.isPresent()) {
            boolean isNarrowed = !isExact(response)
                    && updated.declaredResponses().stream()
                            .anyMatch(other ->
                                    isSuccess(updated, other) && other.status() / 100 == response.status() / 100);
            SpecChangeCode code = isSuccess(old, response) && !isNarrowed
                    ? SpecChangeCode.SUCCESS_STATUS_REMOVED
                    : SpecChangeCode.STATUS_REMOVED;
            reporter.when(usage -> usage.receives(response))
                    .when(usage -> isExact(response)
                            || updated.declaredResponse(usage.status()).isEmpty())
                    .report(code, "The response " + key + " is gone.", response.node());
        } else if (isSuccess(updated, response) && !old.declaredResponses().isEmpty()) {
            String message = "The operation may now return " + key + ".";
            reporter.when(usage -> usage.status() < FIRST_ERROR_STATUS)
                    .report(SpecChangeCode.SUCCESS_STATUS_ADDED, message, response.node());
        } else {
            reporter.reportHarmless(SpecChangeCode.STATUS_ADDED, "The response " + key + " is new.", response.node());
        }
    }

    private void compare(
            ChangeReporter reporter, DeclaredResponse before, DeclaredResponse after, DeclaredResponse status) {
        if (!DeclaredResponse.isBodiless(old.method(), status.status())) {
            BodyDiff.compareResponse(reporter.inside("body"), before, after);
        }
        Map<String, Parameter> added = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        after.headers().forEach(header -> added.put(header.name(), header));
        for (Parameter header : before.headers()) {
            ChangeReporter headerReporter = reporter.inside(header).when(usage -> usage.readsHeader(header.name()));
            Parameter other = added.remove(header.name());
            if (other == null) {
                SpecChangeCode code = header.required()
                        ? SpecChangeCode.REQUIRED_HEADER_REMOVED
                        : SpecChangeCode.OPTIONAL_HEADER_REMOVED;
                headerReporter.report(code, "It is gone.", header.node());
            } else {
                compareHeaders(headerReporter, header, other);
            }
        }
        added.values()
                .forEach(header -> reporter.inside(header)
                        .reportHarmless(SpecChangeCode.HEADER_ADDED, "It is new.", header.node()));
    }

    private static void compareHeaders(ChangeReporter reporter, Parameter before, Parameter after) {
        if (before.required() && !after.required()) {
            reporter.report(SpecChangeCode.REQUIRED_HEADER_REMOVED, "It may now be missing.", after.node());
        } else if (after.required() && !before.required()) {
            reporter.reportHarmless(SpecChangeCode.HEADER_ADDED, "It is now always sent.", after.node());
        }
        reporter.reportStyle(ParameterStyleDiff.describeChange(before, after), after.node());
        SchemaDiff.ofParameter(reporter, before, after)
                .compareAsResponse(usage -> List.of(JsonPath.ROOT, JsonPath.ROOT.child(JsonPath.ANY_INDEX)));
    }

    /** Tries the exact status, its range, then the default, which covers only errors if a success is declared. */
    private static Optional<DeclaredResponse> responseFor(Endpoint endpoint, DeclaredResponse wanted) {
        boolean canUseDefault = wanted.status() >= FIRST_ERROR_STATUS || !declaresSuccess(endpoint);
        String range = wanted.isDefault() ? "" : wanted.status() / 100 + "XX";
        return Stream.of(key(wanted), range, canUseDefault ? "default" : "")
                .flatMap(key -> endpoint.declaredResponses().stream()
                        .filter(response -> key(response).equals(key)))
                .findFirst();
    }

    /** 304 is excluded, because only a client that sends a conditional request gets it. */
    private static boolean isSuccess(Endpoint endpoint, DeclaredResponse response) {
        return response.isDefault()
                ? !declaresSuccess(endpoint)
                : response.status() >= 200 && response.status() < FIRST_ERROR_STATUS && response.status() != 304;
    }

    private static boolean declaresSuccess(Endpoint endpoint) {
        return endpoint.declaredResponses().stream()
                .anyMatch(response -> !response.isDefault() && isSuccess(endpoint, response));
    }

    private static boolean isExact(DeclaredResponse response) {
        return !response.isDefault() && !key(response).endsWith("XX");
    }

    private static String key(DeclaredResponse response) {
        return response.key().replace('x', 'X');
    }
}
