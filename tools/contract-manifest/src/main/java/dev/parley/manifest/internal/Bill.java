package dev.parley.manifest.internal;

import dev.parley.ParleyException;
import dev.parley.internal.document.Node;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the packages from an SBOM in JSON: SPDX 2, SPDX 3 or CycloneDX. */
public final class Bill {
    /** One package. A field that the SBOM omits is an empty string. */
    public record Item(String name, String version, String license, String supplier, Node node) {}

    private Bill() {}

    /** Returns the paths of a bundle's SBOM files. */
    public static List<String> paths(BundleFiles files) {
        return files.list("sbom").stream()
                .filter(path -> path.matches("(?is).*(\\.spdx|\\.cdx|bom)\\.json"))
                .toList();
    }

    /** Throws {@link ParleyException} if the file is neither SPDX nor CycloneDX. */
    public static List<Item> read(BundleFiles files, String path) {
        Node root = BundleDocuments.data(files, path);
        if (root.has("spdxVersion")) {
            return list(root.get("packages")).stream().map(Bill::spdx).toList();
        }
        if (root.text("bomFormat").equals("CycloneDX")) {
            List<Item> items = new ArrayList<>();
            addComponents(root, items);
            return items;
        }
        if (root.has("@graph")) {
            return list(root.get("@graph")).stream()
                    .filter(element -> element.text("type").equals("software_Package"))
                    .map(element ->
                            new Item(element.text("name"), element.text("software_packageVersion"), "", "", element))
                    .toList();
        }
        throw new ParleyException(
                root.location() + ": this is not an SBOM that Parley can read. It needs \"spdxVersion\", or"
                        + " \"bomFormat\": \"CycloneDX\".");
    }

    private static Item spdx(Node entry) {
        String concluded = asserted(entry.text("licenseConcluded"));
        return new Item(
                name(entry, entry.text("name"), purl(entry)),
                asserted(entry.text("versionInfo")),
                concluded.isEmpty() ? asserted(entry.text("licenseDeclared")) : concluded,
                asserted(entry.text("supplier")).replaceFirst("^(Organization|Person): *", ""),
                entry);
    }

    private static String purl(Node entry) {
        return entry.get("externalRefs").items().stream()
                .map(ref -> ref.text("referenceLocator"))
                .filter(locator -> locator.startsWith("pkg:"))
                .findFirst()
                .orElse("");
    }

    private static void addComponents(Node holder, List<Item> items) {
        for (Node entry : list(holder.get("components"))) {
            String license = entry.get("licenses").items().stream()
                    .map(choice -> choice.text("expression")
                            + choice.get("license").text(choice.get("license").has("id") ? "id" : "name"))
                    .sorted()
                    .collect(Collectors.joining(" AND "));
            String group = entry.text("group").isEmpty() ? "" : entry.text("group") + "/";
            items.add(new Item(
                    name(entry, group + entry.text("name"), entry.text("purl")),
                    entry.text("version"),
                    license,
                    entry.get("supplier").text("name"),
                    entry));
            addComponents(entry, items);
        }
    }

    /** Prefers the package URL, which has the same name in both formats and includes the group that SPDX omits. */
    private static String name(Node entry, String written, String purl) {
        if (entry.text("name").isEmpty()) {
            throw new ParleyException(entry.location() + ": this package has no name. Generate the SBOM again.");
        }
        String path = Text.after(purl.replaceFirst("(?s)[?#].*", "").replaceFirst("@[^/]*$", ""), '/');
        return path.isEmpty() ? written : Percent.decode(path);
    }

    private static List<Node> list(Node node) {
        if (node.exists() && !node.value().isArray() && !node.value().isNull()) {
            throw new ParleyException(
                    node.location() + ": \"" + node.key() + "\" must be a list. Generate the SBOM again.");
        }
        return node.items();
    }

    private static String asserted(String text) {
        return text.equals("NOASSERTION") ? "" : text;
    }
}
