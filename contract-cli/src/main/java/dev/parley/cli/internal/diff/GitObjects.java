package dev.parley.cli.internal.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads from a git repository. Names reach git on its standard input, so none can be taken for an option. */
final class GitObjects implements AutoCloseable {
    private static final Pattern FOUND =
            Pattern.compile("(?:(\\p{XDigit}{40,}) (\\w+)|symlink|dangling|loop|notdir) (\\d+)");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Found(String id, String type, byte[] content) {}

    private final Process git;
    private final String wanted;
    private final Path top;

    /** Messages say that {@code wanted} could not be read. */
    GitObjects(Path folder, String wanted) {
        this.wanted = wanted;
        try {
            Process prefix = start(folder, "rev-parse", "--show-prefix");
            String below = new String(prefix.getInputStream().readAllBytes(), UTF_8);
            requireNoComplaint(prefix);
            this.top = Path.of(below.substring(0, Math.max(0, below.length() - 1)));
            this.git = start(folder, "cat-file", "--batch", "--follow-symlinks");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The id of a revision's files. */
    Optional<String> tree(String revision) {
        return read(revision + "^{tree}").map(Found::id);
    }

    /** The content of a file, named from the folder. None outside the repository. */
    Optional<byte[]> file(String tree, Path relative) {
        Path path = top.resolve(relative).normalize();
        return path.startsWith("..")
                ? Optional.empty()
                : read(tree + ":" + path.toString().replace(File.separatorChar, '/'))
                        .filter(found -> found.type().equals("blob"))
                        .map(Found::content);
    }

    @Override
    public void close() {
        git.destroy();
    }

    private Optional<Found> read(String name) {
        try {
            git.getOutputStream().write((name + "\n").getBytes(UTF_8));
            git.getOutputStream().flush();
            Matcher header = FOUND.matcher(line());
            if (!header.matches()) {
                return Optional.empty();
            }
            if (Long.parseLong(header.group(3)) > Limits.FILE_BYTES) {
                throw Limits.tooLarge(Limits.FILE_BYTES, "a file of " + wanted);
            }
            byte[] content = git.getInputStream().readNBytes(Integer.parseInt(header.group(3)));
            line();
            return header.group(1) == null
                    ? Optional.empty()
                    : Optional.of(new Found(header.group(1), header.group(2), content));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private String line() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = git.getInputStream().read();
                next != '\n';
                next = git.getInputStream().read()) {
            if (next < 0) {
                requireNoComplaint(git);
                throw new IOException("git ended early");
            }
            line.write(next);
        }
        return line.toString(UTF_8);
    }

    private static Process start(Path folder, String... arguments) throws IOException {
        return new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .start();
    }

    private static void requireNoComplaint(Process process) throws IOException {
        String complaint = new String(process.getErrorStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(complaint.lines().findFirst().orElse("git failed"));
        }
    }

    private ParleyException failure(IOException e) {
        return new ParleyException(
                "There is no file \"" + wanted + "\", and git cannot read it as REVISION:FILE (" + e.getMessage()
                        + "). Check the name, and that the file is in a repository.",
                e);
    }
}
