package dev.parley.internal.store;

import dev.parley.ParleyException;
import dev.parley.internal.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * A {@link Key} as every back end spells it: four parts that are safe in a file name, a URL and SQL. A document has the
 * same address in a folder and in a registry, so a store can be copied without knowing what it holds.
 */
public record Address(String service, String kind, String group, String name) {
    private static final String SUFFIX = ".json";

    public static Address of(Key key) {
        return new Address(
                FileNames.of(key.service()), key.kind(), FileNames.of(key.group()), FileNames.ofDocument(key.name()));
    }

    /** Empty unless it is four safe parts with slashes between them. */
    public static Optional<Address> parse(String path) {
        List<String> parts = Text.split(path, "/");
        return parts.size() == 4 && parts.stream().allMatch(FileNames::isPlain)
                ? Optional.of(new Address(parts.get(0), parts.get(1), parts.get(2), parts.get(3)))
                : Optional.empty();
    }

    /** Where a document was found. One that lies where no key leads is an error. */
    public static Address of(Stored stored) {
        List<String> parts = Text.split(stored.location().replace('\\', '/'), "/");
        String path = String.join("/", parts.subList(Math.max(0, parts.size() - 4), parts.size()));
        return parse(path.substring(0, Math.max(0, path.length() - SUFFIX.length())))
                .orElseThrow(() -> new ParleyException(
                        stored.location() + " has a name that Parley never gives. Delete it, or restore it from "
                                + Restore.source(stored.location()) + "."));
    }

    /** Such as {@code castle-service/fixtures/getCastle/3f9a1c07be52}. */
    public String path() {
        return service + "/" + kind + "/" + group + "/" + name;
    }

    /** A key with these parts, as they are spelled here. */
    public Key key() {
        return new Key(service, kind, group, name);
    }

    /** Its file, relative to a folder store. */
    public String file() {
        return path() + SUFFIX;
    }

    /** Where a person finds it in the registry at this URL. */
    public String in(String registry) {
        return registry + "/store/" + file();
    }
}
