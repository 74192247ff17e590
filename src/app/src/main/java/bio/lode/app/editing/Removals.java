package bio.lode.app.editing;

import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Lookups;
import bio.lode.app.report.Counted;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.nugget.Entity;
import bio.lode.corpus.nugget.Nugget;
import java.util.List;

/** The edits that take something out of a corpus. */
public final class Removals {
    private Removals() {}

    public static CorpusEdit ofNuggets(List<String> ids) {
        return (corpus, curation) -> {
            List<Nugget> nuggets = ids.stream()
                    .map(id -> Lookups.nugget(corpus, id))
                    .distinct()
                    .toList();
            String what = nuggets.size() == 1
                    ? Descriptions.quoted(nuggets.get(0))
                    : Counted.of(nuggets.size(), "interaction");
            return Attempt.kept(curation.remove(nuggets.stream().map(Nugget::id).toList()), "Remove " + what);
        };
    }

    /** A protein, or a component of one as in GRB2:SH2, with the nuggets that need it or anything in it. */
    public static CorpusEdit ofThing(String name) {
        return (corpus, curation) -> {
            Entity thing = Lookups.entity(corpus, name);
            String what = thing instanceof Entity.ProtoformNode ? "the protein " + thing.label() : thing.fullLabel();
            return Attempt.kept(curation.remove(thing), "Remove " + what);
        };
    }

    /** Of a protein's whole definition, if no product is named. */
    public static CorpusEdit ofProducts(String protein, List<String> products) {
        return (corpus, curation) -> {
            corpus.undefine(protein, products);
            return Attempt.kept(
                    List.of(),
                    products.isEmpty()
                            ? "Remove the definition of " + protein
                            : "Remove " + String.join(", ", products) + " from the definition of " + protein);
        };
    }

    public static CorpusEdit ofModel(String name) {
        return (corpus, curation) -> {
            corpus.removeModel(Lookups.model(corpus, name).name());
            return Attempt.kept(List.of(), "Remove the model " + name);
        };
    }

    /** With all that was inferred by it. */
    public static CorpusEdit ofMechanism(String name) {
        return (corpus, curation) -> Attempt.kept(corpus.mechanisms().remove(name), "Remove the mechanism " + name);
    }
}
