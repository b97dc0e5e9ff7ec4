package dev.parley.manifest.internal.diff;

import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.internal.text.Text;
import dev.parley.manifest.internal.Bill;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.Manifest;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the packages in the SBOMs of two bundles. All SBOMs of a bundle are merged, whatever their formats. */
record BillChanges(ChangeList list) {
    void find(Manifest before, Manifest after) {
        list.guard("sbom", after.root(), () -> {
            Map<String, List<Bill.Item>> old = packages(before.files());
            Map<String, List<Bill.Item>> now = packages(after.files());
            if (Bill.paths(before.files()).isEmpty()
                    != Bill.paths(after.files()).isEmpty()) {
                list.add(
                        ManifestCode.BILL_CHANGED,
                        "sbom",
                        Bill.paths(after.files()).isEmpty()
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
    private void compare(String where, List<Bill.Item> old, List<Bill.Item> now) {
        if (old.isEmpty()) {
            list.add(
                    ManifestCode.PACKAGE_ADDED,
                    where,
                    "The package is new, with the version " + all(now, Bill.Item::version) + ".",
                    now.get(0).node());
        } else if (now.isEmpty()) {
            list.add(
                    ManifestCode.PACKAGE_REMOVED,
                    where,
                    "The package is gone.",
                    old.get(0).node());
        } else {
            compare(where, "version", old, now, Bill.Item::version);
            compare(where, "licence", old, now, Bill.Item::license);
            compare(where, "supplier", old, now, Bill.Item::supplier);
        }
    }

    private void compare(
            String where, String what, List<Bill.Item> old, List<Bill.Item> now, Function<Bill.Item, String> field) {
        if (!all(old, field).equals(all(now, field))) {
            list.add(
                    ManifestCode.PACKAGE_CHANGED,
                    where,
                    "Its " + what + " went from " + all(old, field) + " to " + all(now, field) + ".",
                    now.get(0).node());
        }
    }

    private static String all(List<Bill.Item> items, Function<Bill.Item, String> field) {
        String known = items.stream()
                .map(field)
                .filter(text -> !text.isEmpty())
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        return known.isEmpty() ? "unknown" : known;
    }

    private static Map<String, List<Bill.Item>> packages(BundleFiles files) {
        return Bill.paths(files).stream()
                .flatMap(path -> Bill.read(files, path).stream())
                .collect(Collectors.groupingBy(Bill.Item::name));
    }
}
