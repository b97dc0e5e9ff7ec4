package dev.parley.reference.internal.page;

import java.util.List;
import java.util.Optional;

/** A complete API reference. All its text is plain and unescaped, never markup. */
public record ApiReferencePage(String title, String version, List<Chapter> chapters) {
    /** A section that is listed in the table of contents. Anchors are safe to use in any URL or attribute. */
    public record Chapter(String anchor, String title, List<PageBlock> blocks, List<Entry> entries) {
        public Chapter(String anchor, String title, List<PageBlock> blocks) {
            this(anchor, title, blocks, List.of());
        }

        public boolean isEmpty() {
            return blocks.isEmpty() && entries.isEmpty();
        }
    }

    /** An operation or a schema. {@code operation} is empty for a schema. */
    public record Entry(String anchor, String title, List<PageBlock> blocks, Optional<Operation> operation) {}

    /**
     * How to call an operation.
     *
     * @param specIndex the index of its spec among the page's specs, starting at 0
     * @param statuses the statuses that the mock can be asked to return
     */
    public record Operation(
            int specIndex,
            String method,
            String path,
            boolean isDeprecated,
            List<String> statuses,
            List<Example> examples) {}

    /**
     * One request and its response.
     *
     * @param origin where the example comes from, as a sentence
     * @param snippets the request as code in each language
     */
    public record Example(
            String origin,
            List<PageBlock.Code> snippets,
            int status,
            Optional<PageBlock.Code> responseBody,
            TryItForm tryItForm) {}

    /** The initial values of the "Try it" form, with one header on each line. */
    public record TryItForm(String target, String headers, String body) {}
}
