package bio.lode.corpus.internal.history;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.sentences.Traits;
import bio.lode.corpus.internal.storage.Review;
import bio.lode.corpus.internal.storage.Revision;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.model.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Says what stands on a shelf. */
final class Entries {
    private Entries() {}

    /** "the model wild-type", "the product R86K of GRB2". */
    static String subjectOf(Shelf.Key key, Shelf.Entry entry, UnaryOperator<String> proteinNames) {
        String protein = proteinNames.apply(entry.accession());
        if (key.shelf().equals(Vocabulary.MODELS)) {
            return "the model " + key.name();
        }
        if (key.shelf().equals(Vocabulary.MECHANISMS)) {
            return "the mechanism " + key.name();
        }
        if (key.shelf().equals(Vocabulary.REVIEWS)) {
            return "the unplaced record " + entry.accession();
        }
        if (key.shelf().equals(Vocabulary.REFERENCES) && !key.name().equals(entry.accession())) {
            return "the secondary accession " + key.name() + " of " + protein;
        }
        if (key.shelf().equals(Vocabulary.DEFINITIONS)) {
            return "the product "
                    + Shelf.DEFINITIONS.read(entry).products().get(0).name() + " of " + protein;
        }
        return (key.shelf().equals(Vocabulary.RULINGS) ? "the curation of " : "the reference facts of ") + protein;
    }

    /** What became of it; null for a ruling that only serves another. */
    static @Nullable String changeOf(Shelf.Key key, Revision.Step<Shelf.Entry> step) {
        Shelf.Entry before = step.before();
        Shelf.Entry after = step.after();
        if (key.shelf().equals(Vocabulary.RULINGS)) {
            String words = Shelf.RULINGS
                    .read(after != null ? after : requireNonNull(before))
                    .words();
            return words == null || after != null ? words : "no longer holds that " + words;
        }
        if (after == null) {
            return "removed";
        }
        if (key.shelf().equals(Vocabulary.DEFINITIONS)) {
            List<String> traits =
                    Traits.of(Shelf.DEFINITIONS.read(after).products().get(0));
            return (before == null ? "added" : "changed")
                    + (traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")");
        }
        if (key.shelf().equals(Vocabulary.REVIEWS)) {
            Review.Standing standing = Shelf.REVIEWS.read(after).standing();
            return standing == Review.Standing.OPEN
                    ? "put on the review list"
                    : standing.name().toLowerCase(Locale.ROOT);
        }
        if (before != null && key.shelf().equals(Vocabulary.REFERENCES)) {
            return ReferenceChanges.between(Shelf.REFERENCES.read(before), Shelf.REFERENCES.read(after));
        }
        if (before != null && key.shelf().equals(Vocabulary.MODELS)) {
            return changesOf(Shelf.MODELS.read(before), Shelf.MODELS.read(after)) + " changed";
        }
        if (key.shelf().equals(Vocabulary.MECHANISMS)) {
            return (before == null ? "added" : "changed") + " ("
                    + Shelf.MECHANISMS.read(after).summary() + ")";
        }
        return before == null ? "added" : "changed";
    }

    private static String changesOf(Model before, Model after) {
        Map<String, Function<Model, @Nullable Object>> aspects = new LinkedHashMap<>();
        aspects.put("description", Model::description);
        aspects.put("scope", Model::scope);
        aspects.put("definitions", Model::definitions);
        aspects.put("default rates", Model::rates);
        aspects.put("default count", Model::defaultCount);
        aspects.put("initial conditions", Model::initialConditions);
        aspects.put("observables", Model::observables);
        aspects.values().removeIf(aspect -> Objects.equals(aspect.apply(before), aspect.apply(after)));
        return String.join(" and ", aspects.keySet());
    }

    static Shelf.Entry either(Revision.Step<Shelf.Entry> step) {
        Shelf.Entry after = step.after();
        return after != null ? after : requireNonNull(step.before());
    }
}
