package bio.lode.corpus.internal.excerpt;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.storage.Claim;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Molecule;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Outcome;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.hierarchy.Hierarchy;
import bio.lode.engine.hierarchy.HierarchyView;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A small corpus in which one nugget reads as it does in its own, so that it can be instantiated at a cost that does
 * not grow with the corpus. It has the nugget's statements, the mechanisms, its proteins' reference facts, rulings and
 * definitions, and a bounded number of the nuggets that bear on it.
 */
public record NuggetExcerpt(Corpus corpus, Nugget nugget) {
    private static final int WITNESSES_OF_A_PART = 3;
    private static final int MOST_NUGGETS_OF_A_PROTEIN = 250;

    /** Empty if the nugget reads otherwise without the rest of its corpus. */
    public static Optional<NuggetExcerpt> around(Corpus whole, Nugget nugget) {
        Set<Entity.ProtoformNode> proteins = new LinkedHashSet<>();
        Set<GraphId> near = new LinkedHashSet<>(List.of(nugget.id()));
        for (Molecule molecule : nugget.reaction().moleculesAndPartners()) {
            proteins.add(molecule.protoform());
            molecule.parts().forEach(test -> near.addAll(users(whole, test.part(), WITNESSES_OF_A_PART)));
        }
        Set<GraphId> wide = new LinkedHashSet<>(near);
        for (Entity.ProtoformNode protein : proteins) {
            List<GraphId> its = users(whole, protein, MOST_NUGGETS_OF_A_PROTEIN);
            wide.addAll(its);
            // What a product loses depends on what lies in what, and any nugget may be the one that says so.
            if (!Shelf.DEFINITIONS.about(whole.hierarchy(), protein.accession()).isEmpty()) {
                near.addAll(its);
            }
        }
        if (asksAboutBonds(nugget.reaction())) {
            wide.stream()
                    .filter(id -> bindsTwoOf(whole.nugget(id).orElseThrow().reaction(), proteins))
                    .forEach(near::add);
        }
        return of(whole, nugget, proteins, near).or(() -> of(whole, nugget, proteins, wide));
    }

    private static List<GraphId> users(Corpus whole, Entity entity, int most) {
        return whole.hierarchy()
                .users(Vocabulary.ACTION_GRAPH, entity.id())
                .limit(most)
                .toList();
    }

    private static boolean asksAboutBonds(Reaction reaction) {
        boolean needsOne = reaction instanceof Reaction.OfBond bond
                ? !bond.forms()
                : ((Reaction.OfState) reaction).holding() != null;
        return needsOne
                || reaction.molecules().stream().anyMatch(one -> !one.bonds().isEmpty());
    }

    private static boolean bindsTwoOf(Reaction reaction, Set<Entity.ProtoformNode> proteins) {
        return reaction instanceof Reaction.OfBond bond
                && bond.forms()
                && bond.molecules().stream().map(Molecule::protoform).allMatch(proteins::contains);
    }

    private static Optional<NuggetExcerpt> of(
            Corpus whole, Nugget nugget, Set<Entity.ProtoformNode> proteins, Set<GraphId> included) {
        List<Statement> statements = included.stream()
                .flatMap(id -> Claim.statementsOf(Claim.allOf(whole.hierarchy().attributes(id))).stream())
                .toList();
        Hierarchy own = new Hierarchy();
        Corpus small = Corpus.in(own);
        Shelf.MECHANISMS.all(whole.hierarchy()).values().forEach(small.mechanisms()::add);
        Set<String> accessions = new TreeSet<>();
        proteins.forEach(protein -> accessions.add(protein.accession()));
        accessions.forEach(accession -> copy(Shelf.DEFINITIONS, accession, whole.hierarchy(), own));
        accessions.forEach(accession -> copy(Shelf.REFERENCES, accession, whole.hierarchy(), own));
        statements.forEach(statement -> accessions.addAll(Corpus.accessionsIn(statement.interaction())));
        accessions.forEach(accession -> copy(Shelf.RULINGS, accession, whole.hierarchy(), own));
        Outcome first = small.add(statements, ProteinFacts.NONE, "", Instant.EPOCH)
                .outcomes()
                .get(0);
        return Optional.of(first)
                .flatMap(outcome -> outcome instanceof Outcome.Accepted accepted
                        ? small.nugget(accepted.nugget())
                        : Optional.empty())
                .filter(copy -> copy.sentence().equals(nugget.sentence()))
                .map(copy -> new NuggetExcerpt(small, copy));
    }

    private static void copy(Shelf<?> shelf, String accession, HierarchyView from, Hierarchy to) {
        shelf.about(from, accession).keySet().forEach(key -> key.set(to, key.in(from)));
    }
}
