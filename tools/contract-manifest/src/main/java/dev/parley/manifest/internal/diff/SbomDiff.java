package dev.parley.manifest.internal.diff;

import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.SbomReader;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the packages in the SBOMs of two bundles. All SBOMs of a bundle are merged, whatever their formats. */
record SbomDiff(ManifestChangeCollector changes) {
    void collect(ServiceManifest before, ServiceManifest after) {
        changes.compareOrReportError("sbom", after.root(), () -> {
            Map<String, List<SbomReader.PackageEntry>> old = packages(before.files());
            Map<String, List<SbomReader.PackageEntry>> now = packages(after.files());
            if (SbomReader.paths(before.files()).isEmpty()
                    != SbomReader.paths(after.files()).isEmpty()) {
                changes.add(
                        ManifestChangeCode.BILL_CHANGED,
                        "sbom",
                        SbomReader.paths(after.files()).isEmpty()
                                ? "There is no SBOM any more."
                                : "There is now an SBOM, with " + Text.count(now.size(), "package") + ".",
                        after.root());
                return;
            }
            Stream.concat(old.keySet().stream(), now.keySet().stream())
                    .distinct()
                    .sorted()
                    .forEach(name -> compare(
                            "sbom " + name, old.getOrDefault(name, List.of()), now.getOrDefault(name, List.of())));
        });
    }

    /** A package may be present in several versions. */
    private void compare(String where, List<SbomReader.PackageEntry> old, List<SbomReader.PackageEntry> now) {
        if (old.isEmpty()) {
            changes.add(
                    ManifestChangeCode.PACKAGE_ADDED,
                    where,
                    "The package is new, with the version " + joinValues(now, SbomReader.PackageEntry::version) + ".",
                    now.get(0).node());
        } else if (now.isEmpty()) {
            changes.add(
                    ManifestChangeCode.PACKAGE_REMOVED,
                    where,
                    "The package is gone.",
                    old.get(0).node());
        } else {
            compare(where, "version", old, now, SbomReader.PackageEntry::version);
            compare(where, "licence", old, now, SbomReader.PackageEntry::license);
            compare(where, "supplier", old, now, SbomReader.PackageEntry::supplier);
        }
    }

    private void compare(
            String where,
            String label,
            List<SbomReader.PackageEntry> old,
            List<SbomReader.PackageEntry> now,
            Function<SbomReader.PackageEntry, String> field) {
        if (!joinValues(old, field).equals(joinValues(now, field))) {
            changes.add(
                    ManifestChangeCode.PACKAGE_CHANGED,
                    where,
                    "Its " + label + " went from " + joinValues(old, field) + " to " + joinValues(now, field) + ".",
                    now.get(0).node());
        }
    }

    private static String joinValues(
            List<SbomReader.PackageEntry> packageEntries, Function<SbomReader.PackageEntry, String> field) {
        String known = packageEntries.stream()
                .map(field)
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        return known.isEmpty() ? "unknown" : known;
    }

    private static Map<String, List<SbomReader.PackageEntry>> packages(BundleFiles files) {
        return SbomReader.paths(files).stream()
                .flatMap(path -> SbomReader.read(files, path).stream())
                .collect(Collectors.groupingBy(SbomReader.PackageEntry::name));
    }
}
