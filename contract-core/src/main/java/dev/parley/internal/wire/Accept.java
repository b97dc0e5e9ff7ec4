package dev.parley.internal.wire;

import dev.parley.http.Headers;
import dev.parley.internal.spec.Content;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A request's {@code Accept} header (RFC 9110 section 12.5.1). */
public record Accept(List<MediaType> ranges) {
    public static Accept of(Headers headers) {
        List<String> lines = headers.all("Accept");
        return new Accept(MediaType.parseList(lines.size() == 1 ? lines.get(0) : String.join(",", lines)));
    }

    /**
     * Returns the acceptable contents, best first: by weight, then JSON before other types, then in the spec's order.
     */
    public List<Content> rank(List<Content> contents) {
        List<Content> ranked = new ArrayList<>(contents);
        ranked.removeIf(content -> weight(content.mediaType()) <= 0);
        if (ranked.size() > 1) {
            ranked.sort(Comparator.comparingDouble((Content content) -> -weight(content.mediaType()))
                    .thenComparing(content -> !content.mediaType().isJson()));
        }
        return ranked;
    }

    /**
     * Returns the weight of the most specific range that matches a declared type, or 0 if the type is not acceptable.
     */
    public double weight(MediaType declared) {
        double weight = ranges.isEmpty() ? 1 : 0;
        int closest = 0;
        for (MediaType range : ranges) {
            int fit = fit(range, declared);
            if (fit > closest || (fit == closest && fit > 0 && quality(range) > weight)) {
                closest = fit;
                weight = quality(range);
            }
        }
        return weight;
    }

    /**
     * A client that requests a vendor's {@code +json} type can also read the plain JSON that a spec such as GitHub's
     * declares.
     */
    private static int fit(MediaType range, MediaType declared) {
        int fit = range.fit(declared);
        boolean nearly = (declared.isRange() && declared.fit(range) > 0)
                || (range.subtype().startsWith("vnd.")
                        && range.isJson()
                        && declared.subtype().equals("json"));
        return fit == 0 && nearly ? 1 : fit;
    }

    private static double quality(MediaType range) {
        try {
            return Double.parseDouble(range.parameters().getOrDefault("q", "1"));
        } catch (NumberFormatException e) {
            return 1;
        }
    }
}
