package dev.parley.reference.internal.page;

import dev.parley.reference.internal.page.PageBlock.Code;
import java.util.List;
import java.util.Optional;

/** A complete API reference. All its text is plain and unescaped, never markup. */
public record ApiReferencePage(String title, String version, List<Chapter> chapters) {
    /** A section that is listed in the table of contents. Anchors are safe to use in any URL or attribute. */
    public record Chapter(String anchor, String title, List<PageBlock> blocks, List<Entry> entries) {

        public boolean isEmpty() {
            return blocks.isEmpty() && entries.isEmpty();
        }
    }

    /** An operation or a schema. {@code operation} is empty for a schema. */
    public record Entry(String anchor, String title, List<PageBlock> blocks, Optional<Operation> operation) {}

    /** How to call an operation. {@code specIndex} counts from 0, and the mock can return the {@code statuses}. */
    public record Operation(
            int specIndex,
            String method,
            String path,
            boolean isDeprecated,
            List<String> statuses,
            List<Example> examples) {}

    /** A request, as code in each language, and its response. {@code origin} is a sentence about its source. */
    public record Example(
            String origin, List<Code> snippets, int status, Optional<Code> responseBody, TryItForm tryItForm) {}

    /** The initial values of the "Try it" form, with one header on each line. */
    public record TryItForm(String target, String headers, String body) {}
}
