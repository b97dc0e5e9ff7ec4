package dev.parley.manifest.internal.stored;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.NewestVersionFinder;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.PublishedManifestRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.manifest.internal.BundleReference;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads published manifests from a store, and resolves {@code oci://} addresses there, never at an OCI registry. */
public record StoredManifestReader(Store store) {
    /** A bundle's repository is often named after its service, plus this suffix. */
    private static final String REPOSITORY_SUFFIX = "-pacto";

    /** Empty if the version was published without a manifest. */
    public Optional<ServiceManifest> read(PublishedVersion version) {
        return new PublishedManifestRepository(store)
                .findBundle(version)
                .map(copy -> ServiceManifest.read(new StoredBundleFiles(version, copy, 0)));
    }

    /** The version that a manifest was read from, if it came from a store. */
    public static Optional<PublishedVersion> versionOf(ServiceManifest manifest) {
        return manifest.files() instanceof StoredBundleFiles packed && packed.index() == 0
                ? Optional.of(packed.version())
                : Optional.empty();
    }

    /** Returns a resolver that looks up paths on disk and {@code oci://} addresses in the store. */
    public ManifestReferenceResolver resolver() {
        return (reference, from) ->
                reference.isOci() ? find(reference) : ManifestReferenceResolver.FOLDERS.resolve(reference, from);
    }

    /** Returns the manifest of the tagged version, or of the newest if there is no tag. Throws if there is none. */
    public ServiceManifest find(BundleReference reference) {
        String service = serviceOf(reference, reference.name());
        Optional<String> tag = pinnedTag(reference);
        Optional<PublishedVersion> version = tag.isPresent()
                ? findByTag(service, tag.get())
                : NewestVersionFinder.find(
                        store, service, any -> any.manifestSummary().isPresent());
        return version.flatMap(this::read)
                .orElseThrow(() -> new ParleyException(store.location() + " has no manifest of " + service
                        + tag.map(name -> " " + name).orElse("")
                        + ". Run `parley publish --manifest` for it, or check the option \"store\"."));
    }

    /** Returns the service that a reference's last segment names. {@code alias} is the manifest's name for it. */
    public String serviceOf(BundleReference reference, String alias) {
        String name = reference.name();
        String withoutSuffix = name.replaceFirst(REPOSITORY_SUFFIX + "\\z", "");
        StoredNameSet known = new VersionRepository(store).services();
        return name.equals(withoutSuffix) && name.equals(alias)
                ? name
                : Stream.of(name, withoutSuffix, alias)
                        .filter(known::contains)
                        .findFirst()
                        .orElse(withoutSuffix);
    }

    /** Returns the tag, unless it is "latest". */
    public static Optional<String> pinnedTag(BundleReference reference) {
        return reference.tag().filter(tag -> !tag.equals("latest"));
    }

    /** Returns the version with this name, or else the newest version whose manifest declares this version number. */
    public Optional<PublishedVersion> findByTag(String service, String tag) {
        Optional<SemVer> wanted = SemVer.parse(tag);
        Predicate<PublishedVersion> declaresIt = version -> wanted.equals(SemVer.parse(version.semver()));
        return new VersionRepository(store)
                .find(service, tag)
                .or(() -> wanted.flatMap(valid -> NewestVersionFinder.find(store, service, declaresIt)));
    }
}
