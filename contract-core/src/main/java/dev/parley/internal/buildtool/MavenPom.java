package dev.parley.internal.buildtool;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.text.TextFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The artifact id and modules of a {@code pom.xml}. It is scanned by hand, because an XML parser is slow to start. */
record MavenPom(Optional<String> artifactId, List<String> modules) {
    static MavenPom readFrom(Path folder) {
        Path file = folder.resolve("pom.xml");
        if (!Files.isRegularFile(file)) {
            return new MavenPom(Optional.empty(), List.of());
        }
        // The names are ASCII, but the rest of a pom may be in any encoding.
        byte[] bytes = TextFiles.withoutByteOrderMark(TextFiles.readBytes(file, file.toString()), file.toString());
        return scan(new String(bytes, UTF_8));
    }

    private static MavenPom scan(String xml) {
        String artifactId = null;
        List<String> modules = new ArrayList<>();
        int depth = 0;
        for (int at = xml.indexOf('<'); at >= 0; ) {
            String endMarker = xml.startsWith("<!--", at) ? "-->" : xml.startsWith("<![CDATA[", at) ? "]]>" : ">";
            int end = xml.indexOf(endMarker, at);
            int next = end < 0 ? -1 : xml.indexOf('<', end);
            if (next < 0) {
                break;
            }
            String tag = xml.substring(at + 1, end).strip();
            if (tag.startsWith("/")) {
                depth--;
            } else if (!tag.startsWith("!") && !tag.startsWith("?") && !tag.endsWith("/")) {
                depth++;
                String text = xml.substring(end + 1, next).strip();
                if (depth == 2 && tag.equals("artifactId")) {
                    artifactId = text;
                } else if (tag.equals("module") || tag.equals("subproject")) {
                    modules.add(text);
                }
            }
            at = next;
        }
        return new MavenPom(Optional.ofNullable(artifactId).filter(id -> !id.isEmpty() && !id.contains("${")), modules);
    }

    /** Whether this pom, which is in {@code folder}, lists that module. */
    boolean listsModule(Path folder, Path module) {
        for (String name : modules) {
            File listed = new File(folder.toFile(), name);
            File listedFolder = name.endsWith(".xml") ? listed.getParentFile() : listed;
            if (listedFolder.toURI().normalize().equals(module.toFile().toURI())) {
                return true;
            }
        }
        return false;
    }
}
