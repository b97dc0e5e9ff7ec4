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
        SpecNode service = manifest.service().node();
        checkVersion(service.get("version"));
        checkVersion(service.get("chart").get("version"));
        manifest.service()
                .image()
                .ifPresent(image -> checkOciAddress(image, service.get("image").get("ref")));
        if (service.get("chart").text("ref").startsWith("oci://")) {
            checkSyntax(new BundleReference(
                    service.get("chart").text("ref"), service.get("chart").get("ref")));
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
            collector.add(
                    ManifestLintRule.INVALID_VERSION,
                    version,
                    Json.abbreviate(version.value())
                            + " is not a semantic version. Write three numbers, such as 1.2.0.");
        }
    }

    /** An entry without a name is identified by its reference. */
    private void checkDuplicateNames(SpecNode list) {
        Map<String, SpecNode> first = new HashMap<>();
        for (SpecNode entry : list.items()) {
            String key = entry.has("name") ? "name" : "ref";
            SpecNode earlier = entry.has(key) ? first.putIfAbsent(entry.text(key), entry) : null;
            if (earlier != null) {
                collector.add(
                        ManifestLintRule.DUPLICATE_NAME,
                        entry.get(key),
                        "The entry of " + list.key() + " at line " + earlier.line() + " has this " + key
                                + " too. Rename or remove one.");
            }
        }
    }

    private void checkDependency(ServiceManifest.Dependency dependency) {
        Optional<VersionRange> range = VersionRange.parse(dependency.compatibility());
        SpecNode node = dependency.node().get("compatibility");
        if (range.isEmpty()) {
            collector.add(
                    ManifestLintRule.INVALID_RANGE,
                    node,
                    Json.abbreviate(node.value())
                            + " is not a range of versions. Write one such as ^3.1.0, ~3.1.0 or \">=3.1.0, <5\".");
        }
        // The graph and can-i-deploy check published dependencies, because a consumer may be written before its
        // provider.
        if (!checkSyntax(dependency.ref()) || dependency.ref().isOci()) {
            return;
        }
        try {
            ServiceManifest other = resolver.resolve(dependency.ref(), manifest);
            Optional<SemVer> version = SemVer.parse(other.service().version());
            if (range.isPresent() && version.isPresent() && !range.get().contains(version.get())) {
                collector.add(
                        ManifestLintRule.OUT_OF_RANGE,
                        node,
                        other.name() + " has the version " + version.get() + ", which is outside "
                                + dependency.compatibility() + ". Change the range once this service works with it.");
            }
        } catch (ParleyException e) {
            collector.add(
                    ManifestLintRule.UNRESOLVED_REF,
                    dependency.ref().node(),
                    "The dependency \"" + dependency.name() + "\" cannot be resolved. " + e.getMessage());
        }
    }

    private boolean checkSyntax(BundleReference ref) {
        if (ref.isOci()) {
            return checkOciAddress(ref.text().substring("oci://".length()), ref.node());
        }
        boolean isPath = !ref.location().isEmpty() && !ref.location().contains("://");
        if (!isPath) {
            collector.add(
                    ManifestLintRule.INVALID_REF,
                    ref.node(),
                    "This leads to no bundle. Write a path, file://PATH or oci://HOST/NAME.");
        }
        return isPath;
    }

    /** The message does not show the address, because a malformed one may contain a password. */
    private boolean checkOciAddress(String address, SpecNode node) {
        boolean isValid = OCI_ADDRESS.matcher(address).matches();
        if (!isValid) {
            collector.add(
                    ManifestLintRule.INVALID_REF,
                    node,
                    "This is not an OCI address. Write HOST/NAME in lower case, with an optional :TAG or @DIGEST.");
        }
        return isValid;
    }
}
