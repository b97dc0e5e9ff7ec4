package dev.parley.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.io.InputStream;
import java.io.PrintWriter;

/** The streams of one run. Text goes out with its control characters escaped, since much of it is users' own. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err) {
    /** Prints a result for a person. */
    public void print(String text) {
        out.println(Text.printable(text));
    }

    /** Prints the one value of {@code --json}. */
    public void print(JsonNode value) {
        out.println(Json.pretty(value));
    }

    /** Prints progress, a warning or an error. */
    public void tell(String text) {
        err.println(Text.printable(text));
    }
}
