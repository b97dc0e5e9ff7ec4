package dev.parley.interop.internal.infer.paths;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.InferenceAssumptions;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.SensitiveDataDetector;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds path templates from left to right. Paths that share a prefix are examined together. */
final class PathTemplateBuilder {
    private final SensitiveDataDetector sensitiveData;
    private final InferenceAssumptions assumptions;

    private final IdentityHashMap<SegmentedCallPath, String> templateByPath = new IdentityHashMap<>();

    PathTemplateBuilder(List<SegmentedCallPath> calls, RecordedApiTraffic traffic) {
        this.sensitiveData = traffic.sensitiveData();
        this.assumptions = traffic.assumptions();
        buildFrom(calls, 0, "", "");
    }

    String templateOf(SegmentedCallPath call) {
        return requireNonNull(templateByPath.get(call));
    }

    /** {@code parent} is the previous segment if that is a literal word, and otherwise empty. */
    private void buildFrom(List<SegmentedCallPath> calls, int index, String prefix, String parent) {
        List<SegmentedCallPath> ended =
                calls.stream().filter(call -> call.segments().size() == index).toList();
        List<SegmentedCallPath> continuing =
                calls.stream().filter(call -> call.segments().size() > index).toList();
        ended.forEach(call -> templateByPath.put(call, prefix));
        PathVariableDetector detector = new PathVariableDetector(continuing, ended, index, parent, sensitiveData);
        continuing.stream()
                .collect(Collectors.groupingBy(
                        call -> PathTemplates.withoutNames(detector.templateOf(call)),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((segment, group) -> {
                    boolean varies = segment.contains("{}");
                    buildFrom(
                            group,
                            index + 1,
                            prefix + "/" + (varies ? nameVariables(segment, group, detector, prefix) : segment),
                            varies ? "" : PercentEncoding.decode(segment));
                });
    }

    private String nameVariables(
            String segment, List<SegmentedCallPath> calls, PathVariableDetector detector, String prefix) {
        Optional<String> knownTemplate = calls.stream()
                .sorted(Comparator.comparingInt(call -> call.segments().size()))
                .map(detector::templateOf)
                .filter(template -> !template.contains("{}"))
                .findFirst();
        Set<String> taken = new HashSet<>(PathTemplates.variables(prefix));
        Iterator<String> names = knownTemplate
                .map(PathTemplates::variables)
                .orElseGet(() -> List.of(detector.nameFor(calls)))
                .iterator();
        String named = Pattern.compile("\\{}")
                .matcher(segment)
                .replaceAll(variable ->
                        Matcher.quoteReplacement("{" + EnglishWordForms.reserveUniqueName(taken, names.next()) + "}"));
        if (knownTemplate.isEmpty()) {
            assumptions.add(
                    "These path segments are assumed to be variables (correct one with the option \"path\")",
                    prefix + "/" + named);
        }
        return named;
    }
}
