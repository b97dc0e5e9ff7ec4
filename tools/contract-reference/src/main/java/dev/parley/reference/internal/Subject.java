package dev.parley.reference.internal;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.manifest.internal.ManifestSummary;
import dev.parley.reference.internal.page.Line;
import dev.parley.reference.internal.page.Page;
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
public record Subject(
        List<OpenApi> specs,
        Optional<ManifestSummary> manifest,
        List<StoredFixture> fixtures,
        Map<String, List<StoredFixture>> consumers,
        ProjectContext settings) {

    /** Creates a source with only a spec: no manifest, fixtures or consumers. */
    public static Subject of(OpenApi spec) {
        return new Subject(List.of(spec), Optional.empty(), List.of(), Map.of(), ProjectContext.ofProcess());
    }

    /**
     * Builds the page. Example requests use the URL that {@code baseUrl} returns for the spec's index, or else the
     * spec's first server.
     */
    public Page page(IntFunction<Optional<String>> address) {
        Anchors anchors = new Anchors();
        List<Page.Chapter> chapters = new ArrayList<>();
        for (int i = 0; i < specs.size(); i++) {
            chapters.addAll(new SpecChapters(this, i, address.apply(i), anchors).all());
        }
        manifest.ifPresent(
                summary -> chapters.addAll(specs.size() == 1 ? 1 : 0, ManifestChapters.of(summary, anchors)));
        chapters.removeIf(Page.Chapter::isEmpty);
        if (specs.size() == 1) {
            OpenApi spec = specs.get(0);
            return new Page(
                    Line.shown(spec.title().isBlank() ? "API reference" : spec.title()),
                    Line.shown(spec.version()),
                    chapters);
        }
        return new Page(
                Line.shown(manifest.orElseThrow().name()),
                Line.shown(manifest.orElseThrow().version()),
                chapters);
    }
}
