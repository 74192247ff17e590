package bio.lode.app.entry;

import static java.util.Objects.requireNonNull;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.instance.Omission;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.excerpt.NuggetExcerpt;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.corpus.nugget.Reaction;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.kappa.script.AnalysedScript;
import bio.lode.kappa.script.NuggetRules;
import java.util.ArrayList;
import java.util.List;

/**
 * The Kappa rules of one nugget, for all defined products of its proteins. They are written from an {@link NuggetExcerpt}, so
 * a full model may name their sites otherwise, and may know more ways to hold a partner.
 *
 * @param omissions why a product, or the whole nugget, gives no rule
 */
public record PreviewedRules(List<String> rules, List<String> omissions) {
    public static PreviewedRules of(Corpus corpus, Nugget nugget) {
        try {
            return NuggetExcerpt.around(corpus, nugget)
                    .map(PreviewedRules::of)
                    .orElseGet(() -> none("its rule depends on many other interactions; see a model's script"));
        } catch (KnowledgeException refusal) {
            return none(requireNonNull(refusal.getMessage()));
        }
    }

    private static PreviewedRules none(String reason) {
        return new PreviewedRules(List.of(), List.of(reason));
    }

    private static PreviewedRules of(NuggetExcerpt excerpt) {
        GraphId id = excerpt.nugget().id();
        InstantiatedModel model = excerpt.corpus().instantiate(Model.named("preview"));
        return AnalysedScript.of(narrowed(model, id))
                .nugget(id)
                .map(written -> new PreviewedRules(
                        written.rules().stream().map(NuggetRules.Rule::text).toList(), written.leftOut()))
                .orElseGet(() -> none("no product of its proteins can take part in it"));
    }

    /** Keeps the nugget, and the bindings through which its conditions on partners can hold. */
    private static InstantiatedModel narrowed(InstantiatedModel model, GraphId id) {
        List<InstantiatedModel.RealisedNugget> kept = new ArrayList<>();
        for (InstantiatedModel.RealisedNugget realised : model.nuggets()) {
            Nugget one = realised.nugget();
            if (one.id().equals(id)) {
                kept.add(0, realised);
            } else if (one.reaction() instanceof Reaction.OfBond bond && bond.forms()) {
                kept.add(realised);
            }
        }
        List<Omission> omissions = model.omissions().stream()
                .filter(omission -> omission.nugget().id().equals(id))
                .toList();
        return new InstantiatedModel(
                model.settings(),
                model.contentDigest(),
                model.proteins(),
                kept,
                omissions,
                List.of(),
                List.of(),
                List.of());
    }
}
