package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Settings;
import dev.parley.internal.Warnings;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Percent;
import dev.parley.internal.text.Text;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of one spec. The entry file is read at once, each other one when a reference first leads to it. */
public final class Documents {
    private static final String ALLOWED_HOSTS = "parley.refHosts";
    private static final Pattern META_SCHEMA = Pattern.compile("https?://json-schema\\.org/(draft[-/][\\w/-]+)");

    private final Map<String, Document> loaded = new ConcurrentHashMap<>();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Document entry;
    private final Version version;
    private final boolean isQuiet;

    /** The spec whose entry file has this content. */
    public Documents(Source source, JsonNode tree) {
        this(source, tree, false);
    }

    private Documents(Source source, JsonNode tree, boolean isQuiet) {
        this.isQuiet = isQuiet;
        entry = new Document(this, source.uri(), source.name(), tree);
        loaded.put(source.uri(), entry);
        version = Version.of(entry.root());
    }

    public static Documents read(Source source) {
        return new Documents(source, Json.parseFile(source.read(anywhere -> true), source.name()));
    }

    /** The same files with no warnings yet. It keeps those that it meets, and prints none. */
    public Documents quietCopy() {
        Documents copy = new Documents(new Source(entry.uri(), entry.name()), root().value(), true);
        loaded.forEach((uri, file) -> copy.loaded.putIfAbsent(
                uri, new Document(copy, uri, file.name(), file.root().value())));
        return copy;
    }

    public Node root() {
        return entry.root();
    }

    public Version version() {
        return version;
    }

    /** The files read so far. */
    public List<Document> loaded() {
        return List.copyOf(loaded.values());
    }

    /** The flaws met so far, each with its file and line. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String message) {
        if (warnings.add(message) && !isQuiet) {
            Warnings.once(message);
        }
    }

    /** The schema with this {@code $id}, or the root of the file at this address. */
    Node resource(String uri, Document from) {
        Document known = loaded.get(uri);
        if (known != null) {
            return known.root();
        }
        if (version.hasFullJsonSchema()) {
            for (Document document : List.of(from, entry)) {
                Node identified = document.identifiers().find(uri);
                if (identified != null) {
                    return identified;
                }
            }
        }
        Source source = source(uri, from);
        Document read =
                new Document(this, uri, source.name(), Json.parseFile(source.read(this::isAllowedHost), source.name()));
        return loaded.computeIfAbsent(uri, same -> read).root();
    }

    private Source source(String uri, Document from) {
        Matcher meta = META_SCHEMA.matcher(uri);
        URL bundled = meta.matches() ? Documents.class.getResource("/" + meta.group(1)) : null;
        if (bundled != null) {
            return new Source(bundled.toString(), uri);
        }
        if (Uris.isHttp(uri) && !isAllowedHost(uri)) {
            throw new ParleyException("It is on another host. To allow that, add " + Uris.host(uri) + " to the setting "
                    + ALLOWED_HOSTS + ".");
        }
        if (!Uris.isHttp(uri) && (Uris.isHttp(from.uri()) || !isLocal(uri))) {
            throw new ParleyException("Only a local spec may refer to local files, and only http and https to a host.");
        }
        return new Source(uri, nameOf(uri));
    }

    private boolean isLocal(String uri) {
        String scheme = Text.before(uri, ':');
        return (scheme.equals("file") || scheme.equals(Text.before(entry.uri(), ':')))
                && Uris.host(uri).equals(Uris.host(entry.uri()));
    }

    private boolean isAllowedHost(String uri) {
        String host = Uris.host(uri);
        return (Uris.isHttp(entry.uri()) && host.equals(Uris.host(entry.uri())))
                || Settings.system().list(ALLOWED_HOSTS).stream().anyMatch(host::equalsIgnoreCase);
    }

    /** A file below the entry file's folder is named the way the user named that folder. */
    private String nameOf(String uri) {
        String folder = entry.uri().substring(0, entry.uri().lastIndexOf('/') + 1);
        if (!uri.startsWith(folder)) {
            return Percent.decode(Uris.shown(uri).replaceFirst("^file:", ""));
        }
        int nameStart = Math.max(entry.name().lastIndexOf('/'), entry.name().lastIndexOf('\\')) + 1;
        return entry.name().substring(0, nameStart) + Percent.decode(Uris.shown(uri.substring(folder.length())));
    }
}
