package dev.parley.manifest.internal.bundle;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the packages from an SBOM in JSON: SPDX 2, SPDX 3 or CycloneDX. */
public final class SbomReader {
    /** One package. A field that the SBOM omits is an empty string. */
    public record PackageEntry(String name, String version, String license, String supplier, SpecNode node) {}

    private SbomReader() {}

    /** Returns the paths of a bundle's SBOM files. */
    public static List<String> paths(BundleFiles files) {
        return files.list("sbom").stream()
                .filter(path -> path.matches("(?is).*(\\.spdx|\\.cdx|bom)\\.json"))
                .toList();
    }

    /** Throws {@link ParleyException} if the file is neither SPDX nor CycloneDX. */
    public static List<PackageEntry> read(BundleFiles files, String path) {
        SpecNode root = BundleFileParser.parse(files, path);
        if (root.has("spdxVersion")) {
            return requireList(root.get("packages")).stream()
                    .map(SbomReader::readSpdxPackage)
                    .toList();
        }
        if (root.text("bomFormat").equals("CycloneDX")) {
            return components(root);
        }
        if (root.has("@graph")) {
            return requireList(root.get("@graph")).stream()
                    .filter(item -> item.text("type").equals("software_Package"))
                    .map(item ->
                            new PackageEntry(item.text("name"), item.text("software_packageVersion"), "", "", item))
                    .toList();
        }
        throw new ParleyException(
                root.location() + ": this is not an SBOM that Parley can read. It needs \"spdxVersion\", or"
                        + " \"bomFormat\": \"CycloneDX\".");
    }

    private static PackageEntry readSpdxPackage(SpecNode entry) {
        String concluded = emptyIfNoAssertion(entry.text("licenseConcluded"));
        return new PackageEntry(
                packageName(entry, entry.text("name"), packageUrl(entry)),
                emptyIfNoAssertion(entry.text("versionInfo")),
                concluded.isEmpty() ? emptyIfNoAssertion(entry.text("licenseDeclared")) : concluded,
                emptyIfNoAssertion(entry.text("supplier")).replaceFirst("^(Organization|Person): *", ""),
                entry);
    }

    private static String packageUrl(SpecNode entry) {
        return entry.get("externalRefs").items().stream()
                .map(ref -> ref.text("referenceLocator"))
                .filter(locator -> locator.startsWith("pkg:"))
                .findFirst()
                .orElse("");
    }

    private static List<PackageEntry> components(SpecNode parent) {
        List<PackageEntry> entries = new ArrayList<>();
        for (SpecNode entry : requireList(parent.get("components"))) {
            String license = entry.get("licenses").items().stream()
                    .map(choice -> choice.text("expression")
                            + choice.get("license").text(choice.get("license").has("id") ? "id" : "name"))
                    .sorted()
                    .collect(Collectors.joining(" AND "));
            String group = entry.text("group").isEmpty() ? "" : entry.text("group") + "/";
            String name = packageName(entry, group + entry.text("name"), entry.text("purl"));
            String supplier = entry.get("supplier").text("name");
            entries.add(new PackageEntry(name, entry.text("version"), license, supplier, entry));
            entries.addAll(components(entry));
        }
        return entries;
    }

    /** Prefers the package URL, which has the same name in both formats and includes the group that SPDX omits. */
    private static String packageName(SpecNode entry, String declaredName, String purl) {
        if (entry.text("name").isEmpty()) {
            throw new ParleyException(entry.location() + ": this package has no name. Generate the SBOM again.");
        }
        String path = Text.after(purl.replaceFirst("(?s)[?#].*", "").replaceFirst("@[^/]*$", ""), '/');
        return path.isEmpty() ? declaredName : PercentEncoding.decode(path);
    }

    private static List<SpecNode> requireList(SpecNode node) {
        if (node.exists() && !node.value().isArray() && !node.value().isNull()) {
            throw new ParleyException(
                    node.location() + ": \"" + node.key() + "\" must be a list. Generate the SBOM again.");
        }
        return node.items();
    }

    private static String emptyIfNoAssertion(String text) {
        return text.equals("NOASSERTION") ? "" : text;
    }
}
