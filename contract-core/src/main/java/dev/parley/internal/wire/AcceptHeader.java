package dev.parley.internal.wire;

import dev.parley.http.Headers;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.spec.DeclaredContent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A request's {@code Accept} header (RFC 9110 section 12.5.1). */
public record AcceptHeader(List<MediaType> ranges) {
    public static AcceptHeader of(Headers headers) {
        List<String> lines = headers.all("Accept");
        return new AcceptHeader(MediaType.parseList(lines.size() == 1 ? lines.get(0) : String.join(",", lines)));
    }

    /** Returns the acceptable contents, best first: by weight, then JSON before others, then in the spec's order. */
    public List<DeclaredContent> rank(List<DeclaredContent> contents) {
        List<DeclaredContent> ranked = new ArrayList<>(contents);
        ranked.removeIf(content -> weight(content.mediaType()) <= 0);
        if (ranked.size() > 1) {
            ranked.sort(Comparator.comparingDouble((DeclaredContent content) -> -weight(content.mediaType()))
                    .thenComparing(content -> !content.mediaType().isJson()));
        }
        return ranked;
    }

    /** Returns the weight of the most specific range that matches a declared type, or 0 if it is not acceptable. */
    public double weight(MediaType declared) {
        double weight = ranges.isEmpty() ? 1 : 0;
        int bestScore = 0;
        for (MediaType range : ranges) {
            int score = matchScore(range, declared);
            if (score > bestScore || (score == bestScore && score > 0 && quality(range) > weight)) {
                bestScore = score;
                weight = quality(range);
            }
        }
        return weight;
    }

    /** A client that requests a vendor's {@code +json} type can read the plain JSON that a spec like GitHub's has. */
    private static int matchScore(MediaType range, MediaType declared) {
        int score = range.matchScore(declared);
        boolean isVendorJson = range.subtype().startsWith("vnd.") && range.isJson();
        boolean isCompatible = (declared.isRange() && declared.matchScore(range) > 0)
                || (isVendorJson && declared.subtype().equals("json"));
        return score == 0 && isCompatible ? 1 : score;
    }

    private static double quality(MediaType range) {
        try {
            return Double.parseDouble(range.parameters().getOrDefault("q", "1"));
        } catch (NumberFormatException e) {
            return 1;
        }
    }
}
