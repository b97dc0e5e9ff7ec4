package dev.parley.manifest.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.ManifestLintRule;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.BundleReference;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the names, versions, version ranges and references in a manifest. */
record ManifestReferenceLintRules(
        ServiceManifest manifest, ManifestReferenceResolver resolver, ManifestFindingCollector collector) {
    /** A name, tag and digest as in the OCI distribution specification, after an optional host. */
    private static final Pattern OCI_ADDRESS = Pattern.compile(
            "([A-Za-z0-9.-]++(:\\d++)?/)?[a-z0-9]++((\\.|__?|-++|/)[a-z0-9]++)*+(:\\w[\\w.-]{0,127})?(@[a-z0-9]++:\\p{XDigit}++)?");

    void check() {
        ServiceManifest.Service service = manifest.service();
        SpecNode chart = service.node().get("chart");
        checkVersion(service.node().get("version"));
        checkVersion(chart.get("version"));
        SpecNode imageRef = service.node().get("image").get("ref");
        service.image().ifPresent(image -> checkOciAddress(image, imageRef));
        if (chart.text("ref").startsWith("oci://")) {
            checkSyntax(new BundleReference(chart.text("ref"), chart.get("ref")));
        }
        Stream.of("interfaces", "configurations", "policies", "dependencies")
                .map(manifest.root()::get)
                .forEach(this::checkDuplicateNames);
        Stream.concat(manifest.configurations().stream(), manifest.policies().stream())
                .forEach(source -> source.ref().ifPresent(this::checkSyntax));
        manifest.dependencies().forEach(this::checkDependency);
    }

    private void checkVersion(SpecNode version) {
        if (version.exists() && SemVer.parse(version.value().asText()).isEmpty()) {
            String problem = " is not a semantic version. Write three numbers, such as 1.2.0.";
            collector.add(ManifestLintRule.INVALID_VERSION, version, Json.abbreviate(version.value()) + problem);
        }
    }

    /** An entry without a name is identified by its reference. */
    private void checkDuplicateNames(SpecNode list) {
        Map<String, SpecNode> first = new HashMap<>();
        for (SpecNode entry : list.items()) {
            String key = entry.has("name") ? "name" : "ref";
            SpecNode earlier = entry.has(key) ? first.putIfAbsent(entry.text(key), entry) : null;
            if (earlier != null) {
                String message = "The entry of " + list.key() + " at line " + earlier.line() + " has this " + key;
                collector.add(ManifestLintRule.DUPLICATE_NAME, entry.get(key), message + " too. Rename or remove one.");
            }
        }
    }

    private void checkDependency(ServiceManifest.Dependency dependency) {
        Optional<VersionRange> range = VersionRange.parse(dependency.compatibility());
        SpecNode node = dependency.node().get("compatibility");
        if (range.isEmpty()) {
            String problem = " is not a range of versions. Write one such as ^3.1.0, ~3.1.0 or \">=3.1.0, <5\".";
            collector.add(ManifestLintRule.INVALID_RANGE, node, Json.abbreviate(node.value()) + problem);
        }
        // The graph and can-i-deploy check published dependencies, since a consumer may exist before its provider.
        if (!checkSyntax(dependency.ref()) || dependency.ref().isOci()) {
            return;
        }
        try {
            ServiceManifest other = resolver.resolve(dependency.ref(), manifest);
            Optional<SemVer> version = SemVer.parse(other.service().version());
            if (range.isPresent() && version.isPresent() && !range.get().contains(version.get())) {
                String message = other.name() + " has the version " + version.get() + ", which is outside "
                        + dependency.compatibility() + ". Change the range once this service works with it.";
                collector.add(ManifestLintRule.OUT_OF_RANGE, node, message);
            }
        } catch (ParleyException e) {
            String message = "The dependency \"" + dependency.name() + "\" cannot be resolved. " + e.getMessage();
            collector.add(ManifestLintRule.UNRESOLVED_REF, dependency.ref().node(), message);
        }
    }

    private boolean checkSyntax(BundleReference ref) {
        if (ref.isOci()) {
            return checkOciAddress(ref.text().substring("oci://".length()), ref.node());
        }
        boolean isPath = !ref.location().isEmpty() && !ref.location().contains("://");
        if (!isPath) {
            String message = "This leads to no bundle. Write a path, file://PATH or oci://HOST/NAME.";
            collector.add(ManifestLintRule.INVALID_REF, ref.node(), message);
        }
        return isPath;
    }

    /** The message does not show the address, because a malformed one may contain a password. */
    private boolean checkOciAddress(String address, SpecNode node) {
        boolean isValid = OCI_ADDRESS.matcher(address).matches();
        if (!isValid) {
            String advice = "Write HOST/NAME in lower case, with an optional :TAG or @DIGEST.";
            collector.add(ManifestLintRule.INVALID_REF, node, "This is not an OCI address. " + advice);
        }
        return isValid;
    }
}
