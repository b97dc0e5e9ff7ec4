package dev.parley.reference.internal.page;

import java.util.List;
import java.util.Optional;

/** A complete API reference. All its text is plain and unescaped, never markup. */
public record Page(String title, String version, List<Chapter> chapters) {
    /** A section that is listed in the table of contents. Anchors are safe to use in any URL or attribute. */
    public record Chapter(String anchor, String title, List<Block> blocks, List<Entry> entries) {
        public Chapter(String anchor, String title, List<Block> blocks) {
            this(anchor, title, blocks, List.of());
        }

        public boolean isEmpty() {
            return blocks.isEmpty() && entries.isEmpty();
        }
    }

    /** An operation or a schema. {@code operation} is empty for a schema. */
    public record Entry(String anchor, String title, List<Block> blocks, Optional<Call> call) {}

    /**
     * How to call an operation.
     *
     * @param specIndex the index of its spec among the page's specs, starting at 0
     * @param statuses the statuses that the mock can be asked to return
     */
    public record Call(
            int api, String method, String path, boolean isDeprecated, List<String> statuses, List<Example> examples) {}

    /**
     * One request and its response.
     *
     * @param origin where the example comes from, as a sentence
     * @param snippets the request as code in each language
     */
    public record Example(
            String origin, List<Block.Code> calls, int status, Optional<Block.Code> answer, Trial trial) {}

    /** The initial values of the "Try it" form, with one header on each line. */
    public record Trial(String target, String headers, String body) {}
}
