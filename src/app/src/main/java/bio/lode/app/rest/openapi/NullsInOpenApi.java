package bio.lode.app.rest.openapi;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jspecify.annotations.Nullable;

/** Lets a field be null where its record does. The scanner does not know JSpecify's {@code @Nullable}. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public final class NullsInOpenApi implements OASFilter {
    private final IndexView classes;

    public NullsInOpenApi(IndexView classes) {
        this.classes = classes;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        for (ClassInfo type : classes.getKnownClasses()) {
            if (type.isRecord() && type.name().toString().startsWith("bio.lode.")) {
                // Records of one name get schemas with a number after it.
                document.getComponents().getSchemas().forEach((name, schema) -> {
                    if (name.replaceFirst("\\d+$", "").equals(type.simpleName()) && schema.getProperties() != null) {
                        allowNulls(schema, fieldsOf(load(type)).toList());
                    }
                });
            }
        }
    }

    private static void allowNulls(Schema schema, List<RecordComponent> fields) {
        Map<String, Schema> properties = schema.getProperties();
        if (!properties
                .keySet()
                .equals(fields.stream().map(RecordComponent::getName).collect(toSet()))) {
            return;
        }
        for (RecordComponent field : fields) {
            if (isWrittenAsNull(field)) {
                schema.addProperty(field.getName(), orNull(Objects.requireNonNull(properties.get(field.getName()))));
            }
        }
    }

    private static boolean isWrittenAsNull(RecordComponent field) {
        return field.getAnnotatedType().isAnnotationPresent(Nullable.class)
                && !field.getAccessor().isAnnotationPresent(JsonInclude.class);
    }

    /** The build filters the document more than once. */
    private static Schema orNull(Schema schema) {
        if (schema.getRef() != null) {
            Schema nothing = OASFactory.createSchema().addType(Schema.SchemaType.NULL);
            return OASFactory.createSchema().addAnyOf(schema).addAnyOf(nothing);
        }
        List<Schema.SchemaType> types = schema.getType();
        return types == null || types.contains(Schema.SchemaType.NULL)
                ? schema
                : schema.addType(Schema.SchemaType.NULL);
    }

    private static Stream<RecordComponent> fieldsOf(Class<?> type) {
        return Stream.of(type.getRecordComponents())
                .flatMap(field -> field.getAccessor().isAnnotationPresent(JsonUnwrapped.class)
                        ? fieldsOf(field.getType())
                        : Stream.of(field));
    }

    private static Class<?> load(ClassInfo type) {
        try {
            return Class.forName(type.name().toString(), false, NullsInOpenApi.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the index names a class that is not there", e);
        }
    }
}
