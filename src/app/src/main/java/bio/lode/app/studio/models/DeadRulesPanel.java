package bio.lode.app.studio.models;

import static java.util.stream.Collectors.joining;

import bio.lode.app.modelling.Explained;
import bio.lode.app.report.Counted;
import bio.lode.app.studio.CorpusBranch;
import bio.lode.app.studio.listing.SentenceList;
import bio.lode.app.studio.parts.PagedLines;
import bio.lode.app.studio.parts.Parts;
import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.analysis.DeadRule;
import bio.lode.kappa.script.AnalysedScript;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;

/** The rules that can never fire, under their root causes, and the interactions that give no rule. */
final class DeadRulesPanel extends Div {
    private static final int MOST_OPEN = 3;

    private final CorpusBranch place;
    private final AnalysedScript script;

    DeadRulesPanel(CorpusBranch place, AnalysedScript script) {
        this.place = place;
        this.script = script;
        addClassNames("split", "from-top");
        List<Explained> leftOut = script.nuggets().stream()
                .filter(nugget -> nugget.rules().isEmpty())
                .map(nugget -> new Explained(nugget.nugget(), String.join("; ", nugget.leftOut())))
                .toList();
        add(
                deadRules(),
                Parts.card(
                        "Interactions without a rule",
                        leftOut.isEmpty()
                                ? new Paragraph("Every interaction gives at least one rule.")
                                : Listings.of(place, leftOut)));
    }

    private Section deadRules() {
        Analysis analysis = script.analysis();
        String rules = Counted.of(script.script().ruleCount(), "rule");
        int dead = analysis.deadRules().size();
        Section card = Parts.card(
                dead == 0 ? "No dead rule was found among " + rules : dead + " of " + rules + " can never fire");
        card.add(
                Parts.muted(
                        dead == 0
                                ? "A dead rule is one that never fires, however many molecules there are. The check may miss some."
                                : "A rule that is listed here surely never fires, however many molecules there are. There may be others."));
        if (analysis.wasCutShort()) {
            card.add(Parts.styled(
                    new Div(
                            "Some relations between sites were too costly to follow, so more than usual may be missed."),
                    "callout",
                    "warning"));
        }
        long curable = script.script().deadRules().stream()
                .filter(rule -> rule.remedy() != null)
                .count();
        if (curable > 0) {
            card.add(Parts.styled(
                    new Div(
                            "For " + Counted.of(curable, "rule")
                                    + ", nothing switches the enzyme on. Add the interaction that does, or tick “Start an enzyme active” above."),
                    "callout"));
        }
        List<Analysis.RootCause> causes = analysis.rootCauses();
        card.add(PagedLines.of(
                causes,
                cause -> cause.cause().words()
                        + cause.rules().stream().map(DeadRule::label).collect(joining(" ", " ", "")),
                cause -> Folds.of(
                        "Because " + cause.cause().words() + " ("
                                + Counted.of(cause.rules().size(), "rule") + ")",
                        causes.size() <= MOST_OPEN,
                        () -> PagedLines.of(cause.rules(), DeadRule::label, this::rule))));
        return card;
    }

    private Component rule(DeadRule rule) {
        Div entry = new Div();
        script.nuggetsOf(rule.label()).forEach(nugget -> entry.add(new Div(SentenceList.link(place, nugget))));
        entry.add(Parts.muted("Rule “" + rule.label() + "”: " + rule.cause().words()));
        return entry;
    }
}
