package dev.parley.reference.internal;

import static dev.parley.reference.internal.page.StyledText.singleLine;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.reference.internal.page.ApiReferencePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The input from which an API reference is built.
 *
 * @param specs one spec, or one for each HTTP interface of a manifest
 * @param fixtures the provider's approved fixtures
 * @param consumers the fixtures that each consumer relies on, by consumer name
 */
public record ApiReferenceInput(
        List<OpenApiSpec> specs,
        Optional<ManifestSummary> manifest,
        List<StoredFixture> fixtures,
        Map<String, List<StoredFixture>> consumers,
        ProjectContext project) {

    /** Builds the page. Examples use the {@code baseUrl} for the spec's index, or else the spec's first server. */
    public ApiReferencePage buildPage(IntFunction<Optional<String>> baseUrl) {
        AnchorIdGenerator anchors = new AnchorIdGenerator();
        List<ApiReferencePage.Chapter> chapters = new ArrayList<>();
        for (int i = 0; i < specs.size(); i++) {
            chapters.addAll(new SpecChapterBuilder(this, i, baseUrl.apply(i), anchors).build());
        }
        manifest.ifPresent(
                summary -> chapters.addAll(specs.size() == 1 ? 1 : 0, ManifestChapterBuilder.of(summary, anchors)));
        chapters.removeIf(ApiReferencePage.Chapter::isEmpty);
        if (specs.size() == 1) {
            OpenApiSpec spec = specs.get(0);
            String title = spec.title().isBlank() ? "API reference" : spec.title();
            return new ApiReferencePage(singleLine(title), singleLine(spec.version()), chapters);
        }
        ManifestSummary service = manifest.orElseThrow();
        return new ApiReferencePage(singleLine(service.name()), singleLine(service.version()), chapters);
    }
}
