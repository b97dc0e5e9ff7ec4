package dev.parley.reference.internal.page;

import java.util.List;
import java.util.Optional;

/** A whole reference. All its text is raw: none of it is markup. */
public record Page(String title, String version, List<Chapter> chapters) {
    /** A part with a place in the table of contents. Anchors are safe in any address and attribute. */
    public record Chapter(String anchor, String title, List<Block> blocks, List<Entry> entries) {
        public Chapter(String anchor, String title, List<Block> blocks) {
            this(anchor, title, blocks, List.of());
        }

        public boolean isEmpty() {
            return blocks.isEmpty() && entries.isEmpty();
        }
    }

    /** An operation, or a schema, which has no call. */
    public record Entry(String anchor, String title, List<Block> blocks, Optional<Call> call) {}

    /**
     * How an operation is called.
     *
     * @param api the place of its spec among those of the page, from 0
     * @param statuses those that the mock can be asked for
     */
    public record Call(
            int api, String method, String path, boolean isDeprecated, List<String> statuses, List<Example> examples) {}

    /**
     * One request and its answer.
     *
     * @param origin where they come from, as a sentence
     * @param calls the request in each language
     */
    public record Example(
            String origin, List<Block.Code> calls, int status, Optional<Block.Code> answer, Trial trial) {}

    /** A request as a form shows it, with a header on each line. */
    public record Trial(String target, String headers, String body) {}
}
