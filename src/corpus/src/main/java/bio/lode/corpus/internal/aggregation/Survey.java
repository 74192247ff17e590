package bio.lode.corpus.internal.aggregation;

import bio.lode.corpus.interaction.Interaction;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Draft;
import bio.lode.corpus.internal.draft.Drafter;
import bio.lode.corpus.internal.draft.Identification;
import bio.lode.corpus.internal.ruling.Reading;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A first look at one interaction, without the action graph. It finds whether the interaction contradicts itself, and
 * holds back what it says about its proteins until that is known, so that a refused one leaves no trace.
 */
final class Survey implements Identification {
    private final List<String> accessions = new ArrayList<>(2);
    private final List<Said.OfPart> parts = new ArrayList<>(2);
    private final List<Said> said = new ArrayList<>();
    private final Draft draft;

    /** Throws what {@link Drafter#of} throws. */
    Survey(Interaction interaction, Reading reading) {
        draft = Drafter.of(interaction, this, reading);
    }

    @Override
    public NodeId protoform(Protoform protoform) {
        String accession = accession(protoform);
        accessions.add(accession);
        if (protoform.symbol() != null) {
            said.add(new Said.Name(accession, Vocabulary.SYMBOL, protoform.symbol()));
        }
        protoform.synonyms().forEach(synonym -> said.add(new Said.Name(accession, Vocabulary.SYNONYMS, synonym)));
        protoform.xrefs().forEach(xref -> said.add(new Said.Name(accession, Vocabulary.XREFS, xref)));
        return NodeId.of(accession);
    }

    /** Without the action graph, two mentions are surely one part only if they describe it alike. */
    @Override
    public Identified part(Protoform owner, Mention mention) {
        Said.OfPart part = new Said.OfPart(accession(owner), mention);
        parts.add(part);
        said.add(part);
        int first = 0;
        while (!isAlike(parts.get(first), part)) {
            first++;
        }
        return new Identified(NodeId.of("part " + first), null);
    }

    private static boolean isAlike(Said.OfPart one, Said.OfPart other) {
        Mention a = one.mention();
        Mention b = other.mention();
        return one.accession().equals(other.accession())
                && a.kind() == b.kind()
                && a.descriptor().equals(b.descriptor())
                && Objects.equals(a.pin(), b.pin())
                && (a.kind() == Kind.REGION || a.holds().equals(b.holds()));
    }

    @Override
    public void residue(Protoform owner, Residue residue) {
        if (residue.wildType() != null && residue.position() != null) {
            said.add(new Said.WildType(accession(owner), residue.position(), residue.wildType()));
        }
    }

    @Nullable
    String contradiction() {
        return draft.contradiction();
    }

    List<Said> said() {
        return said;
    }

    void tell(Sheets sheets) {
        accessions.forEach(sheets::of);
        said.forEach(one -> one.tell(sheets.of(one.accession())));
    }
}
