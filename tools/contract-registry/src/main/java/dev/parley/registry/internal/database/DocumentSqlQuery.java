package dev.parley.registry.internal.database;

import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the SQL that finds documents. The SQL text contains only constants. Each condition is written so that both
 * databases use the intended index, even without statistics: for example, a service and a group become a range of
 * paths.
 */
final class DocumentSqlQuery {
    /** Sorts after every character that an address can contain. */
    private static final String UPPER_BOUND = "~";

    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final Map<String, Object> values = new HashMap<>();
    private String order = "";

    /** Selects every document. */
    DocumentSqlQuery() {}

    DocumentSqlQuery(DocumentSelector requested, boolean isByTime) {
        DocumentSelector selection = requested.encoded();
        addLocationConditions(selection, isByTime);
        addEquals("status", selection.status());
        addEquals("consumer", selection.consumer());
        if (isByTime || (selection.kind().hasTime() && !selection.namePrefix().isEmpty())) {
            conditions.add("made_at IS NOT NULL");
        }
    }

    /** Adds the order and the limit, and skips the rows of earlier pages. */
    DocumentSqlQuery paged(DocumentPageRequest paging, boolean isByTime) {
        order = " ORDER BY " + (isByTime ? "made_at DESC, " : "") + (paging.isNewestFirst() ? "path DESC" : "path")
                + " LIMIT :size";
        values.put("size", paging.size() + 1);
        String after = paging.after();
        if (after.isEmpty()) {
            return this;
        }
        if (!after.matches((paging.isNewestFirst() ? "\\d{18}:" : "") + "[\\w./-]+")) {
            throw new ParleyException(
                    "\"after\" must be a value that an earlier page returned as \"next\". Start again without it.");
        }
        values.put("after", paging.isNewestFirst() ? Text.after(after, ':') : after);
        if (isByTime) {
            values.put("time", Long.parseLong(Text.before(after, ':')));
            conditions.add("(made_at, path) < (:time, :after)");
        } else {
            conditions.add(paging.isNewestFirst() ? "path < :after" : "path > :after");
        }
        return this;
    }

    /** Skips the documents that have no field with this name at any depth. */
    DocumentSqlQuery withField(String name) {
        conditions.add("body LIKE :field");
        values.put("field", "%\"" + name + "\":%");
        return this;
    }

    <T> List<T> select(String columns, RegistryDatabase database, RegistryDatabase.RowReader<T> reader) {
        String sql = "SELECT " + columns + " FROM documents WHERE " + String.join(" AND ", conditions) + order;
        return database.read(handle -> handle.createQuery(sql)
                .bindMap(values)
                .map((row, context) -> reader.read(row))
                .list());
    }

    private void addLocationConditions(DocumentSelector selection, boolean isByTime) {
        String service = selection.service();
        String group = selection.group();
        if (service != null && group != null) {
            addStartsWith("path", service + "/" + selection.kind() + "/" + group + "/" + selection.namePrefix());
            return;
        }
        addEquals("kind", selection.kind().name());
        addEquals("grp", group);
        addStartsWith("name", selection.namePrefix());
        if (isByTime) {
            addEquals("service", service);
        } else if (service != null) {
            addStartsWith("path", service + "/" + selection.kind() + "/");
        }
    }

    private void addEquals(String column, @Nullable String value) {
        if (value != null) {
            conditions.add(column + " = :" + column);
            values.put(column, value);
        }
    }

    private void addStartsWith(String column, String prefix) {
        if (!prefix.matches("[\\w./-]*")) {
            conditions.add("1 = 0");
        } else if (!prefix.isEmpty()) {
            conditions.add(column + " >= :" + column + "From AND " + column + " < :" + column + "To");
            values.put(column + "From", prefix);
            values.put(column + "To", prefix + UPPER_BOUND);
        }
    }
}
