package bio.lode.corpus.internal.editing;

import bio.lode.corpus.condition.Condition;
import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.shape.NuggetShape;
import bio.lode.corpus.nugget.Entity;
import bio.lode.engine.shape.Hypergraph;
import bio.lode.engine.shape.ShapelyRule;
import java.util.List;

/**
 * The rules that adding a condition amounts to on a nugget's graph. Making them checks them against the grammar of
 * nuggets, once for all the nuggets of an edit. Both sides have one shape, so dropping the condition keeps it too.
 */
public final class ConditionRules {
    private static final String MOLECULE = "(x) protoform(x) Rest:Condition*(x)";
    private static final String STATE = " on(s, %s) state(s)";

    private ConditionRules() {}

    /** First the rule for a molecule that lacks the part or residue which the condition is on, then for one that has it. */
    public static List<ShapelyRule> of(Condition condition) {
        if (condition instanceof Condition.OfResidue test) {
            String residue = " in(r, x) residue(r)";
            return test.residue().state() == null
                    ? List.of(adding("Molecule", MOLECULE, residue))
                    : List.of(
                            adding("Molecule", MOLECULE, residue + STATE.formatted("r")),
                            adding("Residue", "(x) residue(x) Rest:State*(x)", STATE.formatted("x")));
        }
        if (condition instanceof Condition.OfState test) {
            return onPlace(test.carrier(), STATE);
        }
        Condition.OfPartner test = (Condition.OfPartner) condition;
        String partner = test.partner() instanceof Entity.PartNode part
                ? part.kind() + "(y) in(y, q) protoform(q)"
                : "protoform(y)";
        return onPlace(
                test.place(), " end(b, %s) " + (test.bound() ? "bound" : "unbound") + "(b) end(b, y) " + partner);
    }

    private static List<ShapelyRule> onPlace(Entity place, String test) {
        if (!(place instanceof Entity.PartNode part)) {
            return List.of(adding("Molecule", MOLECULE, test.formatted("x")));
        }
        return List.of(
                adding("Molecule", MOLECULE, " in(c, x) " + part.kind() + "(c)" + test.formatted("c")),
                adding("Part", "(x) " + part.kind() + "(x) Rest:Test*(x)", test.formatted("x")));
    }

    private static ShapelyRule adding(String shape, String pattern, String more) {
        try {
            return new ShapelyRule(
                    NuggetShape.grammar(), shape, Hypergraph.parse(pattern), Hypergraph.parse(pattern + more));
        } catch (IllegalArgumentException misshapen) {
            throw new KnowledgeException("the edit would not keep interactions well-formed: " + misshapen.getMessage());
        }
    }
}
