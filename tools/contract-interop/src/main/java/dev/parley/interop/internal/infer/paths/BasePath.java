package dev.parley.interop.internal.infer.paths;

import dev.parley.interop.internal.infer.traffic.Privacy;
import dev.parley.interop.internal.infer.traffic.Sample;
import dev.parley.interop.internal.infer.traffic.Tokens;
import dev.parley.interop.internal.infer.traffic.Traffic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the prefix that all paths of a server share, if it looks like a base path such as {@code /api/v1}. */
public final class BasePath {
    private static final Pattern MARK = Pattern.compile("(?i)api|rest|v\\d{1,3}(\\.\\d+)?((alpha|beta)\\d*)?");

    /** A number or date is a version only in the first segment. */
    private static final Pattern FIRST_MARK = Pattern.compile("\\d(\\.\\d)?|20\\d\\d-\\d\\d(-\\d\\d)?");

    private BasePath() {}

    /** Returns the base path of each origin, sorted by origin. It is an empty string if there is none. */
    public static Map<String, String> of(Traffic traffic) {
        Map<String, String> bases = new TreeMap<>();
        traffic.samples().stream()
                .collect(Collectors.groupingBy(Sample::origin))
                .forEach((origin, samples) -> bases.put(
                        origin,
                        of(samples.stream().map(sample -> Walk.of(sample, "")).toList(), traffic.privacy())));
        return bases;
    }

    private static String of(List<Walk> walks, Privacy privacy) {
        List<String> first = walks.get(0).pieces();
        int length = 0;
        for (int i = 0; isShared(walks, i); i++) {
            String piece = first.get(i);
            if (MARK.matcher(piece).matches()
                    || (i == 0 && FIRST_MARK.matcher(piece).matches())) {
                length = i + 1;
            } else if (piece.isEmpty() || !Tokens.isWord(piece) || privacy.holdsSecret(piece)) {
                break;
            }
        }
        return first.subList(0, length).stream().map(piece -> "/" + piece).collect(Collectors.joining());
    }

    private static boolean isShared(List<Walk> walks, int index) {
        return walks.stream()
                .allMatch(walk -> walk.pieces().size() > index + 1
                        && walk.pins().get(index).isEmpty()
                        && walk.pieces().get(index).equals(walks.get(0).pieces().get(index)));
    }
}
