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
 * What a reference is about.
 *
 * @param specs one, or as many as a manifest has HTTP interfaces
 * @param fixtures the provider's approved ones
 * @param consumers the fixtures that each relies on, by its name
 */
public record Subject(
        List<OpenApi> specs,
        Optional<ManifestSummary> manifest,
        List<StoredFixture> fixtures,
        Map<String, List<StoredFixture>> consumers,
        ProjectContext settings) {

    /** A spec that nothing else is known of. */
    public static Subject of(OpenApi spec) {
        return new Subject(List.of(spec), Optional.empty(), List.of(), Map.of(), ProjectContext.ofProcess());
    }

    /** The page, whose calls go to the address that {@code address} gives for a spec's place, else to its first server. */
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
