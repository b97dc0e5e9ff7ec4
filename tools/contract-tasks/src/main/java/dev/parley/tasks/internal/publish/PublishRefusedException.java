package dev.parley.tasks.internal.publish;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.Text;
import java.util.List;

/** A check failed, so the version was not published. */
public final class PublishRefusedException extends ParleyException {
    private static final long serialVersionUID = 1L;

    private final ObjectNode json;

    PublishRefusedException(String service, String version, List<String> reasons) {
        super(Text.oneLine(service + " " + version) + " was not published.\n" + String.join("\n", reasons));
        json = Json.object().put("service", service).put("version", version).put("published", false);
        reasons.forEach(json.putArray("refusals")::add);
    }

    public ObjectNode toJson() {
        return json;
    }
}
