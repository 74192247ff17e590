package bio.lode.engine.hierarchy;

/**
 * What applying a rule hierarchy did.
 *
 * @param rules whose ids say where every node of the right-hand sides now lies
 */
public record AppliedRules(MatchedRules rules, Delta delta) {
    /**
     * The reverse at the right-hand instances. If the rewrite was reversible, it restores graphs and typings with their
     * ids. Rules do not mention relations: only the delta's inverse is sure to restore those.
     */
    public MatchedRules reverse() {
        return new MatchedRules(rules.hierarchy().reverse(), rules.ids(), rules.matches());
    }
}
