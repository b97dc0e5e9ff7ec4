package dev.parley.cli.internal.common;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.regex.Pattern;

/** The streams and the project of one run. It escapes control characters, because much text is user input. */
public record CommandConsole(InputStream in, PrintWriter out, PrintWriter err, ProjectContext project) {
    private static final Pattern OPTION = Pattern.compile("\\b[Tt]he option \"(\\w+)\"");

    /** A console for the project in the working directory, whose warnings go to {@code err}. */
    public CommandConsole(InputStream in, PrintWriter out, PrintWriter err) {
        this(in, out, err, ProjectContext.ofProcess(line -> err.println(withFlags(line))));
    }

    /** Prints a human-readable result. */
    public void print(String text) {
        out.println(Text.printable(text));
    }

    /** Prints the single JSON value of {@code --json}. */
    public void print(JsonNode value) {
        out.println(Json.pretty(value));
    }

    /** Prints a result that includes advice from the library. */
    public void printReport(String text) {
        print(withFlags(text));
    }

    /** Prints progress, a warning or an error. */
    public void printToStderr(String text) {
        err.println(Text.printable(withFlags(text)));
    }

    /** Library messages serve all front ends, so they say {@code the option "allowEmpty"} for {@code --allow-empty}. */
    static String withFlags(String text) {
        return OPTION.matcher(text).replaceAll(option -> "--" + Text.splitCamelCase(option.group(1), '-'));
    }

    /** This release's version. */
    public static String parleyVersion() {
        return Objects.toString(CommandConsole.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
