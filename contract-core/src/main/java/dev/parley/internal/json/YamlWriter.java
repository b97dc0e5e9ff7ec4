package dev.parley.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Serializes a JSON tree as block YAML that means the same in YAML 1.2 and in 1.1, which most tools still use. */
public final class YamlWriter {
    /** Strings that some parsers read as a boolean, null, merge key, number (also octal or base 60) or date. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile(
            "y|n|yes|no|on|off|true|false|null|~|<<|=|[0-9]{4}-[0-9]{1,2}-[0-9].*"
                    + "|[-+]?(\\.inf|\\.nan|0[xob][0-9a-f_]+|[0-9_:,]*+\\.?[0-9_]*+(e[-+]?[0-9]+)?)",
            Pattern.CASE_INSENSITIVE);

    /** The line breaks that only YAML 1.1 has, the byte order mark, and control characters except the line feed. */
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{FEFF}&&[^\\n]]");

    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setSplitLines(false)
            .setMaxSimpleKeyLength(256)
            .build();

    private final Output out = new Output();
    private final Emitter emitter = new Emitter(SETTINGS, out);

    private YamlWriter() {}

    /** Indents by two spaces, and ends every line with a line feed. An unpaired surrogate becomes "?". */
    public static String write(JsonNode value) {
        YamlWriter writer = new YamlWriter();
        writer.emitter.emit(new StreamStartEvent());
        writer.emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.writeValue(value);
        writer.emitter.emit(new DocumentEndEvent(false));
        writer.emitter.emit(new StreamEndEvent());
        // YAML 1.2 does not require escapes for these two characters, so the emitter omits them. YAML 1.1 needs them.
        return writer.out.toString().replace("\u2028", "\\u2028").replace("\u2029", "\\u2029");
    }

    private void writeValue(JsonNode value) {
        if (value.isObject()) {
            emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
            for (Map.Entry<String, JsonNode> member : value.properties()) {
                writeString(member.getKey());
                writeValue(member.getValue());
            }
            emitter.emit(new MappingEndEvent());
        } else if (value.isArray()) {
            emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
            value.forEach(this::writeValue);
            emitter.emit(new SequenceEndEvent());
        } else if (value.isNumber()) {
            writeScalar(formatNumber(Json.text(value)), ScalarStyle.PLAIN);
        } else if (value.isBoolean() || value.isNull() || value.isMissingNode()) {
            writeScalar(Json.compact(value), ScalarStyle.PLAIN);
        } else {
            writeString(value.asText());
        }
    }

    /** YAML 1.1 accepts an exponent only after a decimal point, and only with a sign. */
    private static String formatNumber(String text) {
        return text.replaceFirst("^(-?[0-9]+)E", "$1.0E").replaceFirst("E(?=[0-9])", "E+");
    }

    /** The emitter adds quotes itself where the syntax requires them. */
    private void writeString(String text) {
        if (NEEDS_ESCAPE.matcher(text).find() || text.startsWith("\n") || text.endsWith("\n\n")) {
            writeScalar(text, ScalarStyle.DOUBLE_QUOTED);
        } else if (text.indexOf('\n') >= 0) {
            writeScalar(text, ScalarStyle.LITERAL);
        } else {
            writeScalar(text, NEEDS_QUOTES.matcher(text).matches() ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN);
        }
    }

    private void writeScalar(String text, ScalarStyle style) {
        emitter.emit(new ScalarEvent(Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, style));
    }

    private static final class Output extends StringWriter implements StreamDataWriter {}
}
