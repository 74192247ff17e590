package bio.lode.corpus.internal.aggregation;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.interaction.Accessions;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.internal.anatomy.Mention;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.draft.Identification;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.attribute.ValueSet;
import bio.lode.engine.graph.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * A first look at one interaction, without the corpus. It finds whether the interaction contradicts itself, and holds
 * back what it says about its proteins until that is known, so that a refused one leaves no trace.
 */
final class Survey implements Identification {
    private final List<Protoform> protoforms = new ArrayList<>(2);
    private final List<Said<Mention>> mentions = new ArrayList<>(2);
    private final List<Said<Residue>> mutations = new ArrayList<>(0);

    private record Said<T>(String accession, T what) {}

    @Override
    public NodeId protoform(Protoform protoform) {
        protoforms.add(protoform);
        return NodeId.of(Accessions.base(protoform.id()));
    }

    /** Without the corpus, two mentions are surely one part only if they are equal, or describe a region alike. */
    @Override
    public Identified part(Protoform owner, Mention mention) {
        Said<Mention> said = new Said<>(Accessions.base(owner.id()), mention);
        mentions.add(said);
        int first = 0;
        while (!isAlike(mentions.get(first), said)) {
            first++;
        }
        return new Identified(NodeId.of("part " + first), null);
    }

    private static boolean isAlike(Said<Mention> one, Said<Mention> other) {
        return one.accession().equals(other.accession())
                && one.what().kind() == other.what().kind()
                && one.what().descriptor().equals(other.what().descriptor())
                && (one.what().kind() == Kind.REGION
                        || one.what().holds().equals(other.what().holds()));
    }

    @Override
    public void residue(Protoform owner, Residue residue) {
        if (residue.wildType() != null) {
            mutations.add(new Said<>(Accessions.base(owner.id()), residue));
        }
    }

    void tell(Sheets sheets) {
        for (Protoform protoform : protoforms) {
            Sheet sheet = sheets.of(Accessions.base(protoform.id()));
            if (protoform.symbol() != null) {
                sheet.learned = sheet.learned.with(Vocabulary.SYMBOL, ValueSet.of(protoform.symbol()));
            }
            if (!protoform.synonyms().isEmpty() || !protoform.xrefs().isEmpty()) {
                sheet.learned = sheet.learned
                        .with(Vocabulary.SYNONYMS, ValueSet.ofTexts(protoform.synonyms()))
                        .with(Vocabulary.XREFS, ValueSet.ofTexts(protoform.xrefs()));
            }
        }
        mentions.forEach(said -> sheets.of(said.accession()).learn(said.what()));
        for (Said<Residue> said : mutations) {
            sheets.of(said.accession())
                    .wildTypes
                    .computeIfAbsent(requireNonNull(said.what().position()), any -> new TreeSet<>())
                    .add(requireNonNull(said.what().wildType()));
        }
    }
}
