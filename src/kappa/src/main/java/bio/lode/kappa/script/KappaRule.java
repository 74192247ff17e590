package bio.lode.kappa.script;

import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Nugget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One rule of a script, with the nuggets that it stands for. A rule that is only assumed has none. */
final class KappaRule {
    final Rewriting rewriting;
    final String name;

    /** With its conditions, for when another rule has the same name. */
    final String fullName;

    final List<Nugget> nuggets = new ArrayList<>(1);

    /**
     * Whether it stands for its mirror image too. Kappa counts both ways to match a symmetric rule, so a pair of unlike
     * molecules needs twice the rate to behave as it did before the rule was split by product.
     */
    boolean mirrored;

    KappaRule(Rewriting rewriting, String name, String fullName) {
        this.fullName = fullName;
        this.rewriting = rewriting;
        this.name = name;
    }

    /** The rates of its nuggets; the first holds. */
    List<Rate> rates() {
        return nuggets.stream()
                .map(Nugget::rate)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    Rate rate(Model.Rates defaults) {
        return rates().isEmpty() ? DefaultRate.of(rewriting).in(defaults) : rates().get(0);
    }

    /** The constants that count: both of a pair between two molecules, and only the unary one within a complex. */
    List<Double> constants(Model.Rates defaults) {
        Rate rate = rate(defaults);
        Double unary = rate.unary();
        if (unary == null) {
            return List.of(rate.constant());
        }
        return rewriting.isBimolecular() ? List.of(rate.constant(), unary) : List.of(unary);
    }

    String rateText(Model.Rates defaults) {
        List<String> parts = rates().isEmpty()
                ? DefaultRate.of(rewriting).variables(defaults).stream()
                        .map(variable -> "'" + variable.name() + "'")
                        .toList()
                : constants(defaults).stream().map(DefaultRate::number).toList();
        String factor = mirrored ? "2 * " : "";
        return factor + parts.get(0) + (parts.size() == 1 ? "" : " {" + factor + parts.get(1) + "}");
    }
}
