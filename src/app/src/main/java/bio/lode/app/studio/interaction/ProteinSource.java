package bio.lode.app.studio.interaction;

import bio.lode.app.grounding.ProteinCompletion;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.corpus.grounding.ProteinRecord;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Kind;
import com.vaadin.flow.component.HasHelper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one form has been told about proteins. Each is asked about once, and again when the corpus has changed. */
final class ProteinSource {
    private static final ProteinCompletion.Background UNKNOWN = new ProteinCompletion.Background(null, List.of());

    private final ProteinCompletion completion;
    private final CorpusBranch place;
    private final Map<String, ProteinCompletion.Background> known = new HashMap<>();

    ProteinSource(ProteinCompletion completion, CorpusBranch place) {
        this.completion = completion;
        this.place = place;
    }

    List<ProteinCompletion.Offer> offers(String typed) {
        return completion.offers(place.corpus(), place.branch(), typed);
    }

    ProteinCompletion.Offer only(String typed) {
        return completion.only(place.corpus(), place.branch(), typed);
    }

    /** None for an isoform or chain, since the known positions are those of the canonical sequence. */
    Map<String, Optional<Descriptor>> parts(ActorInput protein, Kind kind) {
        return protein.id.equals(Accessions.base(protein.id)) ? PartOffers.of(about(protein), kind) : Map.of();
    }

    /** Says below the field how a residue fits the protein's sequence. */
    void judge(HasHelper field, @Nullable Residue residue, ActorInput protein) {
        SequenceVerdict verdict = residue == null
                ? SequenceVerdict.NONE
                : SequenceVerdict.of(residue, protein.id, about(protein).reference());
        field.setHelperText(verdict.words());
        field.getElement().setAttribute("doubtful", verdict.doubtful());
    }

    /** For showing only. A statement need not give the symbol of its protein. */
    @Nullable
    String symbolOf(ActorInput protein) {
        ProteinRecord reference = about(protein).reference();
        return reference == null ? null : reference.symbol();
    }

    void forget() {
        known.clear();
    }

    private ProteinCompletion.Background about(ActorInput protein) {
        return protein.id.isEmpty()
                ? UNKNOWN
                : known.computeIfAbsent(protein.id, id -> completion.about(place.corpus(), place.branch(), id));
    }
}
