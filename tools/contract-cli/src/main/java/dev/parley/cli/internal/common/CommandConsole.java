package dev.parley.cli.internal.common;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;

/**
 * The standard streams and the project of one command run. Control characters in text are escaped, because much of it is user input.
 */
public record CommandConsole(InputStream in, PrintWriter out, PrintWriter err, ProjectContext project) {
    /** A console for the project in the working directory, whose warnings go to {@code err}. */
    public CommandConsole(InputStream in, PrintWriter out, PrintWriter err) {
        this(in, out, err, ProjectContext.ofProcess(err::println));
    }

    /** Prints a human-readable result. */
    public void print(String text) {
        out.println(Text.printable(text));
    }

    /** Prints the single JSON value of {@code --json}. */
    public void print(JsonNode value) {
        out.println(Json.pretty(value));
    }

    /** Prints progress, a warning or an error. */
    public void printToStderr(String text) {
        err.println(Text.printable(text));
    }

    /** This release's version. */
    public static String parleyVersion() {
        return Objects.toString(CommandConsole.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
