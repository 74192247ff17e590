package bio.lode.app.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The fields of a record's JSON with their types, as facts such as {@code $.files[].records: number}. */
public final class JsonFields {
    private static final Map<Type, String> SCALARS = Map.of(
            String.class,
            "string",
            Instant.class,
            "string",
            boolean.class,
            "boolean",
            int.class,
            "number",
            Integer.class,
            "number",
            long.class,
            "number",
            Long.class,
            "number",
            double.class,
            "number",
            Double.class,
            "number");

    private final Set<String> facts = new TreeSet<>();

    /** The places of objects whose keys are data. */
    private final Set<String> maps = new HashSet<>();

    /** The places of rows, whose cells no type describes. */
    private final Set<String> rows = new HashSet<>();

    private JsonFields() {}

    public static JsonFields of(Class<? extends Record> type) {
        JsonFields fields = new JsonFields();
        fields.declare("$", type);
        return fields;
    }

    public static JsonFields ofList(Class<? extends Record> type) {
        JsonFields fields = new JsonFields();
        fields.facts.add("$: array");
        fields.declare("$[]", type);
        return fields;
    }

    /** All that the type declares, and what the sample's rows hold. Fails if the sample has anything else. */
    public Set<String> factsWith(JsonNode sample) {
        Set<String> all = new TreeSet<>(facts);
        observe("$", sample, all);
        return all;
    }

    private void declare(String place, Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            facts.add(place + ": array");
            declare(place + "[]", list.getActualTypeArguments()[0]);
        } else if (type instanceof ParameterizedType map && map.getRawType() == Map.class) {
            facts.add(place + ": object");
            maps.add(place);
            declare(place + ".*", map.getActualTypeArguments()[1]);
        } else if (type == JsonNode.class) {
            maps.add(place);
            rows.add(place);
        } else if (type instanceof Class<?> record && record.isRecord()) {
            facts.add(place + ": object");
            for (RecordComponent field : record.getRecordComponents()) {
                declare(place + "." + field.getName(), field);
            }
        } else {
            assertThat(SCALARS).as(place).containsKey(type);
            facts.add(place + ": " + SCALARS.get(type));
        }
    }

    private void declare(String place, RecordComponent field) {
        declare(place, field.getGenericType());
        if (field.getAccessor().isAnnotationPresent(JsonInclude.class)) {
            facts.add(place + " may be absent");
        } else if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            facts.add(place + " may be null");
        }
    }

    private void observe(String place, JsonNode value, Set<String> all) {
        String fact = value.isNull()
                ? place + " may be null"
                : place + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT);
        if (rows.stream().anyMatch(place::startsWith)) {
            all.add(fact);
        } else {
            assertThat(facts).as("what the output's type declares").contains(fact);
        }
        if (value.isArray()) {
            value.forEach(item -> observe(place + "[]", item, all));
        }
        value.forEachEntry((key, field) -> observe(place + "." + (maps.contains(place) ? "*" : key), field, all));
    }
}
