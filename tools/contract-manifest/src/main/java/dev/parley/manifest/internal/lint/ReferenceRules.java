package dev.parley.manifest.internal.lint;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.ManifestRule;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.analysis.internal.semver.VersionRange;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Reference;
import dev.parley.manifest.internal.Resolver;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks the names, versions, version ranges and references in a manifest. */
record ReferenceRules(Manifest manifest, Resolver resolver, Report report) {
    /** A name, tag and digest as in the OCI distribution specification, after an optional host. */
    private static final Pattern ADDRESS = Pattern.compile(
            "([A-Za-z0-9.-]++(:\\d++)?/)?[a-z0-9]++((\\.|__?|-++|/)[a-z0-9]++)*+(:\\w[\\w.-]{0,127})?(@[a-z0-9]++:\\p{XDigit}++)?");

    void check() {
        Node service = manifest.service().node();
        checkVersion(service.get("version"));
        checkVersion(service.get("chart").get("version"));
        manifest.service()
                .image()
                .ifPresent(image -> checkAddress(image, service.get("image").get("ref")));
        if (service.get("chart").text("ref").startsWith("oci://")) {
            checkForm(new Reference(
                    service.get("chart").text("ref"), service.get("chart").get("ref")));
        }
        Stream.of("interfaces", "configurations", "policies", "dependencies")
                .map(manifest.root()::get)
                .forEach(this::checkNames);
        Stream.concat(manifest.configurations().stream(), manifest.policies().stream())
                .forEach(source -> source.ref().ifPresent(this::checkForm));
        manifest.dependencies().forEach(this::checkDependency);
    }

    private void checkVersion(Node version) {
        if (version.exists() && SemVer.parse(version.value().asText()).isEmpty()) {
            report.add(
                    ManifestRule.INVALID_VERSION,
                    version,
                    Json.brief(version.value()) + " is not a semantic version. Write three numbers, such as 1.2.0.");
        }
    }

    /** An entry without a name is identified by its reference. */
    private void checkNames(Node list) {
        Map<String, Node> first = new HashMap<>();
        for (Node entry : list.items()) {
            String key = entry.has("name") ? "name" : "ref";
            Node earlier = entry.has(key) ? first.putIfAbsent(entry.text(key), entry) : null;
            if (earlier != null) {
                report.add(
                        ManifestRule.DUPLICATE_NAME,
                        entry.get(key),
                        "The entry of " + list.key() + " at line " + earlier.line() + " has this " + key
                                + " too. Rename or remove one.");
            }
        }
    }

    private void checkDependency(Manifest.Dependency dependency) {
        Optional<VersionRange> range = VersionRange.parse(dependency.compatibility());
        Node place = dependency.node().get("compatibility");
        if (range.isEmpty()) {
            report.add(
                    ManifestRule.INVALID_RANGE,
                    place,
                    Json.brief(place.value())
                            + " is not a range of versions. Write one such as ^3.1.0, ~3.1.0 or \">=3.1.0, <5\".");
        }
        // The graph and can-i-deploy check published dependencies, because a consumer may be written before its
        // provider.
        if (!checkForm(dependency.ref()) || dependency.ref().isOci()) {
            return;
        }
        try {
            Manifest other = resolver.resolve(dependency.ref(), manifest);
            Optional<SemVer> version = SemVer.parse(other.service().version());
            if (range.isPresent() && version.isPresent() && !range.get().admits(version.get())) {
                report.add(
                        ManifestRule.OUT_OF_RANGE,
                        place,
                        other.name() + " has the version " + version.get() + ", which is outside "
                                + dependency.compatibility() + ". Change the range once this service works with it.");
            }
        } catch (ParleyException e) {
            report.add(
                    ManifestRule.UNRESOLVED_REF,
                    dependency.ref().node(),
                    "The dependency \"" + dependency.name() + "\" cannot be resolved. " + e.getMessage());
        }
    }

    private boolean checkForm(Reference ref) {
        if (ref.isOci()) {
            return checkAddress(ref.text().substring("oci://".length()), ref.node());
        }
        boolean isPath = !ref.location().isEmpty() && !ref.location().contains("://");
        if (!isPath) {
            report.add(
                    ManifestRule.INVALID_REF,
                    ref.node(),
                    "This leads to no bundle. Write a path, file://PATH or oci://HOST/NAME.");
        }
        return isPath;
    }

    /** The message does not show the address, because a malformed one may contain a password. */
    private boolean checkAddress(String address, Node place) {
        boolean fits = ADDRESS.matcher(address).matches();
        if (!fits) {
            report.add(
                    ManifestRule.INVALID_REF,
                    place,
                    "This is not an OCI address. Write HOST/NAME in lower case, with an optional :TAG or @DIGEST.");
        }
        return fits;
    }
}
