package dev.parley.tasks.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads objects from a git repository. Names go to git's standard input, so it cannot mistake one for an option. */
final class GitObjectReader implements AutoCloseable {
    private static final Pattern OBJECT_HEADER =
            Pattern.compile("(?:(\\p{XDigit}{40,}) (\\w+)|symlink|dangling|loop|notdir) (\\d+)");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record GitObject(String id, String type, byte[] content) {}

    record TreeEntry(String mode, String id) {
        boolean isFolder() {
            return mode.equals("40000");
        }

        boolean isLink() {
            return mode.equals("120000");
        }
    }

    private final Process git;
    private final String displayName;
    private final Path pathFromRoot;

    /** Error messages name {@code displayName} as the file that could not be read. */
    GitObjectReader(Path folder, String displayName) {
        this.displayName = displayName;
        try {
            Process prefix = start(folder, "git", "rev-parse", "--show-prefix");
            String below = new String(prefix.getInputStream().readAllBytes(), UTF_8);
            requireSuccess(prefix);
            this.pathFromRoot = Path.of(below.substring(0, Math.max(0, below.length() - 1)));
            this.git = start(folder, "git", "cat-file", "--batch", "--follow-symlinks");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the id of a revision's tree. */
    String requireTree(String revision) {
        String missing = "There is no file \"" + displayName + "\", and git has no revision \"" + revision
                + "\". Check the name, or fetch it: a CI checkout is often shallow.";
        return read(revision + "^{tree}").map(GitObject::id).orElseThrow(() -> new ParleyException(missing));
    }

    /** Whether a path, relative to the folder, is inside the repository. */
    boolean isInRepository(Path relative) {
        return !pathFromRoot.resolve(relative).normalize().startsWith("..");
    }

    /** Returns the content of a file, relative to the folder. Returns empty for a path outside the repository. */
    Optional<byte[]> file(String tree, Path relative) {
        return readAt(tree, relative, "blob").map(GitObject::content);
    }

    /** Returns a folder's entries by name. Git encodes each as mode, space, name, zero byte and the bytes of its id. */
    Map<String, TreeEntry> entries(String tree, Path relative) {
        byte[] bytes = readAt(tree, relative, "tree").map(GitObject::content).orElse(new byte[0]);
        String text = new String(bytes, ISO_8859_1);
        Map<String, TreeEntry> entries = new HashMap<>();
        for (int start = 0; start < bytes.length; ) {
            int name = text.indexOf(' ', start) + 1;
            int id = text.indexOf(0, name) + 1;
            int end = id + tree.length() / 2;
            String hex = HexFormat.of().formatHex(bytes, id, end);
            entries.put(
                    new String(bytes, name, id - 1 - name, UTF_8), new TreeEntry(text.substring(start, name - 1), hex));
            start = end;
        }
        return entries;
    }

    String linkTarget(TreeEntry link) {
        return read(link.id()).map(found -> new String(found.content(), UTF_8)).orElse("");
    }

    private Optional<GitObject> readAt(String tree, Path relative, String type) {
        String path = pathFromRoot.resolve(relative).normalize().toString().replace(File.separatorChar, '/');
        return isInRepository(relative)
                ? read(tree + ":" + path).filter(found -> found.type().equals(type))
                : Optional.empty();
    }

    @Override
    public void close() {
        git.destroy();
    }

    private Optional<GitObject> read(String name) {
        // A line break would split one request into two, and every later response would belong to the wrong request.
        if (name.chars().anyMatch(Character::isISOControl)) {
            return Optional.empty();
        }
        try {
            git.getOutputStream().write((name + "\n").getBytes(UTF_8));
            git.getOutputStream().flush();
            Matcher header = OBJECT_HEADER.matcher(readLine());
            if (!header.matches()) {
                return Optional.empty();
            }
            if (Long.parseLong(header.group(3)) > InputLimits.FILE_BYTES) {
                throw InputLimits.tooLarge(InputLimits.FILE_BYTES, "a file of " + displayName);
            }
            byte[] content = git.getInputStream().readNBytes(Integer.parseInt(header.group(3)));
            readLine();
            return header.group(1) == null
                    ? Optional.empty()
                    : Optional.of(new GitObject(header.group(1), header.group(2), content));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private String readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        InputStream in = git.getInputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                requireSuccess(git);
                throw new IOException("git ended early");
            }
            line.write(next);
        }
        return line.toString(UTF_8);
    }

    private static Process start(Path folder, String... command) throws IOException {
        return new ProcessBuilder(command).directory(folder.toFile()).start();
    }

    private static void requireSuccess(Process process) throws IOException {
        String errorOutput = new String(process.getErrorStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(errorOutput.lines().findFirst().orElse("git failed"));
        }
    }

    private ParleyException failure(IOException e) {
        return new ParleyException(
                "There is no file \"" + displayName + "\", and git cannot read it as REVISION:FILE (" + e.getMessage()
                        + "). Check the name, and that the file is in a repository.",
                e);
    }
}
