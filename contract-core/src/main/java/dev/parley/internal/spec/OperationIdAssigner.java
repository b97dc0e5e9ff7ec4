package dev.parley.internal.spec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;

/** Gives each operation a unique id that does not depend on the order of the operations in the spec. */
final class OperationIdAssigner {
    private OperationIdAssigner() {}

    static List<String> assign(List<Declaration> operations) {
        Map<String, Integer> declaredCounts = new HashMap<>();
        Map<String, Integer> nameCounts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Declaration operation : operations) {
            String id = operation.node().text("operationId");
            String name = id.isBlank() ? deriveId(operation) : id;
            names.add(name);
            declaredCounts.put(id, declaredCounts.getOrDefault(id, 0) + 1);
            nameCounts.put(name, nameCounts.getOrDefault(name, 0) + 1);
        }
        for (int i = 0; i < names.size(); i++) {
            Declaration operation = operations.get(i);
            String name = names.get(i);
            boolean isDeclared = name.equals(operation.node().text("operationId"));
            if ((isDeclared ? declaredCounts : nameCounts).getOrDefault(name, 0) > 1) {
                names.set(i, name + "-" + checksum(operation));
                if (isDeclared) {
                    SpecNode id = operation.node().get("operationId");
                    id.warn("another operation has the id \"" + name + "\" too, so this one gets the id \""
                            + names.get(i) + "\".");
                }
            }
        }
        return names;
    }

    private static String deriveId(Declaration operation) {
        String words =
                operation.method().toLowerCase(Locale.ROOT) + operation.path().replace("{", "-by-");
        return words.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceFirst("-$", "");
    }

    private static String checksum(Declaration operation) {
        CRC32 crc = new CRC32();
        crc.update((operation.method() + " " + operation.path()).getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
