package bio.lode.corpus;

import bio.lode.corpus.grounding.Grounded;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.internal.aggregation.Anatomizer;
import bio.lode.corpus.internal.editing.LooseEnds;
import bio.lode.corpus.internal.editing.StandingRequirements;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.words.Accessions;
import bio.lode.corpus.nugget.Kind;
import bio.lode.engine.hierarchy.Hierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gives reference facts to the proteins that a corpus has already, and says what that has disturbed. */
final class Grounder {
    private final Corpus corpus;
    private final Hierarchy hierarchy;
    private final ActionGraph actionGraph;

    Grounder(Corpus corpus) {
        this.corpus = corpus;
        this.hierarchy = corpus.hierarchy;
        this.actionGraph = corpus.actionGraph;
    }

    Grounded ground(ProteinFacts facts) {
        return learn(pending(), facts);
    }

    Grounded refresh(ProteinFacts facts) {
        return learn(accessions().filter(Accessions::isAccession).toList(), facts);
    }

    List<String> pending() {
        return accessions()
                .filter(new Anatomizer(hierarchy, actionGraph)::isPending)
                .toList();
    }

    private Grounded learn(List<String> accessions, ProteinFacts facts) {
        return corpus.atomically(() -> {
            List<String> changed = new ArrayList<>();
            List<String> flags = new ArrayList<>();
            Runnable learning = () -> changed.addAll(new Anatomizer(hierarchy, actionGraph).learn(accessions, facts));
            Runnable watched = () -> flags.addAll(StandingRequirements.strandedBy(actionGraph, learning));
            flags.addAll(LooseEnds.leftBy(hierarchy, actionGraph, watched).values());
            changed.forEach(
                    accession -> corpus.protein(accession).ifPresent(protein -> flags.addAll(protein.flagTexts())));
            return new Grounded(List.copyOf(changed), pending(), List.copyOf(flags));
        });
    }

    private Stream<String> accessions() {
        return actionGraph.all(Kind.PROTOFORM).stream()
                .map(actionGraph::accessionOf)
                .sorted();
    }
}
