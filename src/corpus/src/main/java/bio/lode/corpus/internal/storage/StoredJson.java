package bio.lode.corpus.internal.storage;

import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Target;
import bio.lode.corpus.model.Model;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;

/**
 * Turns the records that a corpus keeps word for word into attribute values. The records' component names are thereby
 * part of the stored format, and a test holds them fixed.
 */
public final class StoredJson {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addMixIn(Interaction.class, InteractionTypes.class)
            .addMixIn(Target.class, TargetTypes.class)
            .addMixIn(Model.class, ModelDefinitions.class)
            .addMixIn(ProteinRecord.class, Successors.class)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS))
            .withConfigOverride(List.class, list -> list.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)))
            .withConfigOverride(
                    String.class,
                    text -> text.setInclude(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null)))
            .build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "is")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Interaction.Binding.class, name = "binding"),
        @JsonSubTypes.Type(value = Interaction.Unbinding.class, name = "unbinding"),
        @JsonSubTypes.Type(value = Interaction.Modification.class, name = "modification"),
        @JsonSubTypes.Type(value = Interaction.AnonymousModification.class, name = "anonymous"),
        @JsonSubTypes.Type(value = Interaction.SelfModification.class, name = "self"),
        @JsonSubTypes.Type(value = Interaction.LigandModification.class, name = "ligand")
    })
    private interface InteractionTypes {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    @JsonSubTypes({@JsonSubTypes.Type(State.class), @JsonSubTypes.Type(Residue.class)})
    private interface TargetTypes {}

    /** Here an absent list, which stands for all definitions, is not an empty one. */
    private interface ModelDefinitions {
        @SuppressWarnings("UnusedMethod") // Jackson reads its annotations.
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonSetter(nulls = Nulls.SET)
        List<Model.ChosenProducts> definitions();
    }

    /** Likewise: an entry without successors is in use, and one with none is deleted. */
    private interface Successors {
        @SuppressWarnings("UnusedMethod") // Jackson reads its annotations.
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @JsonSetter(nulls = Nulls.SET)
        List<String> successors();
    }

    private StoredJson() {}

    public static String write(Object record) {
        try {
            return JSON.writeValueAsString(record);
        } catch (JsonProcessingException impossible) {
            throw new IllegalStateException("cannot store " + record, impossible);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException damaged) {
            throw new IllegalStateException("a stored " + type.getSimpleName() + " cannot be read: " + json, damaged);
        }
    }
}
