package dev.parley.interop.internal.infer.paths;

import static dev.parley.interop.internal.infer.traffic.TextPatternClassifier.isWord;

import dev.parley.interop.internal.infer.traffic.RecordedApiTraffic;
import dev.parley.interop.internal.infer.traffic.TrafficPrivacyFilter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the prefix that all paths of a server share, if it looks like a base path such as {@code /api/v1}. */
public final class BasePathDetector {
    private static final Pattern BASE_SEGMENT = Pattern.compile("(?i)api|rest|v\\d{1,3}(\\.\\d+)?((alpha|beta)\\d*)?");

    /** A number or date is a version only in the first segment. */
    private static final Pattern LEADING_VERSION = Pattern.compile("\\d(\\.\\d)?|20\\d\\d-\\d\\d(-\\d\\d)?");

    private BasePathDetector() {}

    /** Returns the base path of each origin, sorted by origin. It is an empty string if there is none. */
    public static Map<String, String> detectByOrigin(RecordedApiTraffic traffic) {
        Map<String, String> bases = new TreeMap<>();
        traffic.samples().stream()
                .map(sample -> SegmentedCallPath.of(sample, ""))
                .collect(Collectors.groupingBy(call -> call.sample().origin()))
                .forEach((origin, calls) -> bases.put(origin, detect(calls, traffic.sensitiveData())));
        return bases;
    }

    private static String detect(List<SegmentedCallPath> calls, TrafficPrivacyFilter sensitiveData) {
        List<String> first = calls.get(0).segments();
        int length = 0;
        for (int i = 0; isShared(calls, i); i++) {
            String segment = first.get(i);
            boolean isVersion = i == 0 && LEADING_VERSION.matcher(segment).matches();
            if (isVersion || BASE_SEGMENT.matcher(segment).matches()) {
                length = i + 1;
            } else if (segment.isEmpty() || !isWord(segment) || sensitiveData.containsSecret(segment)) {
                break;
            }
        }
        return first.subList(0, length).stream().map(segment -> "/" + segment).collect(Collectors.joining());
    }

    private static boolean isShared(List<SegmentedCallPath> calls, int index) {
        List<String> first = calls.get(0).segments();
        return calls.stream()
                .allMatch(call -> call.size() > index + 1
                        && call.knownTemplates().get(index).isEmpty()
                        && call.segments().get(index).equals(first.get(index)));
    }
}
