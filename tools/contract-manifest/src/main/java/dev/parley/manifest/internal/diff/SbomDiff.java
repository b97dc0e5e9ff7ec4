package dev.parley.manifest.internal.diff;

import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.SbomReader;
import dev.parley.manifest.internal.bundle.SbomReader.PackageEntry;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Compares the packages in the SBOMs of two bundles. All SBOMs of a bundle are merged, whatever their formats. */
record SbomDiff(ManifestChangeCollector changes) {
    void collect(ServiceManifest before, ServiceManifest after) {
        changes.compareOrReportError("sbom", after.root(), () -> {
            Map<String, List<PackageEntry>> old = packages(before.files());
            Map<String, List<PackageEntry>> now = packages(after.files());
            boolean hasSbom = !SbomReader.paths(after.files()).isEmpty();
            if (hasSbom == SbomReader.paths(before.files()).isEmpty()) {
                String message = hasSbom
                        ? "There is now an SBOM, with " + Text.count(now.size(), "package") + "."
                        : "There is no SBOM any more.";
                changes.add(ManifestChangeCode.BILL_CHANGED, "sbom", message, after.root());
                return;
            }
            Set<String> names = new TreeSet<>(old.keySet());
            names.addAll(now.keySet());
            names.forEach(name -> compare(old.getOrDefault(name, List.of()), now.getOrDefault(name, List.of())));
        });
    }

    /** A package may be present in several versions. */
    private void compare(List<PackageEntry> old, List<PackageEntry> now) {
        if (old.isEmpty()) {
            String version = joinValues(now, PackageEntry::version);
            add(ManifestChangeCode.PACKAGE_ADDED, now.get(0), "The package is new, with the version " + version + ".");
        } else if (now.isEmpty()) {
            add(ManifestChangeCode.PACKAGE_REMOVED, old.get(0), "The package is gone.");
        } else {
            compare("version", PackageEntry::version, old, now);
            compare("licence", PackageEntry::license, old, now);
            compare("supplier", PackageEntry::supplier, old, now);
        }
    }

    private void compare(
            String label, Function<PackageEntry, String> field, List<PackageEntry> old, List<PackageEntry> now) {
        String from = joinValues(old, field);
        String to = joinValues(now, field);
        if (!from.equals(to)) {
            String message = "Its " + label + " went from " + from + " to " + to + ".";
            add(ManifestChangeCode.PACKAGE_CHANGED, now.get(0), message);
        }
    }

    private void add(ManifestChangeCode code, PackageEntry entry, String message) {
        changes.add(code, "sbom " + entry.name(), message, entry.node());
    }

    private static String joinValues(List<PackageEntry> entries, Function<PackageEntry, String> field) {
        Set<String> known = new TreeSet<>(entries.stream().map(field).toList());
        known.remove("");
        return known.isEmpty() ? "unknown" : String.join(" and ", known);
    }

    private static Map<String, List<PackageEntry>> packages(BundleFiles files) {
        return SbomReader.paths(files).stream()
                .flatMap(path -> SbomReader.read(files, path).stream())
                .collect(Collectors.groupingBy(PackageEntry::name));
    }
}
