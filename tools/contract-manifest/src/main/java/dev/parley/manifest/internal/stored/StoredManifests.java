package dev.parley.manifest.internal.stored;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.graph.Newest;
import dev.parley.analysis.internal.semver.SemVer;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Store;
import dev.parley.internal.version.ManifestCopies;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Reference;
import dev.parley.manifest.internal.Resolver;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the manifests of published versions from a store, and resolves {@code oci://} addresses against them. It never
 * calls an OCI registry.
 */
public record StoredManifests(Store store) {
    /** A bundle's repository is often named after its service, plus this suffix. */
    private static final String SUFFIX = "-pacto";

    /** Empty if the version was published without a manifest. */
    public Optional<Manifest> of(Published version) {
        return new ManifestCopies(store).of(version).map(copy -> Manifest.read(new PackedFiles(version, copy, 0)));
    }

    /** The version that a manifest was read from, if it came from a store. */
    public static Optional<Published> versionOf(Manifest manifest) {
        return manifest.files() instanceof PackedFiles packed && packed.index() == 0
                ? Optional.of(packed.version())
                : Optional.empty();
    }

    /** Returns a resolver that looks up paths on disk and {@code oci://} addresses in the store. */
    public Resolver resolver() {
        return (reference, from) -> reference.isOci() ? find(reference) : Resolver.FOLDERS.resolve(reference, from);
    }

    /**
     * Returns the manifest of the tagged version, or of the newest version if there is no tag. Throws
     * {@link ParleyException} if there is none.
     */
    public Manifest find(Reference reference) {
        String service = serviceOf(reference, reference.name());
        Optional<Published> version = pin(reference).isPresent()
                ? tagged(service, pin(reference).get())
                : Newest.of(store, service, any -> any.declaration().isPresent());
        return version.flatMap(this::of)
                .orElseThrow(() -> new ParleyException(store.location() + " has no manifest of " + service
                        + pin(reference).map(tag -> " " + tag).orElse("")
                        + ". Run `parley publish --manifest` for it, or check --store."));
    }

    /**
     * Returns the service that the last segment of a reference names. {@code alias} is the name that the manifest uses
     * for it.
     */
    public String serviceOf(Reference reference, String alias) {
        String name = reference.name();
        String plain = name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
        Names known = new Versions(store).services();
        return name.equals(plain) && name.equals(alias)
                ? name
                : Stream.of(name, plain, alias).filter(known::has).findFirst().orElse(plain);
    }

    /** Returns the tag, unless it is "latest". */
    public static Optional<String> pin(Reference reference) {
        return reference.tag().filter(tag -> !tag.equals("latest"));
    }

    /** Returns the version with this name, or else the newest version whose manifest declares this version number. */
    public Optional<Published> tagged(String service, String tag) {
        return new Versions(store)
                .find(service, tag)
                .or(() -> SemVer.parse(tag)
                        .flatMap(wanted -> Newest.of(
                                store,
                                service,
                                version -> SemVer.parse(version.semver()).equals(Optional.of(wanted)))));
    }
}
