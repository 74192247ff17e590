package bio.lode.kappa.script;

import static bio.lode.corpus.interaction.Contact.ANYWHERE;
import static org.assertj.core.api.Assertions.assertThat;

import bio.lode.corpus.Corpus;
import bio.lode.corpus.grounding.ProteinFacts;
import bio.lode.corpus.interaction.Actor;
import bio.lode.corpus.interaction.Descriptor;
import bio.lode.corpus.interaction.Interaction.AnonymousModification;
import bio.lode.corpus.interaction.Interaction.Binding;
import bio.lode.corpus.interaction.Interaction.LigandModification;
import bio.lode.corpus.interaction.Interaction.Modification;
import bio.lode.corpus.interaction.Interaction.Unbinding;
import bio.lode.corpus.interaction.Protoform;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Region;
import bio.lode.corpus.interaction.Residue;
import bio.lode.corpus.interaction.Site;
import bio.lode.corpus.interaction.State;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.model.Definition;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.model.Product;
import bio.lode.corpus.nugget.Outcome;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;

/** Small corpora, and the lines of their scripts. */
final class Fixtures {
    static final Protoform A = Protoform.of("A");
    static final Protoform B = Protoform.of("B");
    static final Protoform C = Protoform.of("C");
    static final Protoform EGFR = Protoform.of("P00533", "EGFR");
    static final Protoform GRB2 = Protoform.of("P62993", "GRB2");
    static final Protoform SHC1 = Protoform.of("P29353", "SHC1");
    static final Region SH2 = Region.named("SH2");
    static final Site HEAD = Site.named("head");
    static final Site TAIL = Site.named("tail");
    static final State ACTIVE = State.on("activity");
    static final Region KINASE =
            Region.of(Descriptor.named("Protein kinase").at(712, 979)).with(ACTIVE);
    static final Model PLAIN = Model.named("m");

    private Fixtures() {}

    static Residue phospho(int position) {
        return Residue.at('Y', position).with(State.on("phosphorylation"));
    }

    static Site pY(int position) {
        return Site.named("pY").with(phospho(position));
    }

    static Statement binds(Actor left, Actor right) {
        return Statement.of(new Binding(left, right));
    }

    static Statement binds(Protoform left, Protoform right) {
        return binds(left.asActor(), right.asActor());
    }

    static Statement unbinds(Actor left, Actor right) {
        return Statement.of(new Unbinding(left, right));
    }

    static Statement activates(Protoform enzyme, Protoform substrate) {
        return Statement.of(new Modification(enzyme.asActor(), substrate.asActor(), ACTIVE, true));
    }

    static Statement becomesActive(Protoform protein) {
        return Statement.of(new AnonymousModification(protein.asActor(), ACTIVE, true));
    }

    static Corpus corpus(Statement... statements) {
        Corpus corpus = Corpus.create();
        assertThat(add(corpus, List.of(statements))).allMatch(Outcome.Accepted.class::isInstance);
        return corpus;
    }

    static List<Outcome> add(Corpus corpus, List<Statement> statements) {
        return corpus.add(statements, ProteinFacts.NONE, "curator", Instant.EPOCH)
                .outcomes();
    }

    /** The wild type and the mutant K5Q meet the test "not R5"; K5R does not. */
    static Corpus withThreeProducts(String protein, Corpus corpus) {
        corpus.define(Definition.of(
                protein,
                Product.named("WT"),
                Product.named("K5Q").with(Residue.at('Q', 5)),
                Product.named("K5R").with(Residue.at('R', 5))));
        return corpus;
    }

    /** The corpus of the thesis's example 4.3.1 and section 4.5.2. */
    static Corpus thesis() {
        Region intactSh2 =
                SH2.with(Residue.at('S', 90)).with(Residue.at('D', 90).absent());
        Corpus corpus = corpus(
                Statement.of(new LigandModification(
                                EGFR.through(KINASE), EGFR.asActor(), phospho(1092), true, ANYWHERE, ANYWHERE))
                        .withRate(Rate.of(1)),
                binds(GRB2.through(SH2), SHC1.through(pY(317))),
                binds(GRB2.through(intactSh2), EGFR.through(pY(1092))),
                binds(GRB2.through(SH2), Protoform.of("P30530", "AXL").through(pY(821))));
        corpus.define(Definition.of(
                "GRB2",
                Product.named("Ash-L").with(Residue.at('S', 90)),
                Product.named("S90D").with(Residue.at('D', 90)),
                Product.named("Grb3").without(SH2)));
        return corpus;
    }

    static Model thesisModel() {
        Actor ashL = GRB2.through(SH2).ofVariant("Ash-L");
        return PLAIN.startingWith(150, EGFR.asActor())
                .startingWith(75, EGFR.through(KINASE))
                .startingWith(30, EGFR.with(phospho(1092)).asActor())
                .startingWith(30, EGFR.through(pY(1092).boundTo(ashL)))
                .startingWith(30, EGFR.boundTo(EGFR.asActor()).asActor())
                .startingWith(200, GRB2.asActor().ofVariant("Ash-L"))
                .startingWith(
                        40, GRB2.through(SH2.boundTo(SHC1.through(pY(317)))).ofVariant("Ash-L"))
                .startingWith(20, GRB2.asActor().ofVariant("S90D"))
                .startingWith(
                        10, GRB2.through(SH2.boundTo(EGFR.through(pY(1092)))).ofVariant("S90D"))
                .startingWith(70, GRB2.asActor().ofVariant("Grb3"))
                .startingWith(100, SHC1.asActor())
                .startingWith(30, SHC1.with(phospho(317)).asActor());
    }

    static Script script(Corpus corpus, Model model, Assumption... assumptions) {
        return Script.of(corpus.instantiate(model), assumptions);
    }

    static Script script(Corpus corpus) {
        return script(corpus, PLAIN);
    }

    static Script script(Statement... statements) {
        return script(corpus(statements));
    }

    /** Each rule without its label and rate. */
    static List<String> rules(Script script) {
        return ruleParts(script, 2);
    }

    static List<String> labels(Script script) {
        return ruleParts(script, 1);
    }

    static List<String> rates(Script script) {
        return ruleParts(script, 3);
    }

    private static List<String> ruleParts(Script script, int group) {
        return Pattern.compile("(?m)^'([^'\n]*)' (.*) @ (.*)$")
                .matcher(script.text())
                .results()
                .map(rule -> rule.group(group))
                .toList();
    }

    /** The left sides of the rules that switch an activity on. */
    static List<String> activations(Script script) {
        return rules(script).stream()
                .map(rule -> rule.substring(0, rule.indexOf(" -> ")))
                .filter(left -> left.contains("activity{off}"))
                .toList();
    }

    /** What follows a keyword such as "init" on its lines. */
    static List<String> declared(String keyword, Script script) {
        String start = "%" + keyword + ": ";
        return script.text()
                .lines()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .toList();
    }
}
