package dev.parley.interop.internal.infer.paths;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.http.PathTemplates;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.interop.internal.infer.traffic.EnglishWordForms;
import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Builds path templates from left to right. Paths that share a prefix are examined together. */
final class PathTemplateBuilder {
    private final RecordedApiTraffic traffic;

    private final IdentityHashMap<SegmentedCallPath, String> templateByPath = new IdentityHashMap<>();

    PathTemplateBuilder(List<SegmentedCallPath> calls, RecordedApiTraffic traffic) {
        this.traffic = traffic;
        buildFrom(calls, 0, "", "");
    }

    String templateOf(SegmentedCallPath call) {
        return requireNonNull(templateByPath.get(call));
    }

    /** {@code parent} is the previous segment if that is a literal word, and otherwise empty. */
    private void buildFrom(List<SegmentedCallPath> calls, int index, String prefix, String parent) {
        List<SegmentedCallPath> ended =
                calls.stream().filter(call -> call.size() == index).toList();
        List<SegmentedCallPath> longer =
                calls.stream().filter(call -> call.size() > index).toList();
        ended.forEach(call -> templateByPath.put(call, prefix));
        PathVariableDetector detector = new PathVariableDetector(longer, ended, index, parent, traffic);
        Function<SegmentedCallPath, String> segmentOf = call -> PathTemplates.withoutNames(detector.templateOf(call));
        new TreeMap<>(longer.stream().collect(Collectors.groupingBy(segmentOf))).forEach((segment, group) -> {
            boolean varies = segment.contains("{}");
            String named = varies ? nameVariables(segment, group, detector, prefix) : segment;
            buildFrom(group, index + 1, prefix + "/" + named, varies ? "" : PercentEncoding.decode(segment));
        });
    }

    private String nameVariables(
            String segment, List<SegmentedCallPath> calls, PathVariableDetector detector, String prefix) {
        Optional<String> known = calls.stream()
                .sorted(Comparator.comparingInt(SegmentedCallPath::size))
                .map(detector::templateOf)
                .filter(template -> !template.contains("{}"))
                .findFirst();
        Set<String> taken = new HashSet<>(PathTemplates.variables(prefix));
        List<String> wanted = known.map(PathTemplates::variables).orElseGet(() -> List.of(detector.nameFor(calls)));
        Iterator<String> names = wanted.iterator();
        String named = Pattern.compile("\\{}")
                .matcher(segment)
                .replaceAll(variable ->
                        Matcher.quoteReplacement("{" + EnglishWordForms.reserveUniqueName(taken, names.next()) + "}"));
        if (known.isEmpty()) {
            String message = "These path segments are assumed to be variables (correct one with the option \"path\")";
            traffic.assume(message, prefix + "/" + named);
        }
        return named;
    }
}
